# Pearce Creek's geomembrane. Its allowable strain is not printed; 20 % is made up for these cases.
format: 1
site:
  pond: {side_slope: "3:1"}
  geomembrane:
    material: LLDPE
    thickness: 1 mm
    normal_stress: 192 kPa
    mobilized_length: 150 mm
    upper_friction: 8 deg
    lower_friction: 8 deg
    allowable_stress: 10000 kPa
    depression_diameter: 50 ft
    deflection: 10 ft
    allowable_strain: 20 %
    settlement_angle: 22 deg
    runout:
      length: 10 ft
      normal_stress: 16.5 kPa
      allowable_stress: 5000 kPa
      upper_friction: 0 deg
      lower_friction: 32 deg
    cover_soil:
      thickness: 1 ft
      unit_weight: 100 pcf
      friction_angle: 25 deg
      interface_friction: 25 deg
      slope_length: 38 ft
    cushion:
      mass: 10 oz/yd^2
      protrusion: 25 mm
      membrane_resistance: 25 kPa
      shape_factor: 0.5
      packing_factor: 0.67
      arching_factor: 0.5
      creep_factor: 1.5
      degradation_factor: 1.0
    venting:
      transmissivity: 0.088 m^2/min
      gas_flux: 0.1 m/day
      width: 1000 m
      pressure: 7 kPa
      gas_unit_weight: 0.0118 kN/m^3
cases:
  - name: All six checks pass
    expect:
      membrane_thickness.required: 0.9257 mm
      membrane_strain.required: 10.35 %
      membrane_runout.required: 0.3642 m
      membrane_slope.safety_factor: 1.482
      membrane_puncture.required: 166.3 g/m^2
      membrane_puncture.safety_factor: 5.579
      membrane_venting.required: 0.02927 m^2/min
      membrane_venting.safety_factor: 3.007
      membrane_slope.friction_needed: no value
      geomembrane.verdict: acceptable
      note.synthetic.seams: yes
      note.synthetic.sunlight: yes
      note.synthetic.stretch: yes
      note.synthetic.protect: yes
      note.synthetic.punctures: yes
      note.synthetic.hdpe_past_failure: no
      note.synthetic.not_checked: no
      note.membrane_check.what_would_pass: no
      note.membrane_slope.what_would_pass: no
      note.membrane_slope.bare_stability: yes
      note.membrane.material_not_known: no
      note.membrane_thickness.needs: no
      note.membrane_strain.needs: no
      note.membrane_runout.needs: no
      note.membrane_slope.needs: no
      note.membrane_puncture.needs: no
      note.membrane_venting.needs: no
  - name: With no inputs no check is made, and none is passed
    set: {geomembrane: {}}
    expect: {geomembrane.verdict: incomplete, note.membrane.material_not_known: yes, note.membrane_thickness.needs: yes,
             note.membrane_strain.needs: yes, note.membrane_runout.needs: yes, note.membrane_slope.needs: yes,
             note.membrane_puncture.needs: yes, note.membrane_venting.needs: yes, note.membrane_slope.bare_stability: no}
  - name: With no geomembrane and a soil liner, nothing is said
    set: {geomembrane: "", ground.bedrock: karst}
    expect: {geomembrane.verdict: no value, note.synthetic.seams: no, note.synthetic.sunlight: no, note.synthetic.stretch: no,
             note.synthetic.punctures: no, note.synthetic.not_checked: no}
  - name: A recommended synthetic liner brings the advice
    set: {geomembrane: "", ground.bedrock: sound, limits.exclude: [natural_soil, compacted_clay, bentonite, dispersant]}
    expect: {note.synthetic.seams: yes, note.synthetic.not_checked: yes}
  - name: Thickness
    vary: geomembrane.thickness
    watch: geomembrane.verdict
    try: [[0.92 mm, 36 mil, unacceptable], [0.93 mm, 37 mil, acceptable]]
  - name: Strain
    vary: geomembrane.allowable_strain
    watch: note.membrane_check.what_would_pass
    try: [[10.3 %, yes], [10.4 %, no]]
  - name: Runout
    vary: geomembrane.runout.length
    watch: membrane_runout.result
    try: [[0.36 m, 1.19 ft, fail], [0.37 m, 1.2 ft, pass]]
  - name: The cushion, at the mass that gives a safety factor of 3
    vary: geomembrane.cushion.mass
    watch: membrane_puncture.result
    try: [[166 g/m^2, 4.9 oz/yd^2, fail], [167 g/m^2, 5 oz/yd^2, pass]]
  - name: Venting, which needs exactly 0.3 m²/day here
    set: {geomembrane.venting: {gas_flux: 0.3 m/day, width: 20 m, pressure: 1 kPa, gas_unit_weight: 0.01 kN/m^3}}
    vary: geomembrane.venting.transmissivity
    watch: membrane_venting.result
    try: [[0.29 m^2/day, fail], [0.3 m^2/day, 0.31 m^2/day, pass]]
  - name: The designer's safety factor on the slope
    vary: geomembrane.cover_soil.required_safety_factor
    watch: note.membrane_slope.what_would_pass
    expect: {note.membrane_slope.bare_stability: no}
    try: [[1.48, no], [1.49, yes]]
  # The source's own case, backwards: 25 degrees gives 1.482.
  - name: A smooth geomembrane, and the friction that would pass
    set: {geomembrane.cover_soil.interface_friction: 8 deg, geomembrane.cover_soil.required_safety_factor: 1.482}
    expect: {geomembrane.verdict: unacceptable, membrane_slope.friction_needed: 25 deg}
  - name: With no safety factor set, the soil need only stand
    expect: {membrane_slope.required: 1}
  # A depression 50 ft wide strains a membrane 8.8 % at 9.2 ft deep, and 9.2 % at 9.4 ft.
  - name: HDPE at its failure strain
    set: {geomembrane.material: HDPE}
    vary: geomembrane.deflection
    watch: note.synthetic.hdpe_past_failure
    try: [[9.2 ft, no], [9.4 ft, yes]]
  - name: Computed settlement feeds the strain check
    set:
      geomembrane.deflection: ""
      settlement.layers: [{thickness: 30 ft, compression_index: 1, void_ratio: 2, initial_stress: 100 psf, added_stress: 900 psf}]
    expect: {membrane_strain.required: 10.35 %}
  - name: An incomplete settlement layer leaves the strain open, and never passed
    set:
      geomembrane.deflection: 1 ft
      settlement.layers: [{thickness: 60 ft, compression_index: 1, initial_stress: 100 psf, added_stress: 900 psf}]
    vary: settlement.layers.0.void_ratio
    watch: membrane_strain.result
    try: [[2, fail], ["", undetermined]]
  - name: Settlement blocks a membrane until its strain is checked
    set: {settlement.layers: [{thickness: 3 ft, compression_index: 1, void_ratio: 2, initial_stress: 100 psf, added_stress: 900 psf}]}
    vary: geomembrane.allowable_strain
    watch: note.settlement.membrane_strain_not_shown
    try: [["", yes], [20 %, never]]
  - name: A check that lacks an input may still fail
    set: {geomembrane.allowable_strain: "", geomembrane.cover_soil.friction_angle: ""}
    expect: {note.membrane_check.what_would_pass: may apply, note.membrane_slope.what_would_pass: may apply}
  # 62.4 pcf × 10 ft
  - name: A load that is less than the liquid's
    set: {pond.liquid_depth: 10 ft}
    vary: geomembrane.normal_stress
    watch: note.geomembrane.load_under_the_liquid
    try: [[623 psf, yes], [624 psf, never]]
  - name: A pack's ban on the geomembrane is a blocker
    suppose: {geomembrane.verdict: unacceptable}
    expect: {note.geomembrane.refused: yes}
  - name: A sound geomembrane is not refused
    expect: {note.geomembrane.refused: never}
  - name: One that fails every check is not refused twice
    set:
      geomembrane.thickness: 0.5 mm
      geomembrane.allowable_strain: 1 %
      geomembrane.runout.length: 0.01 m
      geomembrane.cover_soil.required_safety_factor: 2
      geomembrane.cushion.mass: 1 g/m^2
      geomembrane.venting.transmissivity: 0.001 m^2/min
    expect: {note.geomembrane.refused: never, note.membrane_check.what_would_pass: yes}
