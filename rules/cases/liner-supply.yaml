# Under 10 ft of liquid, every untested liner is 12 in thick.
format: 1
site:
  pond: {liquid_depth: 10 ft}
  waste: {animal: dairy}
  ground: {bedrock: sound, depth_to_bedrock: 30 ft, depth_to_water_table: 20 ft, sensitive_aquifer: no, permeable_sides: no}
  layers:
    - &clay {thickness: 4 ft, fines: 65 %, plasticity_index: 18, clay: 25 %, high_calcium: no, blocky: no}
  borrow: none
cases:
  - name: Several thin layers make one run
    set:
      layers: [{<<: *clay, thickness: 5 in}, {<<: *clay, thickness: 5 in}, *clay,
               &sand {thickness: 9 ft, fines: 3 %, plasticity_index: NP, clay: 1 %, blocky: no}]
    vary: layers.2.thickness
    watch: compacted_clay.verdict
    try: [[2 in, suitable], [1.9 in, unsuitable]]
  # 6e-7 cm/s needs 18 in.
  - name: The design is the thinnest that a run supplies
    set: {layers: [{<<: *clay, thickness: 1 ft, compacted_permeability: 6e-7 cm/s}, {<<: *clay, compacted_permeability: 1e-7 cm/s}, *sand]}
    vary: layers.1.thickness
    watch: compacted_clay.thickness
    try: [[12 in, 12 in], [11 in, 6 in, 18 in]]
  - name: The loosest soil of the run sets the permeability
    set:
      layers: [{<<: *clay, thickness: 6 in, compacted_permeability: 1e-7 cm/s}, {<<: *clay, compacted_permeability: 3e-7 cm/s}]
    expect: {compacted_clay.design_permeability: 3e-7 cm/s, compacted_clay.tested: yes}
  - name: The last layer goes on only as far as rock
    set: {layers.0.thickness: 3 in}
    vary: ground.depth_to_bedrock
    watch: compacted_clay.verdict
    try: [[11.9 in, unsuitable], [12 in, suitable], ["", undetermined]]
  - name: With no depth to rock, that is what is asked
    set: {layers.0.thickness: 3 in, ground.depth_to_bedrock: "", ground.permeable_sides: yes}
    expect: {missing: [ground.depth_to_bedrock], fallback: synthetic}
  - name: A silt is asked for its test only if there is enough of it
    set: {ground.permeable_sides: yes, layers: [{<<: *sand, thickness: 1 ft}, &silt {<<: *clay, plasticity_index: 12}, *sand]}
    vary: layers.1.thickness
    watch: compacted_clay.verdict
    try: [[12 in, undetermined], [11.9 in, unsuitable]]
  - name: A silt that is too deep is not asked for its test
    set: {ground.permeable_sides: yes, layers: [*silt, *silt]}
    expect: {missing: [layers.0.compacted_permeability], compacted_clay.thickness: 12 in}
  - name: Clay that is sure comes before a silt that might do
    set: {layers: [{<<: *silt, thickness: 2 ft}, *clay]}
    expect: {compacted_clay.verdict: suitable, compacted_clay.dig_depth: 2 ft}
  - name: So does a borrow
    set: {layers: [*silt], borrow: {fines: 60 %, plasticity_index: 20, high_calcium: no, compacted_permeability: 6e-7 cm/s}}
    expect: {compacted_clay.soil: borrow, compacted_clay.thickness: 18 in}
  - name: A high-calcium clay, for the cases below
    set: {layers: [&calcium {<<: *clay, high_calcium: yes}]}
    expect: {recommendation: dispersant}

  - name: A run of clay as thick as its liner
    set: {layers: [*clay, *sand]}
    vary: layers.0.thickness
    watch: soil.compacted_clay.supply
    try: [[11.9 in, too_thin], [12 in, enough]]
  - name: A run of clay that starts within 3 ft
    set: {layers: [*sand, *clay]}
    vary: layers.0.thickness
    watch: layers.1.compacted_clay.supply
    expect: {soil.compacted_clay.supply: wrong_soil}
    try: [[3 ft, enough], [3.01 ft, 9 ft, too_deep]]
  - name: Soil above the clay is dug out
    set: {layers: [{<<: *sand, thickness: 6 in}, *clay, *clay]}
    expect: {compacted_clay.verdict: suitable, compacted_clay.dig_depth: 6 in, note.compacted_clay.dig_out: yes, note.compacted_clay.confirm_soil: never,
             soil.compacted_clay.used: no value, layers.1.compacted_clay.used: yes, layers.2.compacted_clay.used: no value}
  - name: The last layer of clay is taken to go on, if that is confirmed
    set: {layers: [*clay]}
    vary: layers.0.thickness
    watch: note.compacted_clay.confirm_soil
    expect: {compacted_clay.verdict: suitable, note.compacted_clay.dig_out: never}
    try: [[3 in, 11.9 in, yes], [12 in, never]]
  - name: A skin over the clay is dug out too
    set: {layers: [{<<: *sand, thickness: 0.5 in}, *clay]}
    expect: {note.compacted_clay.dig_out: yes}

  - name: A run of untested silt as thick as its liner
    set: {layers: [*silt, *sand]}
    vary: layers.0.thickness
    watch: soil.hoped_clay.supply
    try: [[11.9 in, too_thin], [12 in, enough]]
  - name: A run of untested silt that starts within 3 ft
    set: {layers: [*sand, *silt]}
    vary: layers.0.thickness
    watch: layers.1.hoped_clay.supply
    expect: {soil.hoped_clay.supply: wrong_soil}
    try: [[3 ft, enough], [3.01 ft, 9 ft, too_deep]]

  - name: A run of sand as thick as its liner
    set: {layers: [*sand, *clay]}
    vary: layers.0.thickness
    watch: soil.bentonite.supply
    try: [[11.9 in, too_thin], [12 in, enough]]
  - name: A run of sand that starts within 3 ft
    set: {layers: [*clay, *sand]}
    vary: layers.0.thickness
    watch: layers.1.bentonite.supply
    expect: {soil.bentonite.supply: wrong_soil}
    try: [[3 ft, enough], [3.01 ft, 9 ft, too_deep]]
  - name: Soil above the sand is dug out
    set: {layers: [{<<: *clay, thickness: 6 in}, *sand, *sand]}
    expect: {bentonite.verdict: suitable, bentonite.dig_depth: 6 in, note.bentonite.dig_out: yes, note.bentonite.confirm_soil: never,
             soil.bentonite.used: no value, layers.1.bentonite.used: yes, layers.2.bentonite.used: no value}
  - name: The last layer of sand is taken to go on, if that is confirmed
    set: {layers: [*sand]}
    vary: layers.0.thickness
    watch: note.bentonite.confirm_soil
    expect: {bentonite.verdict: suitable, note.bentonite.dig_out: never}
    try: [[3 in, 11.9 in, yes], [12 in, never]]
  - name: A skin over the sand is dug out too
    set: {layers: [{<<: *clay, thickness: 0.5 in}, *sand]}
    expect: {note.bentonite.dig_out: yes}

  - name: A run of high-calcium clay as thick as its liner
    set: {layers: [*calcium, *sand]}
    vary: layers.0.thickness
    watch: soil.dispersant.supply
    try: [[11.9 in, too_thin], [12 in, enough]]
  - name: A run of high-calcium clay that starts within 3 ft
    set: {layers: [*sand, *calcium]}
    vary: layers.0.thickness
    watch: layers.1.dispersant.supply
    expect: {soil.dispersant.supply: wrong_soil}
    try: [[3 ft, enough], [3.01 ft, 9 ft, too_deep]]
  - name: Soil above the high-calcium clay is dug out
    set: {layers: [{<<: *sand, thickness: 6 in}, *calcium, *calcium]}
    expect: {dispersant.verdict: suitable, dispersant.dig_depth: 6 in, note.dispersant.dig_out: yes, note.dispersant.confirm_soil: never,
             soil.dispersant.used: no value, layers.1.dispersant.used: yes, layers.2.dispersant.used: no value}
  - name: The last layer of high-calcium clay is taken to go on, if that is confirmed
    set: {layers: [*calcium]}
    vary: layers.0.thickness
    watch: note.dispersant.confirm_soil
    expect: {dispersant.verdict: suitable, note.dispersant.dig_out: never}
    try: [[3 in, 11.9 in, yes], [12 in, never]]
  - name: A skin over the high-calcium clay is dug out too
    set: {layers: [{<<: *sand, thickness: 0.5 in}, *calcium]}
    expect: {note.dispersant.dig_out: yes}
  - name: A failed trial with bentonite calls for another
    set: {layers: [{thickness: 9 ft, fines: 3 %, plasticity_index: NP}]}
    vary: layers.0.bentonite_test.permeability
    watch: note.bentonite.retest
    try: [[3e-6 cm/s, yes], [1e-7 cm/s, "", never]]
  - name: But not in a clay
    set: {layers: [{thickness: 9 ft, fines: 65 %, plasticity_index: 18, bentonite_test: {permeability: 3e-6 cm/s}}]}
    expect: {note.bentonite.retest: never}
  - name: Nor where the trial passed and bentonite is ruled out
    set: {limits.exclude: bentonite, layers: [{thickness: 9 ft, fines: 3 %, plasticity_index: NP, bentonite_test: {permeability: 1e-7 cm/s}}]}
    expect: {note.bentonite.retest: never}
