# Nationally, this site needs no liner.
format: 1
site:
  pond: {liquid_depth: 10 ft}
  waste: {animal: swine, animal_units: 2000}
  ground: {bedrock: sound, depth_to_bedrock: 60 ft, depth_to_water_table: 40 ft, sensitive_aquifer: no,
           permeable_sides: no, floodplain: no}
  layers:
    - {thickness: 12 ft, fines: 65 %, plasticity_index: 18, clay: 25 %, high_calcium: no, blocky: no}
  borrow: none
cases:
  - name: Setbacks that are not answered leave the recommendation alone
    expect: {recommendation: natural_soil, note.ks.surface_water: may apply, note.ks.private_well: may apply,
             note.ks.public_well: may apply, note.ks.oil_and_gas_wells: yes}
  - name: The setback from surface water, by size
    vary: waste.animal_units
    watch: ks.water_setback
    try: [[999, 999.9, 100 ft], [1000, 1001, 3724, 250 ft], [3724.5, 3725, 3726, 500 ft]]
  - name: Surface water
    expect: {recommendation: natural_soil}
    vary: setbacks.surface_water
    watch: note.ks.surface_water
    try: [[249 ft, yes], [250 ft, 76.2 m, 251 ft, none, never]]
  - name: Surface water, with no size
    set: {waste.animal_units: ""}
    vary: setbacks.surface_water
    watch: note.ks.surface_water
    try: [[99 ft, yes], [100 ft, 499 ft, may apply], [500 ft, never]]
  - name: A private well
    vary: setbacks.private_well
    watch: note.ks.private_well
    try: [[249 ft, yes], [250 ft, 251 ft, never]]
  - name: A public well
    vary: setbacks.public_well
    watch: note.ks.public_well
    try: [[999 ft, yes], [1000 ft, 1001 ft, never]]
  - name: A floodplain
    expect: {recommendation: natural_soil}
    vary: ground.floodplain
    watch: note.ks.floodplain
    try: [[yes, yes], [no, never], ["", may apply]]
  - name: Another animal is held to the same rules, with a warning
    set: {setbacks.public_well: 999 ft}
    expect: {note.ks.public_well: yes}
    vary: waste.animal
    watch: note.ks.other_animal
    try: [[dairy, none, yes], [swine, never]]
