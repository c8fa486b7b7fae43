# Pearce Creek's six checks. Each sets what is provided against what is required.
format: 1
topic: membrane
applies_when: geomembrane.proposed is yes
parameters:
  # The source names no least safety factor for the cover soil, so only bare stability is asked.
  sliding_safety: {label: least safety factor against sliding, value: 1, measure: number, cites: Pearce/4, basis: assumed}

quantities:
  geomembrane.depth_of_depression:
    label: depth of the depression
    measure: length
    says: The depression is as deep as stated, or as the settlement worked out if that is more.
    when: geomembrane.deflection is given or settlement.described is yes
    is: greatest(geomembrane.deflection, settlement.total)
    cites: [Pearce/2, EPA/membranes]
    basis: assumed

  geomembrane.liquid_load:
    label: pressure of the pond's liquid
    measure: stress
    says: The liquid presses on the floor with at least the weight of water.
    is: water_unit_weight * pond.liquid_depth
    cites: Pearce/1
    basis: inferred

  membrane_thickness.required:
    <<: &thickness {topic: membrane_thickness, figure: yes, measure: membrane_thickness, cites: Pearce/1}
    label: thickness required
    says: The geomembrane must carry the drag as it dips into a depression.
    is: >-
      geomembrane_thickness(normal_stress = geomembrane.normal_stress, mobilized_length = geomembrane.mobilized_length,
        upper_friction = geomembrane.upper_friction, lower_friction = geomembrane.lower_friction,
        allowable_stress = geomembrane.allowable_stress,
        settlement_angle = greatest(geomembrane.settlement_angle,
          settlement_angle(diameter = geomembrane.depression_diameter, deflection = geomembrane.depth_of_depression)))
  membrane_thickness.provided: {<<: *thickness, label: thickness provided, says: As proposed., is: geomembrane.thickness}

  membrane_strain.required:
    <<: &strain {topic: membrane_strain, figure: yes, measure: percent, cites: Pearce/2}
    label: strain to be borne
    says: The geomembrane must stretch to the shape of the depression.
    is: geomembrane_strain(diameter = geomembrane.depression_diameter, deflection = geomembrane.depth_of_depression)
  membrane_strain.provided: {<<: *strain, label: strain allowed, says: As proposed., is: geomembrane.allowable_strain}

  membrane_runout.required:
    <<: &runout {topic: membrane_runout, figure: yes, measure: length, cites: Pearce/3}
    label: runout required
    says: Friction on the runout must hold the geomembrane's allowable pull.
    is: >-
      runout_length(allowable_stress = geomembrane.runout.allowable_stress, thickness = geomembrane.thickness,
        slope = pond.side_slope, normal_stress = geomembrane.runout.normal_stress,
        upper_friction = geomembrane.runout.upper_friction, lower_friction = geomembrane.runout.lower_friction)
  membrane_runout.provided: {<<: *runout, label: runout provided, says: As proposed., is: geomembrane.runout.length}

  membrane_slope.required:
    <<: &slope {topic: membrane_slope, figure: yes, measure: number, cites: Pearce/4}
    label: safety factor required
    says: The cover soil needs the designer's safety factor, and at least to stand.
    is: greatest(geomembrane.cover_soil.required_safety_factor, sliding_safety)
  membrane_slope.provided:
    <<: *slope
    label: safety factor provided
    says: The cover soil must not slide down the geomembrane.
    is: >-
      cover_slope_safety_factor(unit_weight = geomembrane.cover_soil.unit_weight, thickness = geomembrane.cover_soil.thickness,
        slope = pond.side_slope, friction_angle = geomembrane.cover_soil.friction_angle,
        interface_friction = geomembrane.cover_soil.interface_friction, length = geomembrane.cover_soil.slope_length)
  membrane_slope.safety_factor: {<<: *slope, label: safety factor, says: This check works in safety factors., is: membrane_slope.provided}
  membrane_slope.friction_needed:
    <<: *slope
    label: friction angle under the cover soil that would pass
    measure: angle
    says: A rougher geomembrane holds the soil.
    when: membrane_slope.result is fail
    is: >-
      cover_interface_friction(unit_weight = geomembrane.cover_soil.unit_weight, thickness = geomembrane.cover_soil.thickness,
        slope = pond.side_slope, friction_angle = geomembrane.cover_soil.friction_angle,
        length = geomembrane.cover_soil.slope_length, safety_factor = membrane_slope.required)

  membrane_puncture.required:
    <<: &puncture {topic: membrane_puncture, figure: yes, measure: fabric_mass, cites: Pearce/6}
    label: cushion required
    says: A geotextile must cushion the geomembrane against stones, with a safety factor of {puncture_safety}.
    is: >-
      cushion_mass(pressure = geomembrane.normal_stress, protrusion = geomembrane.cushion.protrusion,
        membrane_resistance = geomembrane.cushion.membrane_resistance, shape_factor = geomembrane.cushion.shape_factor,
        packing_factor = geomembrane.cushion.packing_factor, arching_factor = geomembrane.cushion.arching_factor,
        creep_factor = geomembrane.cushion.creep_factor, degradation_factor = geomembrane.cushion.degradation_factor)
  membrane_puncture.provided: {<<: *puncture, label: cushion provided, says: As proposed., is: geomembrane.cushion.mass}
  membrane_puncture.safety_factor:
    <<: *puncture
    label: safety factor
    measure: number
    says: The safety factor is the pressure resisted over the pressure applied.
    is: >-
      puncture_safety_factor(pressure = geomembrane.normal_stress, mass = geomembrane.cushion.mass,
        protrusion = geomembrane.cushion.protrusion, membrane_resistance = geomembrane.cushion.membrane_resistance,
        shape_factor = geomembrane.cushion.shape_factor, packing_factor = geomembrane.cushion.packing_factor,
        arching_factor = geomembrane.cushion.arching_factor, creep_factor = geomembrane.cushion.creep_factor,
        degradation_factor = geomembrane.cushion.degradation_factor)

  membrane_venting.required:
    <<: &venting {topic: membrane_venting, figure: yes, measure: transmissivity, cites: Pearce/7}
    label: transmissivity required
    says: The layer under the geomembrane must carry gas to the vents.
    is: >-
      venting_transmissivity(gas_flux = geomembrane.venting.gas_flux, width = geomembrane.venting.width,
        pressure = geomembrane.venting.pressure, gas_unit_weight = geomembrane.venting.gas_unit_weight)
  membrane_venting.provided: {<<: *venting, label: transmissivity provided, says: As proposed., is: geomembrane.venting.transmissivity}

  this.safety_factor:
    for: [membrane_thickness, membrane_strain, membrane_runout, membrane_venting]
    topic: this
    figure: yes
    label: safety factor
    measure: number
    says: The safety factor is what is provided over what is required.
    is: this.provided / this.required
    cites: Pearce/summary

facts:
  geomembrane.verdict:
    label: proposed geomembrane
    choices: {acceptable: acceptable, unacceptable: unacceptable, incomplete: not yet fully checked}
    prevails: unacceptable
    optional: yes
    figure: yes
  this.result:
    for: &checks [membrane_thickness, membrane_strain, membrane_runout, membrane_slope, membrane_puncture, membrane_venting]
    label: "{this}"
    choices: {pass: pass, fail: fail, not_checked: not checked}
    undecided: not_checked
    optional: yes
    figure: yes

rules:
  - id: membrane.depression_not_known
    says: With no depth stated and no settlement worked out, the depression is not known.
    otherwise: yes
    then: {geomembrane.depth_of_depression: awaited}
    ask: geomembrane.deflection
    cites: Pearce/2
  - id: membrane_check.passes
    for: *checks
    says: What is provided meets what is required.
    when: this.provided >= this.required
    then: {this.result: pass}
    cites: Pearce/summary
  - id: membrane_check.fails
    for: *checks
    says: What is provided falls short of what is required.
    when: this.provided < this.required
    then: {this.result: fail}
    cites: Pearce/summary
  - id: membrane_check.lacks_inputs
    for: *checks
    says: The check lacks an input, or lies outside its formula's validity.
    when: this.provided is not given or this.required is not given
    then: {this.result: not_checked}
    overrides: [membrane_check.passes, membrane_check.fails]
    cites: Pearce/summary
  - id: geomembrane.unacceptable
    for: *checks
    says: One failed check makes the proposed geomembrane unacceptable.
    when: this.result is fail
    then: {geomembrane.verdict: unacceptable}
    cites: Pearce/summary
    basis: inferred
  - id: geomembrane.incomplete
    for: *checks
    says: A geomembrane is not accepted until every check is made.
    when: this.result is not_checked
    then: {geomembrane.verdict: incomplete}
    cites: Pearce/summary
    basis: inferred
  - id: geomembrane.acceptable
    says: A geomembrane that passes all six checks is acceptable.
    otherwise: yes
    then: {geomembrane.verdict: acceptable}
    cites: Pearce/summary
    basis: inferred

notes:
  - id: membrane_check.what_would_pass
    for: [membrane_thickness, membrane_strain, membrane_runout, membrane_puncture, membrane_venting]
    <<: &blocker {kind: blocker, option: synthetic, shown_anyway: yes}
    says: The proposed geomembrane is unacceptable. It fails {this}, with {this.provided}; at least {this.required} would pass.
    says_if_open: The proposed geomembrane could fail {this}.
    when: this.result is fail or (this.result is not_checked and this.provided < this.required)
    cites: Pearce/summary
  - id: membrane_slope.what_would_pass
    <<: *blocker
    says_if_open: The cover soil could slide down the proposed geomembrane.
    says: >-
      The proposed geomembrane is unacceptable. Its cover soil has a safety factor of {membrane_slope.provided} against
      sliding; a friction angle of {membrane_slope.friction_needed} under it, or a flatter slope, would pass.
    when: membrane_slope.result is fail or (membrane_slope.result is not_checked and membrane_slope.provided < membrane_slope.required)
    cites: Pearce/4
  - id: geomembrane.refused
    <<: *blocker
    says: A rule of the jurisdiction makes the proposed geomembrane unacceptable. Choose one that meets it.
    if_open: not_checked
    when:
      - geomembrane.verdict is unacceptable
      - not (membrane_thickness.result is fail or membrane_strain.result is fail or membrane_runout.result is fail
             or membrane_slope.result is fail or membrane_puncture.result is fail or membrane_venting.result is fail)
    cites: 10D/design-steps
  - id: geomembrane.load_under_the_liquid
    kind: warning
    says: >-
      The load stated for the geomembrane ({geomembrane.normal_stress}) is less than the pond's own liquid gives
      ({geomembrane.liquid_load}), so its thickness and puncture checks are too easy. Correct the load.
    says_if_open: The load stated for the geomembrane could be less than the pond's own liquid gives.
    when: geomembrane.normal_stress < geomembrane.liquid_load
    if_open: not_checked
    cites: Pearce/1
    basis: inferred
  - id: membrane_slope.bare_stability
    kind: advice
    topic: membrane_slope
    says: No safety factor was set, so this check shows only that the soil stands. It leaves out seepage and equipment loads.
    when: [membrane_slope.provided is given, geomembrane.cover_soil.required_safety_factor is not given]
    cites: Pearce/4
    basis: assumed
  - id: membrane.material_not_known
    kind: not_checked
    says: The geomembrane's material.
    when: geomembrane.material is not given
    ask: geomembrane.material
    cites: Pearce/materials
  - id: membrane_thickness.needs
    kind: not_checked
    says: Geomembrane thickness.
    when: membrane_thickness.result is not_checked
    ask: [geomembrane.thickness, geomembrane.normal_stress, geomembrane.mobilized_length, geomembrane.upper_friction,
          geomembrane.lower_friction, geomembrane.allowable_stress, geomembrane.depression_diameter, geomembrane.deflection]
    cites: Pearce/1
  - id: membrane_strain.needs
    kind: not_checked
    says: Geomembrane strain.
    when: membrane_strain.result is not_checked
    ask: [geomembrane.depression_diameter, geomembrane.deflection, geomembrane.allowable_strain]
    cites: Pearce/2
  - id: membrane_runout.needs
    kind: not_checked
    says: Geomembrane runout.
    when: membrane_runout.result is not_checked
    ask: [geomembrane.thickness, pond.side_slope, geomembrane.runout.length, geomembrane.runout.normal_stress,
          geomembrane.runout.allowable_stress, geomembrane.runout.upper_friction, geomembrane.runout.lower_friction]
    cites: Pearce/3
  - id: membrane_slope.needs
    kind: not_checked
    says: Sliding of the cover soil on the geomembrane.
    when: membrane_slope.result is not_checked
    ask: [pond.side_slope, geomembrane.cover_soil.thickness, geomembrane.cover_soil.unit_weight,
          geomembrane.cover_soil.friction_angle, geomembrane.cover_soil.interface_friction,
          geomembrane.cover_soil.slope_length, geomembrane.cover_soil.required_safety_factor]
    cites: Pearce/4
  - id: membrane_puncture.needs
    kind: not_checked
    says: Puncture of the geomembrane.
    when: membrane_puncture.result is not_checked
    ask: [geomembrane.normal_stress, geomembrane.cushion.mass, geomembrane.cushion.protrusion,
          geomembrane.cushion.membrane_resistance, geomembrane.cushion.shape_factor, geomembrane.cushion.packing_factor,
          geomembrane.cushion.arching_factor, geomembrane.cushion.creep_factor, geomembrane.cushion.degradation_factor]
    cites: Pearce/6
  - id: membrane_venting.needs
    kind: not_checked
    says: Venting of gas from under the geomembrane.
    when: membrane_venting.result is not_checked
    ask: [geomembrane.venting.transmissivity, geomembrane.venting.gas_flux, geomembrane.venting.width,
          geomembrane.venting.pressure, geomembrane.venting.gas_unit_weight]
    cites: Pearce/7
