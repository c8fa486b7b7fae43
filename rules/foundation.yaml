# What lies under and beside the barrier or liner. None of it changes a verdict.
format: 1
topic: construction
parameters:
  # The Irish limit for a clay liner, and half of a bentonite lift.
  bentonite_largest_stone:
    {label: largest stone in a bentonite liner, value: 50 mm, measure: grain_size, cites: Teagasc/liner-ranges, basis: assumed}
facts:
  this.dug_out:
    for: &built [natural_soil, compacted_clay, bentonite, dispersant, synthetic, concrete]
    label: depth dug out under the {this}
    measure: length
    domain: 0 ft or more
  compacted_clay.borrow_lines_sides: &sides {label: the borrow can line the sides, type: yes_no, optional: yes}
  dispersant.borrow_lines_sides: *sides
  this.dug_lines_sides: {for: [compacted_clay, dispersant], label: dug soil can line the sides, type: yes_no, optional: yes}

quantities:
  this.soil_for_sides:
    for: [compacted_clay, dispersant]
    label: run of soil that supplies the {this}
    measure: thickness
    round: down
    says: Where the sides are permeable, the soil to line them must come from the same run as the floor's.
    when: ground.permeable_sides is yes
    is: greatest(layers.each.this.run where layers.each.this.used is yes)
    cites: 10D/construction-method
  this.soil_needed:
    for: [compacted_clay, dispersant]
    label: run of soil needed for floor and sides
    measure: thickness
    says: The sides take about as much soil as the floor.
    when: this.soil_for_sides is given
    is: floor_and_sides * this.thickness
    cites: 10D/construction-method
    basis: assumed

rules:
  - id: dug_out.nothing
    says: An unlined floor is left as it lies.
    then: {natural_soil.dug_out: 0 ft}
    cites: 10D/progressive-design
  - id: dug_out.to_the_run
    for: [compacted_clay, bentonite, dispersant]
    says: A liner built of the ground is dug down to its soil.
    when: this.dig_depth is given
    then: {this.dug_out: this.dig_depth}
    cites: 10D/design-steps
  - id: dug_out.shallow_soil
    for: [compacted_clay, bentonite, dispersant, synthetic, concrete]
    says: Under any other liner, unsound soil near the floor can be dug out.
    otherwise: yes
    then: {this.dug_out: deepest_dig}
    cites: 10D/design-steps
    basis: assumed
  - id: sides.clay_from_borrow
    says: Borrow that needs no thicker a liner can line the sides.
    when: [borrow.as_clay_liner is suitable, borrow.clay_thickness <= compacted_clay.thickness]
    then: {compacted_clay.borrow_lines_sides: yes}
    cites: 10D/design-steps
  - id: sides.treated_from_borrow
    says: Treated borrow that needs no thicker a liner can line the sides.
    when: [borrow.with_dispersant is suitable, borrow.dispersed_thickness <= dispersant.thickness]
    then: {dispersant.borrow_lines_sides: yes}
    cites: 10D/design-steps
  - id: sides.from_dug_soil
    for: [compacted_clay, dispersant]
    says: Dug soil that needs no thicker a liner can line the sides.
    when: [this.dug_suffices is yes, dug.this.thickness <= this.thickness]
    then: {this.dug_lines_sides: yes}
    cites: 10D/liner-definition

notes:
  - id: sides.embankment
    for: *built
    kind: condition
    option: this
    says: >-
      The liquid stands above natural ground, so the embankment needs the same seal as the floor. Build it of soil
      that is as tight, or line it.
    specifies: material
    when: pond.liquid_depth > least(pond.floor_depth, pond.excavation_depth)
    cites: [10D/in-situ, 10D/construction-method]
    basis: inferred
  - id: unsound.at_the_floor
    kind: warning
    if_open: not_checked
    urgent: yes
    says: The soil at the pond floor is organic soil or fill, which leaks and settles. It is no barrier, and makes no liner.
    when: soil.unsound is yes
    cites: 10D/permeability
    basis: assumed
  - id: unsound.remove
    for: [compacted_clay, bentonite, dispersant, synthetic, concrete]
    kind: condition
    option: this
    urgent: yes
    says: Remove the organic soil or fill under the floor, and replace it with compacted mineral soil.
    when: any(layers.each.unsound is yes and layers.each.depth_to_top < this.dug_out)
    cites: [10D/design-steps, EPA/primary]
    basis: assumed
  - id: unsound.left_beneath
    for: *built
    kind: blocker
    option: this
    says: >-
      Organic soil or fill would be left under the floor, where it can settle and crack the seal. Work out its
      settlement (the settlement section), or remove all of it and screen the ground that is left.
    when:
      - any(layers.each.unsound is yes and layers.each.over_rock > 0 ft
            and layers.each.depth_to_top + layers.each.available > this.dug_out)
      - settlement.total is not given
    cites: [10D/design-steps, EPA/primary]
    basis: assumed

  - id: rock.fractured_close_under_liner
    for: [compacted_clay, bentonite, dispersant]
    kind: blocker
    option: this
    says: >-
      Fractured rock lies less than {least_cover_over_rock} below the floor, where a soil liner can wash into its joints.
      Raise the floor, or use a synthetic liner or concrete.
    when: natural_soil.close_over_fractured_rock is yes
    cites: 10D/when-a-liner
    basis: assumed
  - id: rock.fractured_nearby
    for: *built
    kind: warning
    option: this
    urgent: yes
    says: >-
      Fractured rock lies within {near_fractured_rock} of the floor, and would carry any leak to wells. Probe the
      floor for high rock, and fill any open joint.
    when: [ground.bedrock is fractured, ground.depth_to_bedrock <= near_fractured_rock]
    cites: 10D/when-a-liner
    basis: assumed

  - id: sides.no_clay
    for: [compacted_clay, dispersant]
    kind: blocker
    option: this
    says: >-
      The sides are permeable, and the {this.soil_for_sides} of clay under the floor leaves none to line them:
      {this.soil_needed} is needed. Find borrow clay for the slopes, or use a synthetic liner.
    says_if_open: If the sides are permeable, there may be too little clay under the floor to line them too.
    when: [this.soil_for_sides < this.soil_needed, not this.borrow_lines_sides is yes, not this.dug_lines_sides is yes]
    cites: [10D/in-situ, 10D/construction-method]
    basis: assumed
  - id: sides.from_borrow
    for: [compacted_clay, dispersant]
    kind: condition
    option: this
    says: There is clay under the floor for the floor alone. Line the permeable sides with the borrow, after its own test.
    specifies: material
    when: [this.soil_for_sides < this.soil_needed, this.borrow_lines_sides is yes, not this.dug_lines_sides is yes]
    cites: [10D/in-situ, 10D/construction-method]
    basis: assumed
  - id: sides.from_dug
    for: [compacted_clay, dispersant]
    kind: condition
    option: this
    says: There is clay under the floor for the floor alone. Line the permeable sides with clay dug from the pond, stockpiled apart.
    specifies: material
    when: [this.soil_for_sides < this.soil_needed, this.dug_lines_sides is yes]
    cites: [10D/in-situ, 10D/construction-method]
    basis: assumed
  - id: sides.confirm_soil
    for: [compacted_clay, dispersant]
    kind: condition
    option: this
    says: The clay for the permeable sides would come from below the end of the boring. Confirm that the last layer goes on.
    when: [this.soil_for_sides >= this.soil_needed, this.dig_depth + this.soil_needed > natural_soil.thickness]
    cites: 10D/design-steps
    basis: assumed

  - id: bentonite.stones
    for: layers
    kind: warning
    option: bentonite
    says: >-
      Stones of {this.largest_particle} in {this} are too large to mix and roll in lifts of {bentonite.lift}. Screen out
      all over {bentonite_largest_stone}, or use a synthetic liner.
    when: [this.bentonite.used is yes, this.largest_particle > bentonite_largest_stone]
    cites: [10D/design-steps, Teagasc/liner-ranges]
    basis: assumed
