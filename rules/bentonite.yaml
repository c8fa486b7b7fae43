format: 1
topic: liners
facts:
  this.with_bentonite: {for: layers, label: "{this} with bentonite", choices: [suitable, unsuitable], prevails: unsuitable, reason: yes}
  this.bentonite_limit: {for: layers, label: "seepage limit on {this} with bentonite", measure: seepage, round: down, domain: 0.001 to 1e9 gal/acre/day}
  this.bentonite_thickness: {for: layers, label: "bentonite liner needed of {this}", measure: thickness, optional: yes}
  bentonite.rate: {label: bentonite to apply, measure: mass_per_area, optional: yes, figure: yes}

quantities:
  this.bentonite_permeability:
    for: layers
    label: design permeability of {this} with bentonite
    measure: permeability
    says: A treated liner is designed on its own test, but never on less than can be built.
    is: greatest(this.bentonite_test.permeability, bentonite.least_permeability)
    cites: [10D/bentonite-design, 10D/example-5]
  this.bentonite_needed:
    for: layers
    label: thickness of {this}, with bentonite, that just meets the limit
    measure: thickness
    says: Method A gives the thickness that just meets the limit.
    is: required_thickness(permeability = this.bentonite_permeability, head = pond.liquid_depth, limit = this.bentonite_limit)
    cites: 10D/method-a
  bentonite.needed:
    label: thickness with bentonite that just meets the limit
    measure: thickness
    figure: yes
    says: Method A gives the thickness that just meets the limit.
    is: required_thickness(permeability = bentonite.design_permeability, head = pond.liquid_depth, limit = bentonite.seepage_limit)
    cites: 10D/method-a
  bentonite.tested_rate:
    label: bentonite in the test
    measure: rate_per_thickness
    says: Of several tests on the liner's soil, the highest rate counts.
    is: greatest(layers.each.bentonite_test.rate where layers.each.bentonite.used is yes, dug.bentonite.rate where bentonite.soil is dug)
    cites: 10D/bentonite-design

rules:
  - id: bentonite.limit
    for: layers
    says: Bentonite treats the soil that is there, so that soil's limit applies.
    then: {this.bentonite_limit: this.seepage_limit}
    cites: 10D/bentonite-design
  - id: bentonite.designed_thickness
    for: layers
    says: The liner is at least the minimum, rounded up to whole lifts.
    when: this.bentonite_needed is given
    then: {this.bentonite_thickness: "round_up(greatest(this.bentonite_needed, bentonite.minimum_thickness), bentonite.lift)"}
    cites: [10D/bentonite-design, 10D/bentonite-construction]

  - id: bentonite.unsound
    for: layers
    says: Unsound soil makes no liner.
    here: "{this} is organic soil or fill, which makes no liner"
    when: this.unsound is yes
    then: {this.with_bentonite: unsuitable}
    cites: 10D/soil-type
    basis: assumed
  - id: bentonite.not_for_clay
    for: layers
    says: Bentonite is the wrong additive for a clay.
    here: "{this} is a clayey soil of group {this.group}, for which bentonite is the wrong additive"
    when: this.group is III or IV
    then: {this.with_bentonite: unsuitable}
    cites: 10D/liner-definition
  - id: bentonite.too_fine_and_plastic
    for: layers
    says: Without a test, bentonite suits a group II soil only if it has little plasticity or few fines.
    here: with {this.fines} fines and a PI of {this.plasticity}, {this} is too clayey to count on bentonite without a test
    when:
      - this.group is II
      - this.plasticity >= bentonite_plasticity
      - this.fines >= bentonite_fines
      - this.bentonite_test.permeability is not given
    then: {this.with_bentonite: unsuitable}
    cites: 10D/liner-definition
  - id: bentonite.too_permeable
    for: layers
    says: No thickness of treated soil meets the limit.
    here: >-
      at {this.bentonite_permeability} with bentonite, no thickness of {this} would meet the limit of
      {this.bentonite_limit}
    when: this.bentonite_needed is not given
    then: {this.with_bentonite: unsuitable}
    cites: [10D/method-a, 10D/example-5]
  - id: bentonite.too_thick
    for: layers
    says: The liner would be too thick to be worth building.
    here: >-
      a bentonite liner of {this} would have to be {this.bentonite_thickness} thick, and {bentonite.maximum_thickness} is
      the most worth building
    when: this.bentonite_thickness > bentonite.maximum_thickness
    then: {this.with_bentonite: unsuitable}
    cites: [10D/method-a, 10D/method-b]
  - id: bentonite.suits
    for: layers
    says: Bentonite seals a sand, a silt of little plasticity, or a soil on which it has been tested.
    here: "{this} is of group {this.group}, which bentonite seals in a {this.bentonite_thickness} liner"
    when:
      - this.group is I or II
      - this.bentonite_thickness <= bentonite.maximum_thickness
    then: {this.with_bentonite: suitable}
    cites: [10D/liner-definition, 10D/soil-type]

  - id: bentonite.soil_works
    says: Soil at hand can be treated.
    when: any(layers.each.bentonite.supply is enough) or bentonite.dug_suffices is yes
    then: {bentonite.verdict: suitable}
    cites: 10D/liner-definition
  - id: bentonite.no_soil_works
    says: No soil at hand can be treated. Bentonite is not mixed into the borrow.
    when: [all(layers.each.bentonite.supply is not enough), not bentonite.dug_suffices is yes]
    then: {bentonite.verdict: unsuitable}
    cites: 10D/liner-definition
    basis: assumed

  - id: bentonite.rate_as_tested
    says: A tested rate replaces the guidance's.
    when:
      - bentonite.tested_rate is given
      - bentonite.soil is not dug
      - all(layers.each.bentonite_test.rate is given or not layers.each.bentonite.used is yes)
    then: {bentonite.rate: bentonite.tested_rate * bentonite.thickness}
    overrides: bentonite.rate_for_clean_sand
    cites: 10D/bentonite-design
  - id: bentonite.rate_for_clean_sand
    says: Clean sand takes a set amount of bentonite for each inch of liner.
    when: [all(layers.each.fines < clean_sand_fines or not layers.each.bentonite.used is yes), bentonite.soil is not dug]
    then: {bentonite.rate: &untested "greatest(bentonite_per_inch, bentonite.tested_rate) * bentonite.thickness"}
    cites: 10D/bentonite-design
  - id: bentonite.rate_for_other_soils
    says: Until a test sets it, the rate for clean sand is a planning ceiling for other soils.
    otherwise: yes
    then: {bentonite.rate: *untested}
    cites: 10D/bentonite-design
    basis: assumed

notes:
  - id: bentonite.cover
    kind: condition
    option: bentonite
    brief: yes
    says: Cover the liner with at least {protective_cover} of compacted soil against drying, erosion and clean-out.
    specifies: cover
    cites: 10D/example-5
  - id: bentonite.rate_is_a_ceiling
    kind: warning
    option: bentonite
    says: The bentonite rate is the one for clean sand. For this soil it is only a planning ceiling.
    when: >-
      any(layers.each.bentonite.used is yes and layers.each.fines >= clean_sand_fines
          and layers.each.bentonite_test.rate is not given) or bentonite.soil is dug
    cites: 10D/bentonite-design
    basis: assumed
  - id: bentonite.retest
    for: layers
    kind: advice
    brief: yes
    says: The trial of {this} with bentonite is too permeable to build on. A trial at a higher rate could avoid a dearer liner.
    when:
      - this.bentonite_test.permeability is given
      - this.group is I or II
      - bentonite.verdict is unsuitable
      - not this.bentonite_thickness <= bentonite.maximum_thickness
    cites: 10D/bentonite-design
  - id: bentonite.borrow_test_unused
    kind: warning
    says: The test of the borrow with bentonite is not used, since bentonite is designed only for the soil under the floor.
    when: borrow.bentonite_test.permeability is given or borrow.bentonite_test.rate is given
    cites: 10D/liner-definition
    basis: assumed
