# Nationally, this site needs no liner.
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
  - name: Depth to the water table
    vary: ground.depth_to_water_table
    watch: recommendation
    expect: {note.ia.department_approves_lining: yes}
    try: [[1.99 ft, 0.6 m, synthetic], [2 ft, 0.6096 m, 2.01 ft, natural_soil], ["", undetermined]]
  - name: A floor in the water table
    vary: ground.depth_to_water_table
    watch: note.ia.lower_the_water
    try: [[-0.05 ft, 0 ft, yes], [0.05 ft, never], [-1 to 1 ft, may apply]]
  - name: The exception over karst is reported, and not applied
    set: {ground.bedrock: karst, ground.can_relocate: no}
    vary: ground.depth_to_bedrock
    watch: note.ia.karst_exception
    expect: {recommendation: concrete}
    try: [[24.9 ft, 7.6 m, no], [25 ft, 7.62 m, 25.1 ft, yes]]
  - name: Sound rock needs no exception
    set: {ground.depth_to_bedrock: 10 ft}
    expect: {note.ia.karst_exception: no, recommendation: natural_soil}
  - name: Iowa's ban stands under a designer's thinner cover
    set: {ground.bedrock: karst, limits.karst_cover: 10 ft}
    vary: ground.depth_to_bedrock
    watch: synthetic.verdict
    expect: {note.ia.karst_exception: never}
    try: [[24.9 ft, unsuitable], [25 ft, suitable]]
