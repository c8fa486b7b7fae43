format: 1
site:
  pond: {liquid_depth: 10 ft, side_slope: "3:1", bottom_length: 200 ft, bottom_width: 100 ft}
  ground: {bedrock: sound, depth_to_bedrock: 30 ft, sensitive_aquifer: no, permeable_sides: yes}
  layers:
    - &clay {thickness: 4 ft, fines: 65 %, plasticity_index: 18, clay: 25 %, high_calcium: no, blocky: no}
  borrow: none
cases:
  - name: Every soil liner has a material, thickness, lifts, compaction, moisture and tests
    expect: {note.specify.soil: yes, note.specify.thickness: yes, note.specify.lifts: yes, note.specify.compaction: yes,
             note.specify.moisture: yes, note.specify.field_tests: yes}
  - name: Natural soil, a synthetic liner and concrete each have a requirement
    expect: {note.specify.natural_floor: yes, note.specify.natural_thickness: yes, note.specify.by_others: yes}
  - name: An untested clay with no Proctor test has no figures of its own
    expect: {layers.0.in_clay_liner: yes, note.specify.layer_for_clay: yes, note.specify.layer_for_bentonite: no,
             note.specify.layer_for_dispersant: no, note.specify.permeability: no, note.specify.density_of_soil: no,
             note.specify.water_of_soil: no}
  - name: A tested clay has
    set: {layers.0: {<<: *clay, compacted_permeability: 5e-8 cm/s, maximum_dry_density: 110 pcf, optimum_water_content: 17 %}}
    expect: {note.specify.permeability: yes, note.specify.density_of_soil: yes, note.specify.water_of_soil: yes}
  - name: The Proctor test of a soil that is not used is not specified
    set:
      layers.0: &sand {thickness: 9 ft, fines: 3 %, plasticity_index: NP, high_calcium: no, blocky: no,
                       maximum_dry_density: 110 pcf, optimum_water_content: 12 %}
      borrow: {fines: 65 %, plasticity_index: 18, high_calcium: no}
    expect: {borrow.in_clay_liner: yes, layers.0.in_clay_liner: no value, note.specify.layer_for_clay: no,
             note.specify.density_of_soil: no, note.specify.water_of_soil: no}
  - name: The borrow is left out of a liner from the ground
    set: {borrow: {fines: 65 %, plasticity_index: 18, high_calcium: no}}
    expect: {borrow.in_clay_liner: no value}
  # 12 in at 0.625 lb/ft² for each inch, in three lifts of 4 in.
  - name: Bentonite is shared among the lifts
    set: {layers.0: *sand}
    expect: {bentonite.rate_per_lift: 2.5 lb/ft^2, note.specify.layer_for_bentonite: yes, note.specify.bentonite: yes,
             note.specify.bentonite_total: yes, note.specify.cost: no}
  - name: A dispersant
    set: {layers.0.high_calcium: yes}
    expect: {note.specify.layer_for_dispersant: yes, note.specify.dispersant: yes, note.specify.dispersant_total: yes,
             note.specify.proctor_of_treated: yes}
  # The window starts at 19 %.
  - name: Soil more than 3 points dry of its window is wetted before it is dug
    set: {layers.0.optimum_water_content: 17 %}
    vary: layers.0.water_content
    watch: note.specify.condition_beforehand
    try: [[15.9 %, yes], [16 %, no]]
  - name: So is the borrow, if it makes the liner
    set:
      layers.0: {<<: *sand, water_content: 14 %}
      borrow: &dry {fines: 65 %, plasticity_index: 18, high_calcium: no, optimum_water_content: 17 %, water_content: 15.9 %}
    vary: borrow.water_content
    watch: note.specify.condition_beforehand
    try: [[15.9 %, yes], [16 %, no]]
  - name: But not a soil that is left where it lies
    set: {layers.1: {<<: *clay, optimum_water_content: 17 %, water_content: 12 %}, borrow: *dry}
    expect: {note.specify.condition_beforehand: no}
  - name: With a size there are quantities
    expect: {note.specify.fill: yes, note.specify.cost: yes, note.specify.area: yes, note.specify.no_quantities: no}
  - name: With no size the specification says what quantities need
    set: {pond.bottom_length: ""}
    expect: {note.specify.fill: no, note.specify.cost: no, note.specify.area: no, note.specify.no_quantities: yes,
             note.specify.bentonite_total: no, note.specify.dispersant_total: no}
