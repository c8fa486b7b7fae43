# Nationally, this site needs no liner.
format: 1
site:
  pond: {liquid_depth: 10 ft}
  waste: {animal: dairy}
  ground: {bedrock: sound, depth_to_bedrock: 60 ft, depth_to_water_table: 40 ft, sensitive_aquifer: no,
           permeable_sides: no, floodplain: no}
  layers:
    - {thickness: 12 ft, fines: 65 %, plasticity_index: 18, clay: 25 %, high_calcium: no, blocky: no}
  borrow: none
cases:
  - name: The national answer stands, with a warning, and no distance is checked
    set: {setbacks: {private_well: 5 m, surface_water: 2 m}}
    expect: {recommendation: natural_soil, note.ie.specification: yes}
  - name: Freeboard
    vary: pond.freeboard
    watch: note.ie.freeboard
    try: [[none, 200 mm, 299 mm, yes], [300 mm, 0.3 m, 301 mm, never], ["", may apply]]
  - name: Storage for pigs and poultry
    vary: waste.animal
    watch: note.ie.pig_storage
    try: [[swine, poultry, yes], [dairy, sheep, none, never]]
  - name: Storage for cattle
    vary: waste.animal
    watch: note.ie.cattle_storage
    try: [[dairy, beef, yes], [swine, sheep, none, never]]
  - name: Storage for sheep, goats and horses
    vary: waste.animal
    watch: note.ie.sheep_storage
    try: [[sheep, goat, horse, yes], [dairy, swine, none, never]]
