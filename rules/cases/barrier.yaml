# Worked by hand from v = (H + D) / sum(d / k). The default limit is 5.413e-6 cm/s.
format: 1
site:
  pond: {liquid_depth: 10 ft}
  waste: {animal: dairy}
  ground: {bedrock: sound, depth_to_bedrock: 30 ft, depth_to_water_table: 20 ft, sensitive_aquifer: no, permeable_sides: no}
  layers:
    - &clay {thickness: 4 ft, fines: 65 %, plasticity_index: 18, clay: 25 %, high_calcium: no, blocky: no}
  borrow: none
cases:
  - name: What ends the barrier
    set: {layers.0.thickness: 1.5 ft, layers.1: *clay}
    vary: layers.1.organic
    watch: natural_soil.barrier
    try: [[yes, 1.5 ft], [no, "", 5.5 ft]]
  - name: Fill in the top 2 ft
    set: {layers.1: {<<: *clay, fill: yes}}
    vary: layers.0.thickness
    watch: natural_soil.verdict
    try: [[1.99 ft, unsuitable], [2 ft, suitable]]
  - name: A water content that shows peat
    vary: layers.0.water_content
    watch: natural_soil.verdict
    try: [[100 %, suitable], [100.1 %, unsuitable]]
  - name: A dry density that shows peat
    vary: layers.0.dry_density
    watch: natural_soil.verdict
    try: [[50 pcf, suitable], [49.9 pcf, unsuitable]]
  - name: A test that ends the barrier
    set: {layers.0.thickness: 6 in, layers.1: {<<: *clay, permeability: 1e-7 cm/s}}
    vary: layers.0.permeability
    watch: natural_soil.verdict
    try: [[1e-4 cm/s, suitable], [1.01e-4 cm/s, unsuitable]]
  - name: A high-calcium clay lower down ends it until it is tested
    set: {layers.0.thickness: 1 ft, layers.1: {<<: *clay, high_calcium: yes}}
    vary: layers.1.permeability
    watch: natural_soil.verdict
    expect: {note.consider.problem_soil: yes}
    try: [["", unsuitable], [1e-7 cm/s, suitable]]
  - name: A weak layer below rock ends nothing
    set: {ground.depth_to_bedrock: 4 ft, layers.1: &sand {thickness: 9 ft, fines: 3 %, plasticity_index: NP, clay: 1 %}}
    expect: {natural_soil.barrier_end: none, layers.1.over_rock: 0 ft}
  - name: Only the first weak layer is named
    set: {layers: [{<<: *clay, blocky: yes}, *sand]}
    expect: {natural_soil.barrier_end: blocky}
  - name: Sound rock of no stated depth lies below the layers
    set: {ground.depth_to_bedrock: ""}
    expect: {recommendation: natural_soil, natural_soil.barrier: 4 ft, compacted_clay.thickness: 12 in}
  - name: The two conditions on the soil look through the top 2 ft
    set: {layers.1: *sand}
    vary: layers.0.thickness
    watch: note.consider.group_i
    try: [[1.99 ft, yes], [2 ft, never]]
  - name: So does the one on problem soils
    set: {layers.1: {<<: *clay, blocky: yes}}
    vary: layers.0.thickness
    watch: note.consider.problem_soil
    try: [[1.99 ft, yes], [2 ft, never]]

  - name: A test under the top 2 ft leaves the screen alone
    set: {pond.liquid_depth: 12 ft, layers.1: {<<: *clay, permeability: 5e-5 cm/s}}
    vary: layers.0.thickness
    watch: natural_soil.passes_screen
    try: [[2 ft, yes], [1.99 ft, no]]
  - name: A compacted test over 1e-6 cm/s ends the screen and the cautious value
    vary: layers.0.compacted_permeability
    watch: natural_soil.verdict
    try: [[1e-6 cm/s, suitable], [1.01e-6 cm/s, 1.54e-6 cm/s, undetermined], [1.55e-6 cm/s, unsuitable]]
  - name: A compacted test over 1e-4 cm/s ends the hopeful barrier
    set: {limits.specific_discharge: 1e-3 cm/s}
    vary: layers.0.compacted_permeability
    watch: natural_soil.verdict
    try: [[1e-4 cm/s, undetermined], [1.01e-4 cm/s, unsuitable]]
  - name: The screen is never used over karst
    set: {pond.liquid_depth: 12 ft, layers.0.thickness: 2 ft, ground.bedrock: karst, limits.karst_cover: 20 ft}
    expect: {natural_soil.verdict: undetermined}
  - name: Until it is tested, nothing bounds the seepage of a silt
    set: {layers.0.plasticity_index: 10}
    expect: {natural_soil.specific_discharge: 161.6 gal/acre/day or more, soil.worth_testing: yes}
  # 3e-3 cm/s × 19 / 9
  - name: Nor that of a sand
    set: {layers: [*sand]}
    expect: {natural_soil.specific_discharge: 6.333e-3 cm/s or more, soil.worth_testing: no value}
  - name: Only untested layers of the barrier are asked for
    set: {ground.sensitive_aquifer: yes, layers: [{<<: *clay, thickness: 1 ft, permeability: 5e-6 cm/s}, *clay, *sand, *clay]}
    expect: {missing: [layers.1.permeability], soil.worth_testing: no value}

  # 2 ft: 12 / (2 / 1e-7). With the silt: 22 / (2 / 1e-7 + 10 / 5e-5), which is more.
  - name: The least seepage counts
    set: {layers: [{<<: *clay, thickness: 2 ft, permeability: 1e-7 cm/s}, {<<: *clay, thickness: 10 ft, permeability: 5e-5 cm/s}]}
    expect: {natural_soil.specific_discharge: 6e-7 cm/s, layers.1.cautious.seepage: 1.089e-6 cm/s,
             note.natural_soil.looser_over_tighter: never}
  - name: No layer is credited below 5e-8 cm/s
    vary: layers.0.permeability
    watch: natural_soil.specific_discharge
    try: [[1e-9 cm/s, 5e-8 cm/s, 1.75e-7 cm/s], [6e-8 cm/s, 2.1e-7 cm/s]]
  # 15 / (1 / 2e-5 + 4 / 1e-7), and 15.01 / (1.01 / 2e-5 + 4 / 1e-5).
  - name: More than 1 ft of leaky soil over a clay
    set: {layers: [{<<: *clay, permeability: 2e-5 cm/s}, {<<: *clay, permeability: 1e-7 cm/s}]}
    vary: layers.0.thickness
    watch: natural_soil.specific_discharge
    expect: {note.natural_soil.looser_over_tighter: yes}
    try: [[1 ft, 3.745e-7 cm/s], [1.01 ft, 3.332e-5 cm/s]]
  # 18 / (4 / 1e-5 + 4 / 1e-7), and 18 / (4 / 1.01e-5 + 4 / 1e-5).
  - name: Soil is leaky over 1e-5 cm/s
    set: {layers.1: {<<: *clay, permeability: 1e-7 cm/s}}
    vary: layers.0.permeability
    watch: natural_soil.specific_discharge
    try: [[1e-5 cm/s, 4.455e-7 cm/s], [1.01e-5 cm/s, 2.261e-5 cm/s]]
  # 12 / (2 / 1e-7). With 1.99 ft: 15.99 / (1.99 / 1e-6 + 4 / 2e-6).
  - name: A thin skin of clay
    set: {layers: [{<<: *clay, permeability: 1e-7 cm/s}, {<<: *clay, permeability: 2e-6 cm/s}]}
    vary: layers.0.thickness
    watch: natural_soil.specific_discharge
    try: [[2 ft, 6e-7 cm/s], [1.99 ft, 4.008e-6 cm/s]]
  # 15 / (1 / 1e-7 + 4 / 1e-6), and 15 / (1 / 1e-6 + 4 / 1.01e-6).
  - name: Soil is tight at 1e-6 cm/s
    set: {layers: [{<<: *clay, thickness: 1 ft, permeability: 1e-7 cm/s}, *clay]}
    vary: layers.1.permeability
    watch: natural_soil.specific_discharge
    try: [[1e-6 cm/s, 1.071e-6 cm/s], [1.01e-6 cm/s, 3.024e-6 cm/s]]

  # Method A: 2e-6 × 10 / (5.413e-6 - 2e-6) = 5.86 ft.
  - name: How much more a deeper boring must prove
    set: {layers.0.permeability: 2e-6 cm/s}
    vary: ground.depth_to_bedrock
    watch: note.natural_soil.deeper_boring_could_pass
    expect: {natural_soil.further_depth: 1.86 ft, natural_soil.depth_to_prove: 5.86 ft, natural_soil.verdict: unsuitable}
    try: [[5.9 ft, "", yes], [5.8 ft, never]]
  # 1e-6 × 10 / (2e-6 - 1e-6) = 10 ft.
  - name: The same for a tight soil
    set: {layers.0.permeability: 1e-6 cm/s, limits.specific_discharge: 2e-6 cm/s}
    expect: {natural_soil.further_depth: 6 ft}
  - name: A thin skin need only reach 2 ft
    set: {limits.specific_discharge: 2e-6 cm/s,
          layers: [{<<: *clay, thickness: 1 ft, permeability: 5e-6 cm/s}, {<<: *clay, thickness: 1.5 ft, permeability: 1e-7 cm/s}]}
    expect: {natural_soil.further_depth: 0.5 ft}
  - name: No depth of a soil that is too permeable would do
    vary: layers.0.permeability
    watch: note.natural_soil.deeper_boring_could_pass
    try: [[6e-6 cm/s, 1e-7 cm/s, never]]
  - name: A deeper boring does not mend the sides
    set: {layers.0.permeability: 2e-6 cm/s, ground.permeable_sides: yes}
    expect: {note.natural_soil.deeper_boring_could_pass: never}
  - name: Nor karst
    set: {layers.0.permeability: 2e-6 cm/s, ground.bedrock: karst}
    expect: {note.natural_soil.deeper_boring_could_pass: never}
  - name: Nor the law
    set: {layers.0.permeability: 2e-6 cm/s}
    suppose: {jurisdiction.requires_liner: yes}
    expect: {note.natural_soil.deeper_boring_could_pass: never}
  - name: Soil described below the top of rock is credited with nothing
    set: {layers.1: *clay, ground.depth_to_bedrock: 4 ft}
    expect: {layers.1.cautious.credited: no value, natural_soil.cautious.barrier: 4 ft}
