# Ground water above the floor lifts a liner when the pond is empty. The floor is the top of the liner.
format: 1
topic: uplift
parameters:
  # The greatest that a site may state. They stand in for a missing answer, to find a failure that none could cure.
  heaviest_soil: {label: heaviest saturated soil, value: 180 pcf, measure: unit_weight, cites: 10D/uplift, basis: assumed}
  flattest_slope: {label: flattest side slope, value: "50:1", measure: slope, cites: 10D/uplift, basis: assumed}
quantities:
  this.uplift_head:
    for: &liners [compacted_clay, bentonite, dispersant]
    label: water above the middle of the liner
    measure: length
    figure: yes
    says: The head that lifts a liner is measured from its middle.
    when: ground.depth_to_water_table < 0 ft
    is: this.thickness / 2 - least(ground.depth_to_water_table, 0 ft)
    cites: 10D/uplift
  this.uplift_safety_factor:
    <<: &weighed {for: *liners, figure: yes, cites: 10D/uplift}
    label: safety factor against uplift
    measure: number
    round: down
    says: The liner's weight on the slope must exceed the water pressure under it.
    is: >-
      uplift_safety_factor(saturated_unit_weight = construction.saturated_unit_weight, thickness = this.thickness,
                           slope = pond.side_slope, water_head = this.uplift_head)
  this.floor_safety_factor:
    <<: *weighed
    label: safety factor against uplift, at the underside of the floor
    measure: number
    round: down
    says: On the level floor, the liner's weight is set against the pressure at its underside.
    when: ground.depth_to_water_table < 0 ft
    is: >-
      heave_safety_factor(saturated_unit_weight = construction.saturated_unit_weight, thickness = this.thickness,
                          water_above_floor = 0 ft - ground.depth_to_water_table)
    basis: inferred
  this.uplift_thickness:
    <<: *weighed
    label: thickness that resists uplift
    measure: thickness
    says: A thicker liner, in whole lifts, is one remedy.
    when: this.uplift_safety_factor < uplift_safety
    is: >-
      round_up(uplift_thickness(saturated_unit_weight = construction.saturated_unit_weight, slope = pond.side_slope,
                                water_above_floor = 0 ft - ground.depth_to_water_table), this.lift)
  this.drawdown:
    <<: *weighed
    label: lowering of the water table that resists uplift
    measure: length
    round: up
    says: A drain that lowers the water table is the other.
    when: this.uplift_safety_factor < uplift_safety
    is: this.uplift_head * (1 - this.uplift_safety_factor / uplift_safety)
  natural_soil.over_sand:
    label: soil between the floor and the first sand or open rock
    measure: length
    says: Water in a sand, a gravel, a layer that drains or open rock presses up on the soil above it.
    when: ground.depth_to_water_table < 0 ft
    is: >-
      least(layers.each.depth_to_top where layers.each.carries_water is yes,
            ground.depth_to_bedrock where ground.bedrock is not sound)
    cites: 10D/uplift
    basis: inferred
  natural_soil.heave_safety_factor:
    label: safety factor against heave
    measure: number
    round: down
    figure: yes
    says: The floor of the empty pond must outweigh the pressure in the sand under it.
    is: >-
      heave_safety_factor(saturated_unit_weight = construction.saturated_unit_weight, thickness = natural_soil.over_sand,
                          water_above_floor = 0 ft - ground.depth_to_water_table)
    cites: 10D/uplift
    basis: inferred
facts:
  this.carries_water: {for: layers, label: "{this} can carry water under pressure", type: yes_no, optional: yes}
rules:
  - id: uplift.water_bearing_layer
    for: layers
    says: Below the floor, coarse soil of group I or II, and any that drains, can carry water under pressure.
    when:
      - this.depth_to_top > 0 ft
      - (this.group is I or II and this.fines < fine_grained_fines) or this.test_result > draining_permeability
    then: {this.carries_water: yes}
    cites: 10D/uplift
    basis: assumed
notes:
  - id: uplift.fails
    <<: &note {for: *liners, option: this, cites: [10D/uplift, TN717/V]}
    kind: blocker
    says: >-
      The safety factor against uplift is {this.uplift_safety_factor}, and {uplift_safety} is required. Lower the water
      table with a perimeter drain by {this.drawdown}, or thicken the liner to {this.uplift_thickness}
      (the thickest thought worth building is {this.maximum_thickness}).
    says_if_open: >-
      Ground water could lift the liner of the empty pond. A safety factor against uplift under {uplift_safety}
      calls for a perimeter drain or a thicker liner.
    when: this.uplift_safety_factor < uplift_safety
  - id: uplift.heave
    kind: blocker
    option: natural_soil
    says: >-
      Water under pressure in the sand or open rock {natural_soil.over_sand} below the floor would heave the empty pond's
      floor: the safety factor is {natural_soil.heave_safety_factor}, and {uplift_safety} is required. Drain it, or raise the floor.
    says_if_open: >-
      Water under pressure in sand or open rock could heave the empty pond's floor. A safety factor under {uplift_safety} calls
      for a drain or a higher floor.
    when: natural_soil.heave_safety_factor < uplift_safety
    cites: 10D/uplift
    basis: inferred
  - id: uplift.fails_at_any_weight
    <<: *note
    kind: blocker
    says: >-
      Ground water would lift the liner of the empty pond, however heavy its soil and flat its sides. Lower the water table
      with a perimeter drain, or raise the floor.
    says_if_open: Ground water could be too high for the liner, whatever it weighs.
    if_open: not_checked
    when:
      - this.uplift_safety_factor is not given
      - >-
        uplift_safety_factor(saturated_unit_weight = least(construction.saturated_unit_weight, heaviest_soil),
          thickness = this.thickness, slope = least(pond.side_slope, flattest_slope), water_head = this.uplift_head) < uplift_safety
  - id: uplift.heave_at_any_weight
    kind: blocker
    option: natural_soil
    says: >-
      Water under pressure in the sand or open rock {natural_soil.over_sand} below the floor would heave the empty pond's
      floor, whatever the soil weighs. Drain it, or raise the floor.
    says_if_open: Ground water could be too high for the natural floor, whatever it weighs.
    if_open: not_checked
    when:
      - construction.saturated_unit_weight is not given
      - >-
        heave_safety_factor(saturated_unit_weight = least(construction.saturated_unit_weight, heaviest_soil),
          thickness = natural_soil.over_sand, water_above_floor = 0 ft - ground.depth_to_water_table) < uplift_safety
    cites: 10D/uplift
    basis: inferred
  - id: uplift.water_above_floor
    <<: *note
    kind: condition
    urgent: yes
    says: >-
      The water table rises above the floor. Show a safety factor of {uplift_safety} against uplift of the
      empty pond's liner, or build a perimeter drain.
    says_if_open: If the water table rises above the floor, show a safety factor of {uplift_safety} against uplift, or build a drain.
    when: [ground.depth_to_water_table < 0 ft, this.uplift_safety_factor is not given]
  - id: uplift.at_the_underside
    <<: *note
    kind: warning
    urgent: yes
    if_open: not_checked
    says: >-
      The liner passes the guidance's check of uplift, which takes the water pressure at its middle. On the floor, with the
      pressure at its underside, the safety factor is {this.floor_safety_factor}, under {uplift_safety}. Consider a drain.
    says_if_open: Uplift of the liner's floor, with the water pressure taken at its underside.
    when: [this.uplift_safety_factor >= uplift_safety, this.floor_safety_factor < uplift_safety]
    basis: inferred
  - id: uplift.not_checked
    <<: *note
    kind: not_checked
    says: The exact safety factor against uplift of the liner by ground water.
    when:
      - lowest(ground.depth_to_water_table) < 0 ft
      - this.uplift_safety_factor is not given or highest(ground.depth_to_water_table) >= 0 ft
    ask: [ground.depth_to_water_table, pond.side_slope, construction.saturated_unit_weight]
  - id: uplift.other_liners
    for: [natural_soil, synthetic, concrete]
    option: this
    kind: condition
    urgent: yes
    says: The water table rises above the floor. Drain it, or design the empty pond for its pressure.
    says_if_open: If the water table rises above the floor, drain it, or design the empty pond for its pressure.
    when: ground.depth_to_water_table < 0 ft
    cites: [10D/uplift, TN717/V]
    basis: inferred
