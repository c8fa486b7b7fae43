format: 1
topic: liners
facts:
  this.with_dispersant:
    for: &soils [layers, borrow]
    label: "{this} with a dispersant"
    choices: [suitable, unsuitable]
    prevails: unsuitable
    reason: yes
  dispersant.rate: {label: dispersant for one lift, measure: dispersant_rate, domain: 0 lb/ft^2 or more}

quantities:
  this.dispersed_permeability:
    for: *soils
    label: design permeability of {this} with a dispersant
    measure: permeability
    says: A treated liner is designed on its own test, but never on less than can be built.
    is: greatest(this.dispersant_test.permeability, dispersant.least_permeability)
    cites: [10D/dispersant-design, 10D/example-7]
  this.dispersed_needed:
    for: *soils
    label: thickness of {this}, treated, that just meets the limit
    measure: thickness
    says: Method A gives the thickness that just meets the limit.
    is: >-
      required_thickness(permeability = this.dispersed_permeability, head = pond.liquid_depth,
                         limit = this.seepage_limit)
    cites: 10D/method-a
  this.dispersed_thickness:
    for: *soils
    label: treated liner needed of {this}
    measure: thickness
    says: The liner is at least the minimum, rounded up to whole lifts.
    when: this.dispersed_needed is given
    is: round_up(greatest(this.dispersed_needed, dispersant.minimum_thickness), dispersant.lift)
    cites: [10D/dispersant-design, 10D/dispersant-construction]
  dispersant.soda_ash:
    label: soda ash (or the dispersant tested) to apply
    measure: dispersant_rate
    figure: yes
    says: Each lift takes a set amount of soda ash.
    is: dispersant.rate * (dispersant.thickness / dispersant.lift)
    cites: 10D/example-6
  dispersant.polyphosphate:
    label: or polyphosphate (TSPP or STPP)
    measure: dispersant_rate
    figure: yes
    says: A polyphosphate does the work of about twice its weight of soda ash.
    when: dispersant.tested is no
    is: dispersant.soda_ash * polyphosphate_share
    cites: 10D/dispersant-types
    basis: inferred

rules:
  - id: dispersant_soil.no_borrow
    says: There is no borrow soil.
    here: there is no borrow soil
    when: borrow.available is no
    then: {borrow.with_dispersant: unsuitable}
    cites: 10D/design-steps
  - id: dispersant_soil.unsound
    for: *soils
    says: Unsound soil makes no liner.
    here: "{this} is organic soil or fill, which makes no liner"
    when: this.unsound is yes
    then: {this.with_dispersant: unsuitable}
    cites: 10D/soil-type
    basis: assumed
  - id: dispersant_soil.too_little_clay
    for: *soils
    says: A dispersant is the wrong additive for a sand or silt.
    here: "{this} is of group {this.group}, with too little clay for a dispersant"
    when: this.group is I or II
    then: {this.with_dispersant: unsuitable}
    cites: 10D/liner-definition
  - id: dispersant_soil.not_high_calcium
    for: *soils
    says: Without a test, a dispersant is counted on only in a clay that is high in calcium.
    here: "{this} is not high in calcium, and has no test with a dispersant"
    when: [this.high_calcium is no, this.dispersant_test.permeability is not given]
    then: {this.with_dispersant: unsuitable}
    cites: 10D/liner-definition
  - id: dispersant_soil.too_permeable
    for: *soils
    says: No thickness of treated clay meets the limit.
    here: >-
      at {this.dispersed_permeability} with a dispersant, no thickness of {this} would meet the limit of
      {this.seepage_limit}
    when: this.dispersed_needed is not given
    then: {this.with_dispersant: unsuitable}
    cites: [10D/method-a, 10D/example-7]
  - id: dispersant_soil.too_thick
    for: *soils
    says: The liner would be too thick to be worth building.
    here: >-
      a treated liner of {this} would have to be {this.dispersed_thickness} thick, and {dispersant.maximum_thickness} is
      the most worth building
    when: this.dispersed_thickness > dispersant.maximum_thickness
    then: {this.with_dispersant: unsuitable}
    cites: [10D/method-a, 10D/method-b]
  - id: dispersant_soil.suits
    for: *soils
    says: A sodium dispersant breaks up the clumps of a high-calcium clay, or of one on which it has been tested.
    here: a dispersant breaks up the clumps in {this}, so that a {this.dispersed_thickness} liner of it meets the limit
    when:
      - this.flocculated is yes or this.dispersant_test.permeability is given
      - this.dispersed_thickness <= dispersant.maximum_thickness
    then: {this.with_dispersant: suitable}
    cites: [10D/liner-definition, 10D/dispersant-types]

  - id: dispersant.soil_works
    says: A clay at hand can be treated.
    when: any(layers.each.dispersant.supply is enough) or dispersant.dug_suffices is yes or borrow.with_dispersant is suitable
    then: {dispersant.verdict: suitable}
    cites: 10D/liner-definition
  - id: dispersant.no_soil_works
    says: No clay at hand can be treated.
    when:
      - all(layers.each.dispersant.supply is not enough)
      - not dispersant.dug_suffices is yes
      - borrow.with_dispersant is unsuitable
    then: {dispersant.verdict: unsuitable}
    cites: 10D/liner-definition

  - id: dispersant.borrow_is_tested
    says: The borrow that makes the liner has a laboratory test.
    when: [dispersant.soil is borrow, borrow.dispersant_test.permeability is given]
    then: {dispersant.tested: yes}
    cites: 10D/example-2
  - id: dispersant.from_borrow
    says: The borrow is used where the soil under the floor does not work.
    when:
      - dispersant.from_ground is not given
      - not dispersant.dug_suffices is yes
      - borrow.with_dispersant is suitable
    then:
      dispersant.soil: borrow
      dispersant.seepage_limit: borrow.seepage_limit
      dispersant.design_permeability: borrow.dispersed_permeability
      dispersant.thickness: borrow.dispersed_thickness
    cites: 10D/design-steps

  - id: dispersant.rate_tested_on_borrow
    says: A tested rate replaces the guidance's.
    when: [dispersant.soil is borrow, borrow.dispersant_test.rate is given]
    then: {dispersant.rate: borrow.dispersant_test.rate}
    cites: 10D/example-6
  - id: dispersant.rate_as_tested
    says: A tested rate replaces the guidance's. Of several, the highest counts.
    when:
      - dispersant.from_ground is given
      - all(layers.each.dispersant_test.rate is given or not layers.each.dispersant.used is yes)
    then: {dispersant.rate: greatest(layers.each.dispersant_test.rate where layers.each.dispersant.used is yes)}
    cites: 10D/example-6
  - id: dispersant.usual_rate
    says: Soil with no tested rate takes the guidance's.
    otherwise: yes
    then:
      dispersant.rate: >-
        greatest(soda_ash_per_lift, layers.each.dispersant_test.rate where layers.each.dispersant.used is yes,
                 dug.dispersant.rate where dispersant.soil is dug)
    cites: 10D/example-6
