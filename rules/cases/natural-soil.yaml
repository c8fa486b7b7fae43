# Seepage figures are worked by hand from v = k (H + d) / d, at 9.237e8 gal/acre/day for 1 cm/s.
format: 1
site:
  pond: {liquid_depth: 10 ft}
  waste: {animal: dairy}
  ground: {bedrock: sound, depth_to_bedrock: 30 ft, sensitive_aquifer: no, permeable_sides: no}
  layers:
    - {thickness: 4 ft, fines: 65 %, plasticity_index: 18, clay: 25 %, high_calcium: no, blocky: no}
  borrow: none
cases:
  - name: The screen, at its edge
    set: {pond.liquid_depth: 12 ft, layers.0.thickness: 2 ft}
    expect:
      recommendation: natural_soil
      natural_soil.specific_discharge: 323.3 to 6466 gal/acre/day
      note.natural_soil.estimate_above_limit: yes
      missing: []
  - name: The estimate against the limit, where the screen passes
    set: {layers.0.thickness: 2 ft}
    vary: pond.liquid_depth
    watch: note.natural_soil.estimate_above_limit
    try: [[8.8 ft, no], [8.9 ft, yes], [13 ft, no]]
  - name: Liquid depth for the screen
    set: {layers.0.thickness: 2 ft}
    vary: pond.liquid_depth
    watch: natural_soil.verdict
    try: [[11.9 ft, 3.65 m, suitable], [12 ft, 3.6576 m, suitable], [12.1 ft, 3.66 m, undetermined],
          [10 to 13 ft, undetermined]]
  - name: Thickness for the screen
    set: {pond.liquid_depth: 12 ft, layers.1: {thickness: 3 ft, fines: 3 %, plasticity_index: NP, blocky: no}}
    vary: layers.0.thickness
    watch: natural_soil.verdict
    try: [[1.99 ft, 0.6 m, unsuitable], [2 ft, 609.6 mm, suitable], [2.01 ft, 0.61 m, suitable]]
  - name: The blanket may be several layers, but is broken by any other soil
    set:
      layers:
        - {thickness: 1 ft, fines: 65 %, plasticity_index: 18, high_calcium: no, blocky: no}
        - {thickness: 1.5 ft, fines: 80 %, plasticity_index: 35, high_calcium: no, blocky: no}
        - {thickness: 2 ft, fines: 65 %, plasticity_index: 18, high_calcium: no, blocky: no}
    vary: layers.1.plasticity_index
    watch: natural_soil.blanket
    try: [[35, 4.5 ft], [10, 1 ft]]
  - name: A stated limit calls for the computation
    set: {pond.liquid_depth: 12 ft, layers.0.thickness: 2 ft, limits.specific_discharge: 5000 gal/acre/day}
    expect: {recommendation: undetermined, fallback: compacted_clay, missing: [layers.0.permeability]}
  - name: A measurement calls for the computation
    set: {pond.liquid_depth: 12 ft, layers.0.thickness: 2 ft, layers.0.permeability: 1e-6 cm/s}
    expect: {natural_soil.specific_discharge: 6466 gal/acre/day, recommendation: compacted_clay}
  - name: Seepage against the limit, at a gradient of exactly 3.5
    set: {limits.specific_discharge: 3.5e-6 cm/s}
    vary: layers.0.permeability
    watch: natural_soil.verdict
    try: [[0.99e-6 cm/s, 0.0028 ft/day, suitable], [1e-6 cm/s, 1e-8 m/s, suitable],
          [1.01e-6 cm/s, 0.0029 ft/day, unsuitable]]
  # 1e-6 cm/s through 4 ft meets the limit of 5.413e-6 cm/s under 17.65 ft.
  - name: Untested group IV is taken at 1e-6 cm/s, like group III
    set: {layers.0.plasticity_index: 35}
    vary: pond.liquid_depth
    watch: natural_soil.verdict
    try: [[17.6 ft, suitable], [17.7 ft, undetermined]]
  - name: Seepage runs from the hopeful value to the cautious one
    set: {pond.liquid_depth: 20 ft}
    expect: {natural_soil.specific_discharge: 277.1 to 5542 gal/acre/day, missing: [layers.0.permeability]}
  - name: Untested group II waits for a test, even where the estimate fails
    set: {layers.0.plasticity_index: 10, layers.0.compacted_permeability: 1e-7 cm/s}
    expect: {natural_soil.verdict: undetermined, missing: [layers.0.permeability], note.consider.problem_soil: yes}
  - name: Tested group II may pass
    set: {layers.0.plasticity_index: 10, layers.0.permeability: 1e-6 cm/s}
    expect: {recommendation: natural_soil, note.consider.problem_soil: yes}
  - name: A sensitive aquifer calls for a test
    set: {ground.sensitive_aquifer: yes}
    vary: layers.0.permeability
    watch: natural_soil.verdict
    expect: {note.consider.sensitive_aquifer: yes}
    try: [["", undetermined], [1e-7 cm/s, suitable]]
  - name: Depth of the boring
    set: {layers.0.permeability: 1e-8 cm/s}
    vary: layers.0.thickness
    watch: natural_soil.verdict
    try: [[1.99 ft, 0.6 m, undetermined], [2 ft, 0.6096 m, suitable], [2.01 ft, 0.61 m, suitable]]
  - name: A shallow boring asks for the next layer
    set: {layers.0.thickness: 1 ft}
    expect: {missing: [layers.1.thickness]}
  - name: A deeper boring is asked for only where rock leaves room for a barrier
    set: {layers.0.thickness: 1 ft, layers.0.permeability: 1e-8 cm/s}
    vary: ground.depth_to_bedrock
    watch: natural_soil.verdict
    try: [[1 ft, 0.3048 m, 1.99 ft, unsuitable], [2 ft, 0.61 m, "", undetermined]]
  - name: Fractured rock under the floor
    set: {ground.bedrock: fractured, layers.0.permeability: 1e-8 cm/s}
    vary: ground.depth_to_bedrock
    watch: natural_soil.verdict
    try: [[1.99 ft, 0.6 m, unsuitable], [2 ft, 0.6096 m, suitable], [2.01 ft, 0.61 m, suitable], ["", undetermined]]
  - name: Group I fails whatever was measured
    set: {layers.0: {thickness: 9 ft, fines: 10 %, plasticity_index: NP, permeability: 1e-8 cm/s}}
    expect: {natural_soil.verdict: unsuitable, note.consider.group_i: yes, note.consider.problem_soil: no}
  - name: A blocky soil fails whatever was measured
    set: {layers.0.blocky: yes, layers.0.permeability: 1e-8 cm/s}
    expect: {recommendation: compacted_clay, note.consider.problem_soil: yes, natural_soil.blanket: 0 ft}
  - name: A high-calcium clay passes only on a test
    set: {layers.0.high_calcium: yes}
    vary: layers.0.permeability
    watch: natural_soil.verdict
    expect: {note.consider.problem_soil: yes}
    try: [["", unsuitable], [1e-7 cm/s, suitable]]
  - name: Permeable sides
    set: {ground.permeable_sides: yes}
    expect: {recommendation: compacted_clay}
  # 4 ft at 1e-6 cm/s over 4 ft of group III: k is 8 / (4/1e-6 + 4/5e-8) at best, and 8 / (4/1e-6) at worst.
  - name: A blocky lower layer may offer no resistance
    set:
      layers.0.permeability: 1e-6 cm/s
      layers.1: {thickness: 4 ft, fines: 65 %, plasticity_index: 18, high_calcium: no, blocky: yes, permeability: 1e-7 cm/s}
    expect: {natural_soil.permeability: 9.524e-8 to 2e-6 cm/s}
  - name: So may an untested high-calcium one
    set:
      layers.0.permeability: 1e-6 cm/s
      layers.1: {thickness: 4 ft, fines: 65 %, plasticity_index: 18, high_calcium: yes, blocky: no}
    expect: {natural_soil.permeability: 9.524e-8 to 2e-6 cm/s}
  - name: A plain clay site raises none of the four conditions
    expect: {note.consider.sensitive_aquifer: no, note.consider.thin_soil_over_rock: no, note.consider.group_i: no,
             note.consider.problem_soil: no}
  - name: Rock close under the floor
    set: {layers.0.thickness: 1 ft}
    vary: ground.depth_to_bedrock
    watch: note.consider.thin_soil_over_rock
    try: [[1.99 ft, 0.6 m, yes], [2 ft, 0.6096 m, no], [2.01 ft, 0.61 m, no]]
  - name: Sound rock of no stated depth lies below the layers, so a thick clay raises no doubt
    set: {ground.depth_to_bedrock: "", ground.bedrock: sound}
    expect: {note.consider.thin_soil_over_rock: no}
  - name: Little tight soil over rock
    set: {ground.depth_to_bedrock: 4 ft, layers.1: {thickness: 3 ft, fines: 3 %, plasticity_index: NP}}
    vary: layers.0.thickness
    watch: note.consider.thin_soil_over_rock
    try: [[1 ft, 1.99 ft, 0.6 m, yes], [2 ft, 0.6096 m, no], [2.01 ft, 0.61 m, no]]
  - name: A jurisdiction may demand a liner
    suppose: {jurisdiction.requires_liner: yes}
    expect: {recommendation: compacted_clay, note.natural_soil.estimate_above_limit: no}
