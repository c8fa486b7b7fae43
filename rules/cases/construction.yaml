# The site below takes a 12-in compacted clay liner.
format: 1
site:
  pond: {liquid_depth: 10 ft}
  waste: {animal: dairy}
  ground: {bedrock: sound, depth_to_bedrock: 30 ft, depth_to_water_table: 20 ft, sensitive_aquifer: no,
           permeable_sides: yes, floodplain: no}
  layers:
    - {thickness: 4 ft, fines: 65 %, plasticity_index: 18, clay: 25 %, high_calcium: no, blocky: no}
  borrow: none
cases:
  - name: Example 10D-4, a borrow that is too wet
    set: &proctor {layers.0.water_content: 21.8 %, layers.0.optimum_water_content: 17 %,
                   layers.0.maximum_dry_density: 108.5 pcf, layers.0.specific_gravity: 2.72}
    expect: {soil.achievable_density: 102.3 pcf, soil.achievable_compaction: 94.3 %, soil.target_density: 103.1 pcf,
             soil.highest_water_content: 21.4 %, soil.window_low: 19 %, soil.window_high: 21 %, soil.moisture_change: 0.8 %,
             note.moisture.dry_it: yes, note.moisture.wet_it: no, note.moisture.not_checked: no, note.moisture.no_window: no}
  - name: The compaction window
    set: *proctor
    vary: layers.0.water_content
    watch: soil.moisture
    try: [[18.9 %, too_dry], [19 %, 19.1 %, 20.9 %, 21 %, right], [21.1 %, too_wet]]
  # The erratum: at 100 pcf a cubic yard takes 3.24 gal for each 1 %.
  - name: Water to add
    set: {layers.0.water_content: 18 %, layers.0.optimum_water_content: 17 %, layers.0.maximum_dry_density: 105.26 pcf}
    expect: {soil.water_change: 3.24 gal/yd^3, note.moisture.wet_it: yes, note.moisture.dry_it: no, soil.solids_gravity: 2.68}
  - name: A change too large for the fill
    set: *proctor
    vary: layers.0.water_content
    watch: note.moisture.large_change
    try: [[15.9 %, yes], [16 %, 16.1 %, no]]
  - name: A soil that cannot be compacted well wet of optimum
    set: *proctor
    vary: layers.0.optimum_water_content
    watch: note.moisture.no_window
    try: [[19.3 %, no], [19.5 %, yes]]
  - name: Moisture is no condition where the soil is not compacted
    set: {<<: *proctor, ground.permeable_sides: no}
    expect: {note.moisture.dry_it: no, note.moisture.wet_it: no, note.moisture.not_checked: no, liner.method: no value,
             note.cover.against_drying: no}
  - name: With no Proctor test nothing is worked out
    expect: {soil.moisture: no value, soil.water_change: no value, soil.achievable_compaction: no value,
             note.moisture.not_checked: yes, compacted_clay.lifts: 2, note.construction.roll_clay: yes,
             note.construction.break_clods: yes, note.construction.mix_dispersant: yes, note.construction.roll_bentonite: yes,
             note.bentonite.quality: yes, note.bentonite.quality_not_checked: yes, note.bentonite.calcium: no,
             note.bentonite.low_quality: no, note.cover.frost_not_checked: yes, note.cover.against_frost: no,
             note.filter.coarse_subgrade: no, note.floodplain.not_checked: no, note.cover.against_drying: no}
  - name: The moisture check needs the density too
    set: {layers.0.water_content: 20 %, layers.0.optimum_water_content: 17 %}
    expect: {note.moisture.not_checked: yes}
  - name: Which soil is compacted, at grade
    vary: layers.0.high_calcium
    watch: soil.is_liner_soil
    expect: {borrow.is_liner_soil: no value}
    try: [[no, yes, yes]]
  - name: Which soil is compacted, with bentonite
    set: {layers.0: &sand {thickness: 9 ft, fines: 3 %, plasticity_index: NP}}
    expect: {soil.is_liner_soil: yes, note.filter.coarse_subgrade: yes}
  - name: Which soil is compacted, from the borrow
    set: {layers.0: *sand, borrow: {fines: 80 %, plasticity_index: 35}, limits.exclude: bentonite}
    vary: borrow.high_calcium
    watch: borrow.is_liner_soil
    expect: {soil.is_liner_soil: no value, note.cover.against_drying: yes}
    try: [[no, yes, yes]]

  - name: Bathtub or stair-step
    vary: pond.side_slope
    watch: liner.method
    try: [["2.9:1", 19 deg, stair_step], ["3:1", "3.1:1", 18 deg, bathtub]]
  - name: Stair-step is a condition
    vary: pond.side_slope
    watch: note.construction.stair_step
    try: [["2:1", yes], ["3:1", no]]
  - name: Slopes for a treated liner
    vary: pond.side_slope
    watch: note.construction.flatter_for_treated
    try: [["3.4:1", yes], ["3.5:1", "3.6:1", no]]
  - name: Free swell
    vary: construction.bentonite.free_swell
    watch: note.bentonite.low_quality
    expect: {note.bentonite.quality_not_checked: no}
    try: [[21.9 mL, yes], [22 mL, 22.1 mL, no]]
  - name: Liquid limit of the bentonite
    vary: construction.bentonite.liquid_limit
    watch: note.bentonite.low_quality
    expect: {note.bentonite.quality_not_checked: no}
    try: [[599, 600, yes], [601, no]]
  - name: PI of the bentonite
    vary: construction.bentonite.plasticity_index
    watch: note.bentonite.low_quality
    try: [[549, 550, yes], [551, no]]
  - name: Coarse calcium bentonite
    set: {construction.bentonite: {kind: calcium, grind: coarse}}
    expect: {note.bentonite.calcium: yes, note.bentonite.low_quality: yes}
  - name: Frost, and an unknown floodplain
    set: {construction.freezing: yes, ground.floodplain: ""}
    expect: {note.cover.against_frost: yes, note.cover.frost_not_checked: no, note.floodplain.not_checked: yes}

  # FS = 125 × 1 × 0.9487 / (62.4 × 3.5); d = 1.1 × 62.4 × 3 / (118.6 - 34.3) = 2.44 ft; z may be 1.728 ft.
  - name: Uplift, with both remedies
    set: &wet {ground.depth_to_water_table: -3 ft, pond.side_slope: "3:1", construction.saturated_unit_weight: 125 pcf}
    expect: {compacted_clay.uplift_safety_factor: 0.543, compacted_clay.uplift_thickness: 30 in, compacted_clay.drawdown: 1.772 ft,
             note.uplift.fails: yes, note.uplift.not_checked: no, note.uplift.water_above_floor: no,
             recommendation: compacted_clay}
  - name: The safety factor against uplift, which is 1.1 at 1.228 ft
    set: *wet
    vary: ground.depth_to_water_table
    watch: note.uplift.fails
    try: [[-1.24 ft, -0.38 m, yes], [-1.22 ft, -0.37 m, 0 ft, 5 ft, no]]
  # 12 in at 125 pcf over 62.4 pcf × (1 ft + h) is 1.1 where h is 0.821 ft.
  - name: Uplift at the underside of the floor, where the guidance's check passes
    set: *wet
    vary: ground.depth_to_water_table
    watch: note.uplift.at_the_underside
    try: [[-1.2 ft, -0.83 ft, yes], [-1.24 ft, -0.81 ft, 0 ft, no]]
  - name: Its safety factor
    set: *wet
    vary: ground.depth_to_water_table
    watch: compacted_clay.floor_safety_factor
    try: [[-1 ft, 1.002], [0 ft, 1 ft, no value]]
  - name: A safe liner needs no remedy
    set: {<<: *wet, ground.depth_to_water_table: -1.2 ft}
    expect: {compacted_clay.uplift_thickness: no value, compacted_clay.drawdown: no value}
  - name: A liner just short gets both
    set: {<<: *wet, ground.depth_to_water_table: -1.25 ft}
    expect: {compacted_clay.uplift_thickness: 18 in, compacted_clay.drawdown: 0.0224 ft}
  - name: Water above the floor, with no unit weight
    vary: ground.depth_to_water_table
    watch: note.uplift.water_above_floor
    try: [[-0.05 ft, -0.01 m, yes], [0 ft, 0.05 ft, no]]
  - name: Water above the floor of any other pond
    vary: ground.depth_to_water_table
    watch: note.uplift.other_liners
    try: [[-0.05 ft, yes], [0 ft, 0.05 ft, no]]
  - name: The head is worked out only for water above the floor
    vary: ground.depth_to_water_table
    watch: compacted_clay.uplift_head
    try: [[-0.05 ft, 0.55 ft], [0 ft, 0.05 ft, no value]]
  - name: Uplift is not checked while the water may be above the floor
    vary: ground.depth_to_water_table
    watch: note.uplift.not_checked
    expect: {note.uplift.fails: no}
    try: [[-0.05 ft, "", yes], [0 ft, 20 ft, no]]
  - name: Nor where the water table is a range across the floor
    set: *wet
    vary: ground.depth_to_water_table
    watch: note.uplift.not_checked
    try: [[-3 to 0 ft, yes], [-3 to -0.05 ft, no]]
  - name: A range across the floor leaves uplift open
    set: {<<: *wet, ground.depth_to_water_table: -6 to 1 ft}
    expect: {note.uplift.fails: may apply, note.uplift.other_liners: may apply}
  - name: Group IV under the floor is capped against drying
    set: {layers.0.plasticity_index: 35}
    expect: {note.cover.against_drying: yes}
  - name: A sodium bentonite, finely ground, and no frost
    set: {construction: {freezing: no, bentonite: {kind: sodium, grind: fine}}}
    expect: {note.bentonite.calcium: never, note.bentonite.low_quality: may apply, note.cover.against_frost: never}
  - name: A borrow of group III needs no cap
    set: {layers.0: *sand, borrow: {fines: 80 %, plasticity_index: 20, high_calcium: no}}
    expect: {recommendation: compacted_clay, note.cover.against_drying: never}
  # At 180 pcf on the flat, 180 × 1 / (62.4 × (h + 0.5)) is 1.1 at h = 2.122 ft.
  - name: Uplift that no unit weight could cure
    vary: ground.depth_to_water_table
    watch: note.uplift.fails_at_any_weight
    try: [[-2.13 ft, yes], [-2.11 ft, may apply], [5 ft, never]]
  - name: With the weight given, the check itself speaks
    set: *wet
    expect: {note.uplift.fails_at_any_weight: never}
