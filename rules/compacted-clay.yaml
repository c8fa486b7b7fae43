# Each layer and the borrow are judged as liner material by themselves. liner-supply.yaml finds if there is enough.
format: 1
topic: liners
facts:
  this.as_clay_liner:
    for: &soils [layers, borrow]
    label: "{this} as a clay liner"
    choices: [suitable, untested, unsuitable]
    prevails: unsuitable
    reason: yes

quantities:
  this.clay_permeability:
    for: *soils
    label: design permeability of {this}
    measure: permeability
    says: A liner is designed on its tested permeability, but never on less than can be built.
    is: greatest(this.compacted_permeability, lowest_design_permeability)
    cites: 10D/method-b
  this.clay_needed:
    for: *soils
    label: thickness of {this} that just meets the limit
    measure: thickness
    says: Method A gives the thickness that just meets the limit.
    is: required_thickness(permeability = this.clay_permeability, head = pond.liquid_depth, limit = this.seepage_limit)
    cites: 10D/method-a
  this.clay_thickness:
    for: *soils
    label: liner needed of {this}
    measure: thickness
    says: The liner is at least the minimum, rounded up to whole lifts.
    when: this.clay_needed is given
    is: round_up(greatest(this.clay_needed, compacted_clay.minimum_thickness), compacted_clay.lift)
    cites: [10D/method-a, 10D/example-2]

rules:
  - id: clay_soil.no_borrow
    says: There is no borrow soil.
    here: there is no borrow soil
    when: borrow.available is no
    then: {borrow.as_clay_liner: unsuitable}
    cites: 10D/design-steps
  - id: clay_soil.unsound
    for: *soils
    says: Unsound soil makes no liner.
    here: "{this} is organic soil or fill, which makes no liner"
    when: this.unsound is yes
    then: {this.as_clay_liner: unsuitable}
    cites: 10D/soil-type
    basis: assumed
  - id: clay_soil.group_i
    for: *soils
    says: Group I cannot be compacted into a liner without bentonite.
    here: "{this} is sand or gravel of group I, which compaction alone cannot seal"
    when: this.group is I
    then: {this.as_clay_liner: unsuitable}
    cites: 10D/soil-type
  - id: clay_soil.high_calcium
    for: *soils
    says: An untested high-calcium clay needs a dispersant.
    here: "{this} is an untested high-calcium clay, which needs a dispersant"
    when:
      - this.flocculated is yes
      - this.compacted_permeability is not given
    then: {this.as_clay_liner: unsuitable}
    cites: [10D/permeability, 10D/soil-type]
  - id: clay_soil.too_permeable
    for: *soils
    says: No thickness of this soil meets the limit, because its permeability alone reaches it.
    here: at {this.clay_permeability}, no thickness of {this} would meet the limit of {this.seepage_limit}
    when: this.clay_needed is not given
    then: {this.as_clay_liner: unsuitable}
    cites: 10D/method-a
  - id: clay_soil.too_thick
    for: *soils
    says: The liner would be too thick to be worth building.
    here: >-
      a liner of {this} would have to be {this.clay_thickness} thick, and {compacted_clay.maximum_thickness} is the most
      worth building
    when: this.clay_thickness > compacted_clay.maximum_thickness
    then: {this.as_clay_liner: unsuitable}
    cites: [10D/method-a, 10D/method-b]
  - id: clay_soil.too_permeable_by_law
    for: *soils
    says: The soil is more permeable than the jurisdiction allows a liner to be.
    here: >-
      {this} is designed at {this.clay_permeability}, and the jurisdiction allows at most
      {jurisdiction.maximum_permeability}
    when: this.clay_permeability > jurisdiction.maximum_permeability
    then: {this.as_clay_liner: unsuitable}
    cites: 10D/clay-design
  - id: clay_soil.untested_group_ii
    for: *soils
    says: Group II may make a liner, but only a test of a compacted sample can show it.
    here: "{this} is of group II, and only a test of a compacted sample can show that it makes a liner"
    when:
      - this.group is II
      - this.compacted_permeability is not given
    then: {this.as_clay_liner: untested}
    cites: 10D/soil-type
  - id: clay_soil.by_group
    for: *soils
    says: Groups III and IV compact into a good liner.
    here: "{this} is a clayey soil of group {this.group}, which compacts into a good liner"
    when:
      - this.compacted_permeability is not given
      - this.group is III or IV
      - this.clay_thickness <= compacted_clay.maximum_thickness
    then: {this.as_clay_liner: suitable}
    cites: 10D/soil-type
  - id: clay_soil.by_test
    for: *soils
    says: The tested soil meets the limit in a liner of reasonable thickness.
    here: >-
      {this} has a compacted permeability of {this.compacted_permeability}, so a {this.clay_thickness} liner of it meets
      the limit
    when:
      - this.compacted_permeability is given
      - this.clay_thickness <= compacted_clay.maximum_thickness
    then: {this.as_clay_liner: suitable}
    cites: [10D/soil-type, 10D/method-a]

  - id: compacted_clay.soil_works
    says: A soil at hand makes a liner.
    when: any(layers.each.compacted_clay.supply is enough) or compacted_clay.dug_suffices is yes
          or borrow.as_clay_liner is suitable
    then: {compacted_clay.verdict: suitable}
    overrides: [compacted_clay.needs_test, compacted_clay.borrow_needs_test]
    cites: 10D/liner-definition
  - id: compacted_clay.needs_test
    for: layers
    says: A clay liner of {this} waits on a laboratory test.
    when:
      - this.as_clay_liner is untested
      - this.depth_to_top < deepest_dig + hoped_clay.from_ground
    then: {compacted_clay.verdict: unknown}
    ask: this.compacted_permeability
    cites: 10D/soil-type
  - id: compacted_clay.borrow_needs_test
    says: A clay liner of the borrow waits on a laboratory test.
    when: borrow.as_clay_liner is untested
    then: {compacted_clay.verdict: unknown}
    ask: borrow.compacted_permeability
    cites: 10D/soil-type
  - id: compacted_clay.no_soil_works
    says: No soil at hand makes a liner.
    when:
      - all(layers.each.hoped_clay.supply is not enough)
      - not compacted_clay.dug_suffices is yes
      - borrow.as_clay_liner is unsuitable
    then: {compacted_clay.verdict: unsuitable}
    cites: 10D/liner-definition

  - id: compacted_clay.from_untested_run
    says: While a clay liner waits on a test, its thickness is the one that a good result would give.
    when: [compacted_clay.from_ground is not given, hoped_clay.from_ground is given, borrow.as_clay_liner is not suitable,
           not compacted_clay.dug_suffices is yes]
    then: {compacted_clay.thickness: hoped_clay.from_ground}
    cites: 10D/soil-type
  - id: compacted_clay.from_borrow
    says: The borrow is used where the soil under the floor does not work.
    when:
      - compacted_clay.from_ground is not given
      - not compacted_clay.dug_suffices is yes
      - borrow.as_clay_liner is suitable or (hoped_clay.from_ground is not given and borrow.as_clay_liner is untested)
    then:
      compacted_clay.soil: borrow
      compacted_clay.seepage_limit: borrow.seepage_limit
      compacted_clay.design_permeability: borrow.clay_permeability
      compacted_clay.thickness: borrow.clay_thickness
    cites: 10D/design-steps
  - id: compacted_clay.borrow_is_tested
    says: The borrow that makes the liner has a laboratory test.
    when: [compacted_clay.soil is borrow, borrow.compacted_permeability is given]
    then: {compacted_clay.tested: yes}
    cites: 10D/example-2

notes:
  - id: compacted_clay.test
    kind: condition
    option: compacted_clay
    says: >-
      Before building, have a laboratory test the liner's soil, compacted with no additive (ASTM D5084). Its permeability
      must be {compacted_clay.test_permeability} or less.
    specifies: tests
    when: compacted_clay.tested is no or compacted_clay.tested is open
    cites: [10D/method-b, 10D/example-3, 10D/testing]
  - id: compacted_clay.as_tested
    kind: condition
    option: compacted_clay
    says: Compact the liner to the density and water content of the tested sample, and check both in the field.
    specifies: compaction
    when: compacted_clay.tested is yes
    cites: 10D/testing
