# Soil dug from the pond comes after the soil under the floor, and before the borrow.
format: 1
topic: supply
for_each:
  - {liner: compacted_clay, name: clay liner, judged: as_clay_liner, test: compacted_permeability}
  - {liner: bentonite, name: bentonite liner, judged: with_bentonite, test: bentonite_test.permeability}
  - {liner: dispersant, name: treated liner, judged: with_dispersant, test: dispersant_test.permeability}
facts:
  stratum.$liner.fit: {label: the stratum is fit for a $name, type: yes_no, optional: yes, read_by: the cut of a boring}
  stratum.$liner.tested: {label: the stratum has its test for a $name, type: yes_no, optional: yes}
  $liner.dug_suffices: {label: enough soil for a $name is dug from the pond, type: yes_no, optional: yes, reason: yes}

tables:
  - id: dug.$liner.fit
    first: yes
    says: A stratum above the floor is judged as liner soil like any other.
    when: stratum.kind is given
    given: [stratum.kind, soil.$judged]
    gives: stratum.$liner.fit
    rows:
      - [not soil, any, no]
      - [any, unsuitable, no]
      - [any, suitable, yes]
    cites: 10D/liner-definition
  - id: dug.$liner.tested
    says: A liner of dug soil is tested only if all of its strata are.
    when: stratum.kind is given
    given: soil.$test
    gives: stratum.$liner.tested
    rows: [[given, yes], [not given, no]]
    cites: 10D/example-2

rules:
  - id: $liner.enough_dug
    says: Soil dug from the pond supplies a liner if, over the borings, it averages {floor_and_sides} times the liner's thickness.
    here: >-
      the pond yields {dug.$liner.depth} of fit soil on average, enough for a {dug.$liner.thickness} liner on the floor
      and sides
    when: dug.$liner.depth >= floor_and_sides * dug.$liner.thickness
    then: {$liner.dug_suffices: yes}
    cites: 10D/liner-definition
    basis: assumed
  - id: $liner.from_dug
    says: Where the soil under the floor does not work, the liner is built of soil dug from the pond.
    when: [$liner.dug_suffices is yes, $liner.from_ground is not given]
    then:
      $liner.soil: dug
      $liner.thickness: greatest(dug.$liner.thickness, $liner.minimum_thickness)
      $liner.seepage_limit: dug.$liner.seepage_limit
      $liner.design_permeability: dug.$liner.permeability
    cites: 10D/liner-definition
  - id: $liner.dug_is_tested
    says: All the dug soil that makes the liner has a laboratory test.
    when: [$liner.soil is dug, dug.$liner.tested is yes]
    then: {$liner.tested: yes}
    cites: 10D/example-2

notes:
  - id: dug.$liner.incomplete
    kind: refusal
    key: dug.$liner.depth
    says: The figures for dug soil are worked out together from borings, and some are missing. Remove the rest.
    when: [dug.$liner.depth is given, dug.$liner.permeability is not given or dug.$liner.seepage_limit is not given]
    cites: 10D/liner-definition
  - id: $liner.stockpile
    kind: condition
    option: $liner
    says: The liner is built of soil dug from the pond. Stockpile the strata that are fit for it apart from the rest.
    says_if_open: If tests show that enough of the soil dug from the pond is fit, it can make the liner. Stockpile it apart.
    specifies: material
    when: $liner.soil is dug
    cites: 10D/liner-definition
    basis: assumed
