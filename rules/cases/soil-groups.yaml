# Each case changes the site below with 'set', and says what to expect. docs/rules.md has the format.
format: 1
site:
  pond: {liquid_depth: 10 ft}
  waste: {animal: dairy}
  ground: {bedrock: sound, depth_to_bedrock: 30 ft, sensitive_aquifer: no, permeable_sides: no}
  layers:
    - {thickness: 4 ft, fines: 65 %, plasticity_index: 18, clay: 25 %, high_calcium: no, blocky: no}
  borrow: none
cases:
  - name: Fines part group I from group II
    set: {layers.0.plasticity_index: 4, layers.0.clay: 2 %}
    vary: layers.0.fines
    watch: soil.group
    try: [[19.9 %, I], [20 %, II], [20.1 %, II], [10 to 30 %, I or II]]
  - name: Fines part group II from group III
    set: {layers.0.clay: 2 %}
    vary: layers.0.fines
    watch: soil.group
    try: [[19.9 %, II], [20 %, III], [20.1 %, III]]
  - name: Fines part group II from group IV
    set: {layers.0.clay: 2 %, layers.0.plasticity_index: 35}
    vary: layers.0.fines
    watch: soil.group
    try: [[19.9 %, II], [20 %, IV], [20.1 %, IV]]
  - name: Fines in the gap between the printed groups
    set: {layers.0.clay: 2 %, layers.0.plasticity_index: 15.5}
    vary: layers.0.fines
    watch: soil.group
    try: [[19.9 %, II], [20 %, II], [20.1 %, II]]
  - name: Plasticity of a coarse soil
    set: {layers.0.fines: 10 %, layers.0.clay: 2 %}
    vary: layers.0.plasticity_index
    watch: soil.group
    try: [[NP, I], [4.9, I], [5, II], [5.1, II], [40, II]]
  - name: Plasticity of a fine soil
    vary: layers.0.plasticity_index
    watch: soil.group
    try: [[14.9, II], [15, II], [15.1, II], [15.9, II], [16, III], [16.1, III], [29.9, III], [30, III], [30.1, IV],
          [20 to 40, III or IV]]
  - name: The PI follows from the limits
    set: {layers.0.plasticity_index: "", layers.0.liquid_limit: 45}
    vary: layers.0.plastic_limit
    watch: soil.plasticity
    try: [[20, 25], [45, 0], [NP, 0], [0.1, 44.9], ["", undetermined]]
  - name: A plastic limit alone gives no PI
    set: {layers.0.plasticity_index: "", layers.0.plastic_limit: 20}
    expect: {soil.group: II or III or IV, recommendation: undetermined}
  - name: Table 10D-4, fine soils
    vary: layers.0.plasticity_index
    watch: soil.group_permeability
    try: [[10, 5e-6 to 5e-4 cm/s], [18, 5e-8 to 1e-6 cm/s], [35, 1e-9 to 1e-7 cm/s]]
  - name: Table 10D-4, group I
    set: {layers.0.fines: 3 %, layers.0.clay: 1 %, layers.0.plasticity_index: NP}
    expect: {soil.group_permeability: 3e-3 to 2 cm/s}
  - name: Calcium matters only in groups III and IV
    set: {layers.0.high_calcium: yes}
    vary: layers.0.plasticity_index
    watch: soil.flocculated
    try: [[10, no], [18, yes], [35, yes]]

  - name: Clay against fines
    vary: layers.0.clay
    watch: refused
    try: [[64.9 %, no], [65 %, no], [65.1 %, layers.0.clay], [60 to 70 %, no]]
  - name: Gravel against fines
    vary: layers.0.gravel
    watch: refused
    try: [[34.9 %, no], [35 %, no], [35.1 %, layers.0.gravel]]
  - name: Plastic against liquid limit
    set: {layers.0.plasticity_index: "", layers.0.liquid_limit: 30}
    vary: layers.0.plastic_limit
    watch: refused
    try: [[29.9, no], [30, no], [30.1, layers.0.plastic_limit]]
  - name: PI against the liquid limit
    vary: layers.0.liquid_limit
    watch: refused
    try: [[17.9, layers.0.plasticity_index], [18, no], [18.1, no]]
  - name: PI against both limits
    set: {layers.0.liquid_limit: 40}
    vary: layers.0.plastic_limit
    watch: refused
    try: [[20.95, layers.0.plasticity_index], [21, no], [23, no], [23.05, layers.0.plasticity_index], [NP, no]]
  - name: Layers that reach below the bedrock
    vary: ground.depth_to_bedrock
    watch: note.doubtful.layers_below_bedrock
    try: [[46.95 in, 1.19 m, yes], [47 in, 1.1938 m, no], [4.1 ft, 1.25 m, no]]
  # The limit is 5.413e-6 cm/s. Seepage is 1.2e-6 × 14 / 4 = 4.2e-6 through the layer, and 1.2e-6 × (10 + d) / d
  # through the d ft above the rock, which meets the limit from d = 2.848 ft.
  - name: Soil below fractured rock cannot be what passes a site
    set: {ground.bedrock: fractured, layers.0.permeability: 1.2e-6 cm/s}
    vary: ground.depth_to_bedrock
    watch: natural_soil.verdict
    try: [[1 ft, 2 ft, 2.8 ft, unsuitable], [2.9 ft, 4 ft, suitable]]
  - name: Nor can soil below sound rock
    set: {ground.depth_to_bedrock: 2 ft, layers.0.permeability: 1.2e-6 cm/s}
    expect: {natural_soil.verdict: unsuitable, note.doubtful.layers_below_bedrock: yes}
