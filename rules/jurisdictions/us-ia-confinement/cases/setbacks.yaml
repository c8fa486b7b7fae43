# 459.310. Nationally this site needs no liner, and a broken setback does not change that.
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
  - name: A private well
    vary: setbacks.private_well
    watch: note.ia_confinement.private_well
    expect: {recommendation: natural_soil}
    try: [[999.9 ft, yes], [1000 ft, 1000.1 ft, none, never], ["", may apply]]
  - name: A public well
    vary: setbacks.public_well
    watch: note.ia_confinement.public_well
    expect: {recommendation: natural_soil}
    try: [[999.9 ft, yes], [1000 ft, 1000.1 ft, none, never], ["", may apply]]
  - name: A sinkhole
    vary: setbacks.sinkhole
    watch: note.ia_confinement.sinkhole
    expect: {recommendation: natural_soil}
    try: [[999.9 ft, yes], [1000 ft, 1000.1 ft, none, never], ["", may apply]]
  - name: An agricultural drainage well
    vary: setbacks.ia_drainage_well
    watch: note.ia_confinement.drainage_well
    expect: {recommendation: natural_soil}
    try: [[999.9 ft, yes], [1000 ft, 1000.1 ft, none, never], ["", may apply]]
  - name: Its surface intake
    vary: setbacks.ia_drainage_intake
    watch: note.ia_confinement.drainage_intake
    expect: {recommendation: natural_soil}
    try: [[499.9 ft, yes], [500 ft, 500.1 ft, none, never], ["", may apply]]
  - name: A water source
    vary: setbacks.surface_water
    watch: note.ia_confinement.surface_water
    expect: {recommendation: natural_soil}
    try: [[499.9 ft, yes], [500 ft, 500.1 ft, none, never], ["", may apply]]
  - name: A major water source
    vary: setbacks.ia_major_water
    watch: note.ia_confinement.major_water
    expect: {recommendation: natural_soil}
    try: [[999.9 ft, yes], [1000 ft, 1000.1 ft, none, never], ["", may apply]]
  - name: A designated wetland
    vary: setbacks.ia_wetland
    watch: note.ia_confinement.wetland
    expect: {recommendation: natural_soil}
    try: [[2499.9 ft, yes], [2500 ft, 2500.1 ft, none, never], ["", may apply]]
  - name: A major water source is in question only where surface water is near
    vary: setbacks.surface_water
    watch: note.ia_confinement.major_water
    try: [[999.9 ft, may apply], [1000 ft, 304.8 m, 1000.1 ft, none, never]]
  - name: A near major water source blocks, whatever is said of surface water
    set: {setbacks.ia_major_water: 800 ft}
    vary: setbacks.surface_water
    watch: note.ia_confinement.major_water
    try: [[1200 ft, none, "", yes]]
  - name: A drainage well area is left to the designer, however far the well
    set: {setbacks.ia_drainage_well: 5000 ft}
    expect: {note.ia_confinement.drainage_well_area: yes}
  - name: A major water source that is the nearest water
    set: {setbacks.ia_major_water: 800 ft, setbacks.surface_water: 800 ft}
    expect: {note.ia_confinement.major_water: yes, note.ia_confinement.surface_water: never}
  - name: A small operation is bound too
    set: {waste.animal_units: "100", setbacks.sinkhole: 900 ft}
    expect: {note.ia_confinement.sinkhole: yes}
  - name: A floodplain
    vary: ground.floodplain
    watch: note.ia_confinement.floodplain
    expect: {recommendation: natural_soil}
    try: [[yes, yes], [no, never], ["", may apply]]
  - name: A formed structure on karst
    vary: ground.bedrock
    watch: note.ia_confinement.formed_on_karst
    try: [[karst, yes], [sound, never]]
