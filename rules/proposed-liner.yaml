format: 1
topic: proposed
applies_when: proposed.option is $liner
for_each: [{liner: compacted_clay}, {liner: bentonite}, {liner: dispersant}]
facts:
  $liner.by_law:
    label: the liner under the packs in force
    choices: [suitable, unsuitable]
    prevails: unsuitable
    optional: yes
    reason: yes
    bans_of: $liner.verdict

rules:
  - id: proposed.$liner
    says: A liner as drawn is held to the limit and the minimum thickness of its kind.
    then: {proposed.limit: $liner.seepage_limit, proposed.least_thickness: $liner.minimum_thickness}
    cites: 10D/design-steps
  - id: proposed.$liner.banned
    says: The jurisdiction does not allow this liner here.
    when: $liner.by_law is unsuitable
    then: {proposed.verdict: fails}
    cites: 10D/clay-design
  - id: proposed.$liner.over_karst
    says: Over karst the ground can collapse into openings that soil cannot bridge.
    when: karst.is_near is yes
    then: {proposed.verdict: fails}
    cites: [10D/liner-definition, 10D/design-steps]
  - id: proposed.$liner.excluded
    says: The site rules this option out.
    when: limits.exclude.$liner is yes
    then: {proposed.verdict: fails}
    cites: 10D/progressive-design

notes:
  - id: proposed.$liner.no_soil
    kind: warning
    says: The screening finds no soil at hand that makes this liner. Ask where its soil will come from, and for its test.
    says_if_open: The soil at hand could fail to make the liner as drawn. Ask where its soil will come from, and for its test.
    when: [$liner.verdict is unsuitable, karst.is_near is no, not $liner.by_law is unsuitable, limits.exclude.$liner is no]
    cites: 10D/soil-type
  - id: proposed.$liner.very_thick
    kind: warning
    if_open: not_checked
    says: The liner is drawn {proposed.thickness} thick, more than the {$liner.maximum_thickness} that is worth building. Check its unit.
    says_if_open: The liner could be drawn thicker than is worth building.
    when: proposed.thickness > $liner.maximum_thickness
    cites: 10D/table-1
    basis: assumed
  - id: proposed.$liner.tighter_than_test
    kind: warning
    if_open: not_checked
    says: >-
      The liner is specified at {proposed.permeability}, but the soil at hand tested at {$liner.design_permeability}.
      Ask how the lower figure will be reached.
    says_if_open: The liner could be specified tighter than the soil at hand has tested.
    when:
      - $liner.tested is yes
      - $liner.design_permeability > greatest(proposed.permeability, lowest_design_permeability)
    cites: 10D/testing
