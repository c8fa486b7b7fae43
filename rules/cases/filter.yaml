# Expected figures are worked by pencil from NAVFAC DM 7.1, tables 6-11 and 6-12. Its own example is a figure, not in the copy.
# A note is expected of any of the three liners, so the cases on notes use sizes that pass or fail them all.
format: 1
site:
  pond: {liquid_depth: 10 ft}
  waste: {animal: dairy}
  ground: {bedrock: sound, depth_to_bedrock: 30 ft, depth_to_water_table: 20 ft, sensitive_aquifer: no, permeable_sides: no}
  layers:
    - &gravel {thickness: 9 ft, fines: 2 %, plasticity_index: NP, blocky: no}
  borrow: &borrow {fines: 65 %, plasticity_index: 18, gravel: 0 %, high_calcium: no}
cases:
  - name: Without gradings the condition stands, and nothing is blocked
    expect: {recommendation: compacted_clay, note.filter.coarse_subgrade: yes, note.filter.floor.too_coarse: may apply,
             note.filter.coarse_nearby: never, note.filter.coarse_sides: never, note.filter.sides.too_coarse: never,
             note.filter.stand_in: never, compacted_clay.filter.largest_d15: no value, compacted_clay.filter.floor.result: no value,
             compacted_clay.filter.floor.found: no value, compacted_clay.filter.sides.found: no value,
             compacted_clay.filter.sides.result: no value, compacted_clay.filter.bed_d15: no value}
  # D15 lies halfway, on log size, from 2 mm to 4.75 mm: 3.082 mm.
  - name: A clay liner on open gravel is blocked, and keeps its verdict
    set: {layers.0.sieves: &open "0.075 mm: 2; 0.425 mm: 5; 2 mm: 10; 4.75 mm: 20; 19 mm: 70; 50 mm: 100", borrow.dispersive: no}
    expect: {recommendation: compacted_clay, compacted_clay.filter.floor.found: 3.082 mm, compacted_clay.filter.largest_d15: 0.7 mm,
             compacted_clay.filter.liner_category: silty, compacted_clay.filter.floor.result: fails,
             note.filter.floor.too_coarse: yes, note.filter.floor.bed_washes_out: never, note.filter.stand_in: yes,
             note.filter.bed_too_coarse: never, note.filter.lay_the_bed: never, note.filter.bed_stays_put: never}
  - name: A grading that settles it takes the condition away
    vary: layers.0.d15
    watch: note.filter.coarse_subgrade
    try: [[0.2 mm, 20 mm, never]]
  - name: A blocker needs no word on nearby soil
    set: {layers.0.d15: 20 mm}
    expect: {note.filter.floor.too_coarse: yes, note.filter.coarse_nearby: never}
  - name: Gravel too coarse for any clay needs no grading of the clay
    set: {layers.0.sieves: *open, borrow.gravel: ""}
    expect: {compacted_clay.filter.limit: 0.2 to 0.7 mm, note.filter.floor.too_coarse: yes}

  - name: The limit is met at its own figure
    set: {borrow.dispersive: no}
    vary: layers.0.d15
    watch: compacted_clay.filter.floor.result
    try: [[0.05 mm, 0.7 mm, passes], [0.71 mm, fails]]
  - name: Between the two limits only a test for dispersion settles it
    set: {layers.0.d15: 0.6 mm}
    vary: borrow.dispersive
    watch: compacted_clay.filter.floor.result
    try: [[yes, fails], [no, passes], ["", undetermined]]
  - name: Categories, by the fines without the gravel
    set: {borrow.compacted_permeability: 1e-7 cm/s}
    vary: borrow.fines
    watch: compacted_clay.filter.category
    try: [[85.1 %, fine], [85 %, 40 %, silty], [39.5 %, 15 %, sandy], [14.9 %, clean]]
  # 45 / 50 is 90 %.
  - name: Gravel moves a soil to a finer category
    set: {borrow.fines: 45 %, borrow.gravel: 50 %}
    expect: {compacted_clay.filter.fines: 90 %, compacted_clay.filter.category: fine}
  - name: Category 1 takes 9 times D85, and 0.2 mm at least
    set: {borrow.fines: 95 %, borrow.dispersive: no}
    vary: borrow.d85
    watch: compacted_clay.filter.limit
    try: [[0.05 mm, 0.45 mm], [0.02 mm, 0.2 mm], ["", 0.2 to 0.675 mm]]
  - name: Category 1, dispersive, takes 6.5 times D85
    set: {borrow.fines: 92 %, borrow.dispersive: yes, borrow.sieves: "0.002 mm: 30; 0.05 mm: 85; 0.075 mm: 92; 2 mm: 100"}
    expect: {compacted_clay.filter.limit: 0.325 mm}
  # Regraded, A is 24 / 80 = 30 % and D85 is at 68 %: 2 mm. (40 - 30) / 25 × (8 - C) + C.
  - name: Category 3 lies between its neighbours
    set: {borrow.fines: 24 %, borrow.gravel: "", borrow.sieves: "0.075 mm: 24; 0.425 mm: 40; 2 mm: 68; 4.75 mm: 80; 25 mm: 100"}
    vary: borrow.dispersive
    watch: compacted_clay.filter.limit
    try: [[no, 3.62 mm], [yes, 3.5 mm]]
  - name: In category 3, 4 times D85 is taken as 0.7 mm at least
    set: {borrow.fines: 24 %, borrow.d85: 0.1 mm, borrow.dispersive: no}
    expect: {compacted_clay.filter.limit: 0.7 mm}
  - name: The finest of the samples counts
    set: {borrow.sampled_base_fines: 90 %}
    expect: {compacted_clay.filter.category: fine}
  - name: A curve that stops short of the No. 4 sieve bounds the gravel
    set: {borrow.gravel: "", borrow.sieves: "0.075 mm: 65; 2 mm: 80"}
    expect: {borrow.passing_no_4: 80 to 100 %, borrow.base_fines: 65 to 81.25 %, compacted_clay.filter.category: silty}
  - name: A curve that does not reach D15 bounds it
    vary: layers.0.sieves
    watch: soil.filter_d15
    try: [["0.075 mm: 2; 4.75 mm: 8", 4.75 to 500 mm], ["0.15 mm: 20; 2 mm: 100", 0 to 0.15 mm]]
  - name: So do D10 and D30
    set: {layers.0.d10: 0.2 mm, layers.0.d30: 0.4 mm}
    expect: {compacted_clay.filter.floor.found: 0.2 to 0.4 mm, compacted_clay.filter.floor.result: passes}
  - name: A soil with 15 % of fines holds any liner
    vary: layers.0.fines
    watch: note.filter.coarse_subgrade
    try: [[15 %, never], [14.9 %, yes]]

  # Category 4: 4 × 1 mm.
  - name: Bentonite in a graded sand, on the same sand
    set: &sand {borrow: none, layers.0.sieves: "0.075 mm: 2; 0.25 mm: 15; 1 mm: 85; 2 mm: 100"}
    expect: {recommendation: bentonite, bentonite.filter.largest_d15: 4 mm, bentonite.filter.floor.result: passes,
             note.filter.without_the_bentonite: yes}
  - name: The bentonite is doubted only over soil that would not hold any clay
    set: {borrow: none}
    vary: layers.0.d15
    watch: note.filter.without_the_bentonite
    try: [[0.2 mm, "", never], [0.21 mm, yes]]
  - name: Bentonite in a foot of sand, on cobbles
    set: {<<: *sand, layers.0.thickness: 1 ft, layers.1: {<<: *gravel, d15: 5 mm}}
    expect: {bentonite.thickness: 12 in, bentonite.filter.floor.result: fails}

  - name: A liner built of the ground lies on the layer at its underside
    set: &over_gravel
      layers: [&clay {<<: *borrow, thickness: 1 ft, blocky: no}, {<<: *gravel, d15: 3 mm}]
      borrow: none
    vary: layers.0.thickness
    watch: compacted_clay.filter.floor.d15
    try: [[1 ft, 3 mm], [1.1 ft, 0 to 0.075 mm]]
  - name: With clay left under it, the liner is not blocked
    set: {<<: *over_gravel, layers.0.thickness: 1.5 ft}
    expect: {recommendation: compacted_clay, compacted_clay.filter.floor.d15: 0 to 0.075 mm, note.filter.coarse_nearby: yes}
  - name: Deep gravel does not matter
    set: {<<: *over_gravel, layers.0.thickness: 4.1 ft}
    expect: {note.filter.coarse_nearby: never, note.filter.floor.too_coarse: never}
  - name: Gravel that is dug out is not under the liner
    set: {layers: [{<<: *gravel, thickness: 1 ft, d15: 3 mm}, {<<: *clay, thickness: 9 ft}], borrow: none}
    expect: {compacted_clay.filter.base_depth: 2 ft, compacted_clay.filter.floor.result: passes, note.filter.coarse_nearby: yes}
  - name: A hauled liner meets every layer down to its underside
    set: {layers: [{<<: *gravel, thickness: 1 ft, fines: 18 %}, {<<: *gravel, d15: 3 mm}]}
    vary: layers.0.thickness
    watch: compacted_clay.filter.floor.d15
    try: [[0.5 ft, 1 ft, 3 mm], [1.1 ft, 0 to 0.075 mm]]
  - name: Of two layers in a liner, the finer counts, and either may be dispersive
    set:
      layers: [{<<: *clay, thickness: 0.5 ft, dispersive: no}, {<<: *clay, thickness: 5 ft, fines: 95 %, d85: 0.04 mm}]
    vary: layers.1.dispersive
    watch: compacted_clay.filter.limit
    try: [[no, 0.2 to 0.36 mm], [yes, 0.2 to 0.26 mm]]
  - name: A treated clay counts as dispersive
    set: {borrow.high_calcium: yes, borrow.dispersive: no}
    expect: {dispersant.soil: borrow, dispersant.filter.limit: 0.5 mm}
  - name: Dug soil is checked on its own figures
    set: &dug
      dug.compacted_clay: {depth: 4 ft, thickness: 12 in, permeability: 5e-8 cm/s, seepage_limit: 5000 gal/acre/day,
                           base_fines: 90 %, base_d85: 0.06 mm}
    vary: dug.compacted_clay.disperses
    watch: compacted_clay.filter.limit
    try: [[no, 0.54 mm], [yes, 0.39 mm], ["", 0.39 to 0.54 mm]]
  - name: Dispersive dug soil is warned of
    set: *dug
    vary: dug.compacted_clay.disperses
    watch: note.dispersive.dug_clay
    try: [[no, never], [yes, yes]]
  - name: With no soil at hand, the liner may be of any category
    set: {borrow: none}
    expect: {compacted_clay.filter.limit: 0.2 to 19 mm}

  - name: Gravel in the sides that has no grading
    set: &sides {layers: [{<<: *clay, thickness: 9 ft, dispersive: no}], ground.permeable_sides: yes, borrow: none}
    expect: {note.filter.coarse_sides: yes, note.filter.sides.too_coarse: may apply, note.filter.floor.too_coarse: never}
  - name: A grading of the sides settles it
    set: *sides
    vary: ground.side_d15
    watch: note.filter.coarse_sides
    try: [[0.2 mm, 20 mm, never]]
  - name: Sides that are too coarse block the liner
    set: {<<: *sides, ground.side_d15: 0.71 mm}
    expect: {note.filter.sides.too_coarse: yes, compacted_clay.filter.sides.result: fails, compacted_clay.filter.sides.found: 0.71 mm,
             compacted_clay.filter.largest_d15: 0.7 mm, note.filter.sides.bed_washes_out: never}
  - name: Sides that are fine enough
    set: {<<: *sides, ground.side_d15: 0.7 mm}
    expect: {compacted_clay.filter.sides.result: passes}
  - name: Sides of silt are not set out
    set: {<<: *sides, ground.side_d15: 0.05 mm}
    expect: {compacted_clay.filter.sides.result: no value}

  # The gravel's 3.082 mm is within 4 × 1 mm.
  - name: A sand filter cures it
    set: &bedded {layers.0.sieves: *open, ground.side_d15: 3 mm, construction.filter: {d15: 0.4 mm, d85: 1 mm}}
    expect: {note.filter.floor.too_coarse: never, note.filter.sides.too_coarse: never, note.filter.floor.bed_washes_out: never,
             note.filter.sides.bed_washes_out: never, note.filter.bed_too_coarse: no, note.filter.lay_the_bed: yes,
             note.filter.bed_stays_put: yes,
             compacted_clay.filter.largest_under_bed: 4 mm, compacted_clay.filter.floor.result: passes}
  - name: A filter that is too coarse for the liner
    set: {<<: *bedded, construction.filter.d15: 0.8 mm}
    expect: {note.filter.bed_too_coarse: yes}
  - name: A filter that is too fine for the ground
    set: {<<: *bedded, construction.filter.d85: 0.7 mm}
    expect: {note.filter.floor.bed_washes_out: yes, note.filter.sides.bed_washes_out: yes}
  - name: A filter with no D85 is not shown to stay
    set: {construction.filter.d15: 0.4 mm}
    expect: {compacted_clay.filter.largest_under_bed: 0.3 to 19 mm, compacted_clay.filter.largest_d15: 0.5 to 0.7 mm,
             note.filter.floor.bed_washes_out: may apply, note.filter.bed_stays_put: no}
  - name: A stratum in the sides gives its D15, unless it is topsoil
    set: {layers.0.d15: 3 mm}
    vary: stratum.kind
    watch: stratum.side_d15
    try: [[soil, 3 mm], [topsoil, no value]]
