format: 1
site:
  pond: {liquid_depth: 10 ft}
  waste: {animal: dairy}
  ground: {bedrock: sound, depth_to_bedrock: 30 ft, depth_to_water_table: 20 ft, sensitive_aquifer: no, permeable_sides: no}
  layers:
    - &clay {thickness: 4 ft, fines: 65 %, plasticity_index: 18, clay: 25 %, high_calcium: no, blocky: no}
  borrow: none
cases:
  - name: Peat under the barrier blocks it until its settlement is worked out
    set: {layers.1: &peat {<<: *clay, organic: yes}}
    expect: {recommendation: natural_soil, note.unsound.left_beneath: yes, note.unsound.remove: never}
  - name: Then the strain decides
    set:
      layers.1: *peat
      settlement.layers: [{thickness: 4 ft, compression_index: 1, void_ratio: 3, initial_stress: 100 psf, added_stress: 900 psf}]
    expect: {note.unsound.left_beneath: never, note.settlement.strain_not_shown: yes}
  - name: Sound ground raises nothing
    expect: {note.unsound.left_beneath: never, note.rock.fractured_close_under_liner: never, note.rock.fractured_nearby: never,
             note.sides.no_clay: never, note.sides.from_borrow: never, note.sides.confirm_soil: never, note.bentonite.stones: never}
  - name: Shallow peat is dug out
    set: {layers: [{<<: *peat, thickness: 1 ft}, *clay]}
    expect: {recommendation: compacted_clay, note.unsound.remove: yes, compacted_clay.dug_out: 1 ft, synthetic.dug_out: 3 ft}

  - name: Fractured rock under a soil liner
    set: {ground.bedrock: fractured, layers.0.thickness: 1 ft}
    vary: ground.depth_to_bedrock
    watch: note.rock.fractured_close_under_liner
    expect: {compacted_clay.verdict: suitable}
    try: [[1.99 ft, yes], [2 ft, never], [1 to 3 ft, may apply]]
  - name: Fractured rock nearby
    set: {ground.bedrock: fractured}
    vary: ground.depth_to_bedrock
    watch: note.rock.fractured_nearby
    try: [[10 ft, yes], [10.1 ft, never], ["", may apply]]

  - name: Permeable sides need clay of their own
    set: &sides {ground.permeable_sides: yes, layers.1: &sand {thickness: 9 ft, fines: 3 %, plasticity_index: NP, clay: 1 %}}
    vary: layers.0.thickness
    watch: note.sides.no_clay
    expect: {recommendation: compacted_clay, note.sides.from_borrow: never, note.sides.confirm_soil: never}
    try: [[23.9 in, yes], [24 in, never]]
  - name: A borrow that needs no thicker a liner lines them
    set: {<<: *sides, layers.0.thickness: 1 ft, borrow: {fines: 60 %, plasticity_index: 20, high_calcium: no}}
    vary: borrow.compacted_permeability
    watch: note.sides.no_clay
    try: [["", never], [6e-7 cm/s, 1e-5 cm/s, yes]]
  - name: So does a treated one
    set: {<<: *sides, layers.0.thickness: 1 ft, layers.0.high_calcium: yes, borrow: {fines: 60 %, plasticity_index: 20, high_calcium: yes}}
    vary: borrow.dispersant_test.permeability
    watch: note.sides.from_borrow
    try: [["", yes], [6e-7 cm/s, never]]
  - name: Clay for the sides from below the boring
    set: {ground.permeable_sides: yes}
    vary: layers.0.thickness
    watch: note.sides.confirm_soil
    try: [[23.9 in, yes], [24 in, never]]

  - name: Coarse soil within 3 ft of the liner's base
    set: {layers.1: *sand}
    vary: layers.0.thickness
    watch: note.filter.coarse_subgrade
    try: [[1 ft, 4 ft, yes], [4.1 ft, never]]
  - name: Stones in a bentonite liner
    set: {layers: [*sand]}
    vary: layers.0.largest_particle
    watch: note.bentonite.stones
    try: [[50 mm, never], [51 mm, yes]]

  # 125 × 4 / (62.4 × (4 + h)) is 1.1 at h = 3.284 ft.
  - name: Heave of a blanket over sand
    set: &blanket {layers.1: *sand, construction.saturated_unit_weight: 125 pcf}
    vary: ground.depth_to_water_table
    watch: note.uplift.heave
    expect: {recommendation: natural_soil}
    try: [[-3.3 ft, yes], [-3.27 ft, 0 ft, 5 ft, never], [-6 to 1 ft, may apply]]
  - name: Its safety factor
    set: *blanket
    vary: ground.depth_to_water_table
    watch: natural_soil.heave_safety_factor
    try: [[-6 ft, 0.8013], [-0.05 ft, 1.978], [0.05 ft, no value]]
  - name: Heave waits for the weight of the blanket
    set: {layers.1: *sand, ground.depth_to_water_table: -6 ft}
    expect: {note.uplift.heave: may apply}
  - name: A silty sand carries water, and a silt does not
    set: {layers.1: {<<: *clay, plasticity_index: 3}}
    vary: layers.1.fines
    watch: layers.1.carries_water
    try: [[49.9 %, yes], [50 %, no value]]
  - name: So does any layer that drains
    set: {layers.1: {<<: *clay, fines: 30 %}}
    vary: layers.1.permeability
    watch: layers.1.carries_water
    expect: {soil.carries_water: no value}
    try: [[1.01e-4 cm/s, yes], [1e-4 cm/s, no value]]
  - name: Sand at the floor has no blanket to heave
    set: {layers: [*sand]}
    expect: {soil.carries_water: no value}
  - name: Nor does a thin skin hide the sand under it
    set: {layers.0.thickness: 1 in, layers.1: *sand}
    expect: {layers.1.carries_water: yes}
  # At 180 pcf, 180 × 4 / (62.4 × (4 + h)) is 1.1 at h = 6.49 ft.
  - name: Heave that no unit weight could cure
    set: {layers.1: *sand}
    vary: ground.depth_to_water_table
    watch: note.uplift.heave_at_any_weight
    try: [[-6.5 ft, yes], [-6.48 ft, may apply], [5 ft, never]]
  - name: Heave over fractured rock
    set: {construction.saturated_unit_weight: 125 pcf, ground.depth_to_bedrock: 4 ft, ground.depth_to_water_table: -7 ft}
    vary: ground.bedrock
    watch: note.uplift.heave
    expect: {note.uplift.heave_at_any_weight: never}
    try: [[fractured, yes], [sound, never]]
