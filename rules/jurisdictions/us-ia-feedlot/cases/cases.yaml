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
  - name: A liner at 1/16 in/day, with no credit for sealing
    set: {limits.manure_sealing_credit: yes, pond.liquid_depth: 6 ft}
    expect: {recommendation: compacted_clay, limit.specific_discharge: 1697 gal/acre/day, bentonite.minimum_thickness: 12 in,
             note.ia.tile_search: yes, note.ia.floodplain: no}
  - name: Depth to bedrock
    set: {layers.0.thickness: 3 ft}
    vary: ground.depth_to_bedrock
    watch: recommendation
    try: [[3.99 ft, 1.2 m, relocate], [4 ft, 1.2192 m, 4.01 ft, compacted_clay]]
  - name: Bedrock within 4 ft of the underside of a 12 in liner
    set: {layers.0.thickness: 3 ft}
    vary: ground.depth_to_bedrock
    watch: note.ia.rock_under_liner
    try: [[4 ft, 4.99 ft, yes], [3.99 ft, 5 ft, no]]
  - name: A floor under the water table
    vary: ground.depth_to_water_table
    watch: recommendation
    try: [[-4.01 ft, -1.25 m, relocate], [-4 ft, -1.2192 m, -3.99 ft, compacted_clay]]
  - name: The perimeter drain
    vary: ground.depth_to_water_table
    watch: note.ia.perimeter_drain
    try: [[1.99 ft, 0.6 m, yes], [2 ft, 0.6096 m, 2.01 ft, never], [1 to 3 ft, may apply]]
  - name: A floodplain
    set: {ground.floodplain: yes}
    expect: {note.ia.floodplain: yes}
