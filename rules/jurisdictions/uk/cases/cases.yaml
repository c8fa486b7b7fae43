# The limit is on permeability, not on seepage.
format: 1
site:
  pond: {liquid_depth: 10 ft}
  waste: {animal: dairy}
  ground: {bedrock: sound, depth_to_bedrock: 30 ft, depth_to_water_table: 20 ft, sensitive_aquifer: no,
           permeable_sides: no, floodplain: no}
  layers:
    - {thickness: 4 ft, fines: 65 %, plasticity_index: 18, clay: 25 %, high_calcium: no, blocky: no}
  borrow: none
cases:
  - name: Permeability of the natural soil
    vary: layers.0.permeability
    watch: natural_soil.verdict
    expect: {note.uk.secondary_source: yes}
    try: [[0.99e-9 m/s, 1e-9 m/s, 1e-7 cm/s, suitable], [1.01e-9 m/s, unsuitable], ["", undetermined]]
  - name: Thickness of the natural soil
    set: {layers.0.permeability: 1e-10 m/s, layers.1: {thickness: 5 cm, fines: 3 %, plasticity_index: NP, blocky: no}}
    vary: layers.0.thickness
    watch: natural_soil.verdict
    try: [[0.95 m, 0.99 m, 3.2 ft, unsuitable], [1 m, 1.01 m, 3.3 ft, suitable], [0.94 m, undetermined]]
  - name: A shallow boring, with or without rock
    set: {layers.0.permeability: 1e-10 m/s, layers.0.thickness: 0.8 m}
    vary: ground.depth_to_bedrock
    watch: natural_soil.verdict
    try: [[0.8 m, unsuitable], [0.81 m, undetermined]]
  - name: A boring just deep enough
    set: {layers.0.permeability: 1e-10 m/s}
    vary: layers.0.thickness
    watch: natural_soil.verdict
    try: [[0.99 m, undetermined], [1 m, suitable]]
  # 1e-6 cm/s × (8 + 2) / 2 is 4,618 gal/acre/day, and with 12 ft it is 6,465, against 5,000.
  - name: A shallow boring in soil that the computation fails
    set: {layers.0.permeability: 1e-6 cm/s, layers.0.thickness: 2 ft}
    vary: pond.liquid_depth
    watch: natural_soil.verdict
    try: [[8 ft, undetermined], [12 ft, unsuitable]]
  - name: A liner is 1 m in whole lifts, and is tested to 1e-9 m/s
    set: {ground.permeable_sides: yes}
    expect: {recommendation: compacted_clay, compacted_clay.thickness: 42 in, compacted_clay.test_permeability: 1e-9 m/s}
  - name: Permeability of a liner
    vary: layers.0.compacted_permeability
    watch: compacted_clay.verdict
    try: [[1e-9 m/s, suitable], [1.01e-9 m/s, unsuitable]]
  - name: Group IV is not passed on its estimate
    set: {layers.0.plasticity_index: 35}
    expect: {natural_soil.verdict: undetermined, missing: [layers.0.permeability]}
  - name: Tight soil under a sand does not count
    set:
      layers: [&tight {thickness: 0.7 m, fines: 65 %, plasticity_index: 18, blocky: no, permeability: 1e-10 m/s},
               {thickness: 5 cm, fines: 3 %, plasticity_index: NP}, *tight]
    expect: {natural_soil.uk_barrier: 0.7 m, natural_soil.verdict: unsuitable}
  - name: A shallow boring with no depth to rock
    set: {layers.0.permeability: 1e-10 m/s, layers.0.thickness: 0.8 m, ground.depth_to_bedrock: ""}
    expect: {natural_soil.verdict: undetermined, missing: [ground.depth_to_bedrock, layers.1.thickness]}
