format: 1
site:
  pond: {liquid_depth: 14 ft}
  waste: {animal: dairy}
  ground: {bedrock: sound, depth_to_bedrock: 30 ft, depth_to_water_table: 20 ft, sensitive_aquifer: no, permeable_sides: no}
  layers:
    - {thickness: 2 ft, fines: 65 %, plasticity_index: 18, clay: 25 %, high_calcium: no, blocky: no}
  borrow: none
cases:
  - name: A dispersive clay is warned of, and earns no credit
    set: {layers.0.dispersive: yes}
    expect: {note.dispersive.clay: yes, note.dispersive.and_high_calcium: never, note.dispersive.not_known: never,
             natural_soil.verdict: undetermined}
  - name: Until it is tested, that is a check not made
    expect: {note.dispersive.clay: never, note.dispersive.and_high_calcium: never, note.dispersive.not_known: yes}
  - name: A clay cannot be rich in both sodium and calcium
    set: {layers.0.dispersive: yes, layers.0.high_calcium: yes}
    expect: {note.dispersive.and_high_calcium: yes}
  - name: The borrow is asked about where it makes the liner
    set: {layers.0: &sand {thickness: 9 ft, fines: 3 %, plasticity_index: NP}, borrow: {fines: 80 %, plasticity_index: 20, high_calcium: no}}
    vary: borrow.dispersive
    watch: note.dispersive.not_known
    try: [["", yes], [no, never]]

  # 3e-7 cm/s × (14 + 2) / 2 is 2,217 gal/acre/day, and 1e-6 gives 7,389, against 5,000.
  - name: A Boutwell test counts as a test of the soil as it lies
    vary: layers.0.boutwell_test.vertical
    watch: natural_soil.verdict
    try: [[3e-7 cm/s, suitable], [1e-6 cm/s, unsuitable], ["", undetermined]]
  - name: It never counts for less than it can measure
    vary: layers.0.boutwell_test.vertical
    watch: soil.test_result
    try: [[2e-8 cm/s, 1e-7 cm/s, 1e-7 cm/s], [2e-7 cm/s, 2e-7 cm/s]]
  - name: That is warned of
    vary: layers.0.boutwell_test.vertical
    watch: note.boutwell.below_its_range
    try: [[9e-8 cm/s, yes], [1e-7 cm/s, never]]
  - name: It settles what a rough test left open, but does not undo it
    set: {layers.0.rough_permeability: 2e-6 cm/s, layers.0.boutwell_test.vertical: 3e-7 cm/s}
    expect: {soil.test_result: 2e-6 cm/s}
  - name: A rough test that is higher counts beside it
    set: {layers.0.rough_permeability: 5e-7 cm/s, layers.0.boutwell_test.vertical: 3e-7 cm/s}
    expect: {soil.test_result: 5e-7 cm/s}
  - name: Leakage sideways is warned of
    set: {layers.0.boutwell_test.vertical: 3e-7 cm/s}
    vary: layers.0.boutwell_test.horizontal
    watch: note.boutwell.leaks_sideways
    try: [[1.1e-6 cm/s, yes], [1e-6 cm/s, never]]
  - name: The horizontal result alone is no test
    set: {layers.0.boutwell_test.horizontal: 3e-7 cm/s}
    expect: {soil.test_result: no value, note.boutwell.no_vertical: yes, note.boutwell.suits: yes}
  - name: A tested soil needs no advice on the test
    set: {layers.0.boutwell_test.vertical: 3e-7 cm/s}
    expect: {note.boutwell.no_vertical: never, note.boutwell.suits: never}
  - name: Nor does a clean sand
    set: {layers.0: *sand}
    expect: {note.boutwell.suits: never}
  - name: The test does not suit a thin liner
    set: {layers.0.thickness: 9 ft}
    expect: {compacted_clay.thickness: 12 in, note.boutwell.thin_liner: yes}
  - name: It suits one of 3 ft
    suppose: {jurisdiction.minimum_thickness: 3 ft}
    expect: {note.boutwell.thin_liner: never}
