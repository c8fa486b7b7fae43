# What the three soil liners share.
format: 1
topic: liners
facts:
  this.standard_thickness:
    for: &liners [compacted_clay, bentonite, dispersant]
    label: guidance's least thickness of the {this}
    measure: thickness
    domain: 0.01 to 100 ft
  this.maximum_thickness: {for: *liners, label: greatest thickness allowed, measure: thickness, domain: 0.01 to 100 ft}
  this.lift: {for: *liners, label: compacted lift, measure: thickness, domain: 0.01 to 100 ft}
  this.seepage_limit: {for: *liners, label: seepage limit, measure: seepage, round: down, domain: 0.001 to 1e9 gal/acre/day}
  this.design_permeability: {for: *liners, label: design permeability, measure: permeability, domain: 1e-14 to 100 cm/s}
  this.least_permeability:
    {for: [bentonite, dispersant], label: "lowest permeability of a {this}", measure: permeability, domain: 1e-14 to 100 cm/s}
  this.built_permeability: {for: *liners, label: permeability as built, measure: permeability, optional: yes}
  this.thickness: {for: *liners, label: "thickness of the {this}", measure: thickness, optional: yes, figure: yes}

quantities:
  this.minimum_thickness:
    for: *liners
    label: minimum thickness
    measure: thickness
    says: A liner is never thinner than the guidance or the jurisdiction allows.
    is: greatest(this.standard_thickness, jurisdiction.minimum_thickness)
    cites: 10D/design-steps
  this.required_permeability:
    for: *liners
    label: permeability needed at the minimum thickness
    measure: permeability
    round: down
    figure: yes
    says: Method B gives the permeability that the thinnest allowed liner would need.
    is: required_permeability(limit = this.seepage_limit, head = pond.liquid_depth, thickness = this.minimum_thickness)
    cites: 10D/method-b
  this.test_permeability:
    for: *liners
    label: permeability that the liner must reach
    measure: permeability
    round: down
    figure: yes
    says: Method B at the designed thickness gives the value that a test must reach, unless the jurisdiction's is lower.
    when: this.thickness is given
    is: >-
      least(required_permeability(limit = this.seepage_limit, head = pond.liquid_depth, thickness = this.thickness),
            jurisdiction.maximum_permeability)
    cites: 10D/method-b
  this.specific_discharge:
    for: *liners
    label: seepage through the liner as built
    measure: seepage
    says: Seepage through the liner follows from Darcy's law.
    is: specific_discharge(permeability = this.built_permeability, head = pond.liquid_depth, thickness = this.thickness)
    cites: 10D/discharge-definition
  this.tested_permeability:
    <<: &tested {for: *liners, when: this.tested is yes, says: Only a tested liner has this figure., cites: 10D/method-a}
    label: design permeability, from its test
    measure: permeability
    is: this.design_permeability
  this.tested_seepage: {<<: *tested, label: seepage at that permeability, measure: seepage, is: this.specific_discharge}

tables:
  - id: built_permeability
    for: *liners
    says: A liner is reckoned at its tested permeability; until it has one, at the highest that would pass.
    given: this.tested
    gives: this.built_permeability
    rows: [[yes, this.design_permeability], [no, this.test_permeability]]
    cites: [10D/method-a, 10D/method-b]

rules:
  - id: liner.lifts
    says: A liner is built in whole lifts.
    then: {compacted_clay.lift: clay_lift, bentonite.lift: bentonite_lift, dispersant.lift: dispersant_lift}
    cites: [10D/lifts, 10D/bentonite-construction, 10D/dispersant-construction]
  - id: liner.treated_permeability
    says: Until it is tested, a treated liner is designed on the lowest permeability that can be relied on.
    then:
      bentonite.least_permeability: lowest_design_permeability
      dispersant.least_permeability: lowest_design_permeability
    cites: [10D/example-5, 10D/example-7]
  - id: liner.stated_maximum
    for: *liners
    says: The designer sets the thickest liner worth building.
    when: limits.maximum_liner_thickness is given
    then: {this.maximum_thickness: limits.maximum_liner_thickness}
    cites: 10D/progressive-design
  - id: liner.default_maximum
    for: *liners
    says: The thickest liner worth building is the thickest that the guidance prices, or the jurisdiction's minimum.
    otherwise: yes
    then: {this.maximum_thickness: "greatest(thickest_liner, round_up(jurisdiction.minimum_thickness, this.lift))"}
    cites: 10D/table-1
    basis: assumed
  - id: liner.too_permeable_by_law
    for: [bentonite, dispersant]
    says: The treated liner cannot be relied on to be as tight as the jurisdiction demands.
    here: >-
      the treated liner is designed at {this.design_permeability}, and the jurisdiction allows at most
      {jurisdiction.maximum_permeability}
    when: this.design_permeability > jurisdiction.maximum_permeability
    then: {this.verdict: unsuitable}
    cites: 10D/clay-design

notes:
  - id: liner.treated_test
    for: [bentonite, dispersant]
    kind: condition
    option: this
    says: >-
      Before building, have a laboratory test the treated soil (ASTM D5084). Its permeability must be
      {this.test_permeability} or less. The test sets the final rate of the additive.
    specifies: tests
    when: this.tested is no or this.tested is open
    cites: [10D/testing, 10D/bentonite-design, 10D/dispersant-design]
  - id: liner.treated_as_tested
    for: [bentonite, dispersant]
    kind: condition
    option: this
    says: >-
      Use the product, rate, density and water content of the tested sample, and check them in the field. If the
      test's rate was not entered, it replaces the one shown.
    specifies: compaction
    when: this.tested is yes
    cites: [10D/bentonite-design, 10D/dispersant-design]
  - id: liner.protect
    for: [natural_soil, compacted_clay, bentonite, dispersant]
    kind: condition
    option: this
    says: Protect the floor and sides from agitators, inlet flow, animals and roots, and keep them from drying out.
    specifies: cover
    cites: 10D/design-steps
  - id: liner.floodplain
    for: [natural_soil, compacted_clay, bentonite, dispersant, synthetic, concrete]
    kind: condition
    option: this
    says: >-
      The site is on a floodplain. Design for flood water outside an empty pond, which can lift the liner
      or pipe sand from under it; the pond may have to stand above ground.
    urgent: yes
    says_if_open: On a floodplain, design for flood water outside an empty pond, which can lift the liner.
    when: ground.floodplain is yes
    cites: 10D/uplift
  - id: liner.check_the_standard
    kind: warning
    says: >-
      Minimum liner thicknesses are inferred from the guidance's examples. Check them against the
      current practice standard (CPS 520) and the state's rules.
    bears_on: [compacted_clay, bentonite, dispersant]
    cites: 10D/design-steps
    basis: inferred
