# What goes on the drawing. Conditions and advice in other files join it through their `specifies`.
format: 1
topic: specification
parameters:
  share_wet_of_optimums:
    {label: share of field tests that must be wet of the line of optimums, value: 80 %, measure: percent, cites: 10D/saturation}
facts:
  this.in_clay_liner: {for: [layers, borrow], label: "{this} would go into a clay liner", type: yes_no, optional: yes}
rules:
  - id: clay_liner.of_layer
    for: layers
    says: A clay liner from the ground is built of the layers that it takes.
    when: this.compacted_clay.used is yes
    then: {this.in_clay_liner: yes}
    cites: 10D/liner-definition
  - id: clay_liner.of_borrow
    says: A clay liner from the borrow is built of that soil.
    when: compacted_clay.soil is borrow
    then: {borrow.in_clay_liner: yes}
    cites: 10D/liner-definition
quantities:
  bentonite.rate_per_lift:
    label: bentonite for one lift
    measure: mass_per_area
    says: The bentonite is shared equally among the lifts.
    is: bentonite.rate / bentonite.lifts
    cites: 10D/bentonite-construction
notes:
  - id: specify.natural_floor
    kind: specification
    specifies: material
    option: natural_soil
    says: >-
      Strip the topsoil, and leave the soil under the floor as it lies. Inspect the finished floor and sides. If they show
      sand, gravel, cracks, fill or rock that the logs did not, stop and screen the site again.
    cites: [10D/in-situ, 10D/when-a-liner]
    basis: assumed
  - id: specify.natural_thickness
    kind: specification
    specifies: thickness
    option: natural_soil
    says: Do not dig below the planned floor. The design counts on the soil from there down.
    cites: 10D/in-situ
    basis: assumed

  - id: specify.soil
    <<: &lined {for: [compacted_clay, bentonite, dispersant], kind: specification, option: this}
    specifies: material
    says: Use {this.soil}, free of topsoil, organic soil and fill.
    cites: 10D/soil-type
    basis: assumed
  - id: specify.layer_for_clay
    <<: &layer {for: layers, kind: specification, specifies: material, cites: 10D/soil-type,
                says: "Fit soil: {this} (group {this.group})."}
    option: compacted_clay
    when: this.compacted_clay.used is yes
  - {<<: *layer, id: specify.layer_for_bentonite, option: bentonite, when: this.bentonite.used is yes}
  - {<<: *layer, id: specify.layer_for_dispersant, option: dispersant, when: this.dispersant.used is yes}
  - id: specify.thickness
    <<: *lined
    specifies: thickness
    says: Make the liner at least {this.thickness} thick when compacted, on the floor and square to the slopes.
    cites: [10D/design-steps, 10D/construction-method]
    basis: inferred
  - id: specify.lifts
    <<: *lined
    specifies: lifts
    says: "Number of equal lifts: {this.lifts}."
    cites: 10D/lifts
  - id: specify.compaction
    <<: *lined
    specifies: compaction
    says: >-
      Compact each lift to at least {degree_of_compaction} of the standard Proctor maximum dry density (ASTM D698), or more if
      the laboratory needed more to reach the permeability.
    cites: [10D/borrow-water, 10D/example-3]
    basis: inferred
  - id: specify.moisture
    <<: *lined
    specifies: moisture
    says: >-
      Place the soil {least_wet_of_optimum} to {most_wet_of_optimum} wet of its optimum water content, but no wetter than lets it reach
      that density.
    cites: 10D/density-and-water
    basis: inferred
  - id: specify.field_tests
    <<: *lined
    specifies: tests
    says: >-
      Test density and water content in the field as the liner is built. At least {share_wet_of_optimums} of the tests must lie
      wet of the line of optimums. The guidance sets no number of tests, so the engineer must.
    cites: [10D/saturation, 10D/testing]
  - id: specify.permeability
    <<: *lined
    specifies: tests
    says: The liner's permeability must be {this.test_permeability} or less (ASTM D5084).
    when: this.tested is yes
    cites: [10D/method-b, 10D/testing]
  - id: specify.fill
    <<: *lined
    specifies: quantities
    says: The liner covers {pond.lined_area}, and takes {this.fill} of compacted fill.
    when: this.fill is given
    cites: 10D/table-1
  - id: specify.cost
    for: [compacted_clay, bentonite, dispersant, synthetic, concrete]
    kind: specification
    specifies: quantities
    option: this
    says: The {this} would cost about {cost.this}.
    when: cost.this is given
    cites: 10D/progressive-design

  # An additive changes the Proctor curve, so only a plain clay liner takes these figures from its soil's.
  - id: specify.density_of_soil
    <<: &clay {for: [layers, borrow], kind: specification, option: compacted_clay}
    specifies: compaction
    says: For {this}, that is a dry density of at least {this.target_density}.
    when: [this.in_clay_liner is yes, this.target_density is given]
    cites: 10D/example-4
  - id: specify.water_of_soil
    <<: *clay
    specifies: moisture
    says: For {this}, that is from {this.window_low} to {this.window_high}.
    when: [this.in_clay_liner is yes, this.window_low is given]
    cites: 10D/density-and-water

  - id: specify.proctor_of_treated
    <<: *lined
    for: [bentonite, dispersant]
    specifies: compaction
    says: Take the maximum density and the optimum from a Proctor test of the treated soil.
    cites: 10D/testing
    basis: assumed
  - id: specify.condition_beforehand
    <<: *lined
    specifies: moisture
    says: A change of water content of over {easy_moisture_change} cannot be made on the fill. Wet or drain the soil before it is dug.
    when: >-
      any(layers.each.moisture_change > easy_moisture_change and layers.each.this.used is yes)
      or (borrow.moisture_change > easy_moisture_change and this.soil is borrow)
    cites: 10D/borrow-water

  - id: specify.bentonite
    kind: specification
    specifies: additive
    option: bentonite
    says: Mix {bentonite.rate_per_lift} of bentonite into each lift.
    cites: 10D/bentonite-design
  - id: specify.bentonite_total
    kind: specification
    specifies: quantities
    option: bentonite
    says: The liner takes {bentonite.total} of bentonite, and {bentonite.cover_fill} of soil for the cover.
    when: bentonite.total is given
    cites: [10D/bentonite-design, 10D/example-5]
  - id: specify.dispersant
    kind: specification
    specifies: additive
    option: dispersant
    says: Use {dispersant.rate} of soda ash, or of the dispersant that was tested, in each lift.
    cites: 10D/example-6
  - id: specify.dispersant_total
    kind: specification
    specifies: quantities
    option: dispersant
    says: The liner takes {dispersant.soda_ash_total} of that dispersant.
    when: dispersant.soda_ash_total is given
    cites: 10D/example-6

  - id: specify.by_others
    for: [synthetic, concrete]
    kind: specification
    specifies: material
    option: this
    says: The guidance does not specify a {this}. Design it to the current practice standard and the state's rules.
    cites: 10D/progressive-design
  - id: specify.area
    for: [synthetic, concrete]
    kind: specification
    specifies: quantities
    option: this
    says: The floor and sides come to {pond.lined_area}.
    when: pond.lined_area is given
    cites: 10D/specific-discharge
  - id: specify.no_quantities
    for: [compacted_clay, bentonite, dispersant, synthetic, concrete]
    kind: specification
    specifies: quantities
    option: this
    says: Quantities need the floor's length and width, and the side slope.
    when: pond.lined_area is not given
    cites: 10D/specific-discharge
