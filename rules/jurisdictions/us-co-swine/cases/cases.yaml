# 1e-6 cm/s of seepage is 924 gal/acre/day (table 10D-6). A failed check leaves the recommendation alone.
format: 1
site:
  pond: {liquid_depth: 10 ft}
  waste: {animal: swine}
  ground: {bedrock: sound, depth_to_bedrock: 30 ft, depth_to_water_table: 20 ft, sensitive_aquifer: no,
           permeable_sides: yes, floodplain: no}
  layers:
    - {thickness: 4 ft, fines: 65 %, plasticity_index: 18, clay: 25 %, high_calcium: no, blocky: no}
  borrow: none
cases:
  - name: The limit takes no credit, and no open-lot approval
    set: {limits.manure_sealing_credit: yes, limits.open_lot_runoff: yes}
    vary: ground.co_state_trust_land
    watch: limit.specific_discharge
    expect: {note.co_swine.permit: yes, note.co_swine.monitoring: yes, note.co_swine.built_liner: yes}
    try: [[no, "", 924 gal/acre/day], [yes, 92.4 gal/acre/day]]
  # At 5e-8 cm/s under 10 ft of liquid, 1 ft of clay passes 5.5e-7 cm/s. To pass 1e-7 cm/s it would need 10 ft.
  - name: No clay liner is tight enough for state trust land
    vary: ground.co_state_trust_land
    watch: recommendation
    try: [[no, compacted_clay], [yes, synthetic]]
  - name: Land of which nothing is said
    vary: ground.co_state_trust_land
    watch: note.co_swine.trust_land_not_known
    try: [["", yes], [yes, no, never]]
  - name: Other animals
    vary: waste.animal
    watch: note.co_swine.other_animals
    try: [[dairy, yes], [swine, never]]
  - name: Ground water
    vary: ground.depth_to_water_table
    watch: note.co_swine.ground_water
    expect: {recommendation: compacted_clay}
    try: [[9.99 ft, 10 ft, 3.048 m, yes], [10.01 ft, never], ["", may apply]]
  - name: Ground water under a 12 in liner
    vary: ground.depth_to_water_table
    watch: note.co_swine.ground_water_under_liner
    expect: {compacted_clay.thickness: 12 in}
    try: [[10 ft, 11.01 ft, never], [10.01 ft, 10.99 ft, 11 ft, yes]]
  - name: A private well
    vary: setbacks.private_well
    watch: note.co_swine.private_well
    expect: {recommendation: compacted_clay}
    try: [[149.9 ft, 150 ft, 45.72 m, yes], [150.1 ft, none, never], ["", may apply]]
  - name: A community well
    vary: setbacks.public_well
    watch: note.co_swine.public_well
    try: [[299.9 ft, 300 ft, yes], [300.1 ft, none, never], ["", may apply]]
  - name: Surface water
    vary: setbacks.surface_water
    watch: note.co_swine.surface_water
    try: [[49.9 ft, 50 ft, 15.24 m, yes], [50.1 ft, 199 ft, none, never], ["", may apply]]
  - name: A reservoir downhill
    vary: setbacks.co_reservoir
    watch: note.co_swine.reservoir
    try: [[299.9 ft, 300 ft, yes], [300.1 ft, none, never], ["", may apply]]
  - name: A reservoir is in question only where surface water is near
    vary: setbacks.surface_water
    watch: note.co_swine.reservoir
    try: [[299.9 ft, 300 ft, may apply], [300.1 ft, none, never]]
  - name: A near reservoir blocks, whatever is said of surface water
    set: {setbacks.co_reservoir: 200 ft}
    vary: setbacks.surface_water
    watch: note.co_swine.reservoir
    try: [[401 ft, none, "", yes]]
  - name: A reservoir that is the nearest water
    set: {setbacks.co_reservoir: 200 ft, setbacks.surface_water: 200 ft}
    expect: {note.co_swine.reservoir: yes, note.co_swine.surface_water: never}
  - name: A floodplain
    vary: ground.floodplain
    watch: note.co_swine.floodplain
    try: [[yes, yes], [no, never], ["", may apply]]
  - name: Freeboard
    vary: pond.freeboard
    watch: note.co_swine.freeboard
    try: [[1.99 ft, 0.6 m, yes], [2 ft, 2.01 ft, never], ["", may apply]]
