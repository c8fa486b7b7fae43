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
  - name: What is not answered leaves the recommendation alone
    expect: {recommendation: natural_soil, note.england.water: may apply, note.england.earth_freeboard: may apply,
             note.england.build: yes, note.england.capacity: yes, note.england.notice: yes, note.england.no_figure: yes}
  - name: Water within 10 m
    expect: {recommendation: natural_soil}
    vary: setbacks.surface_water
    watch: note.england.water
    try: [[9.9 m, 10 m, 32 ft, yes], [10.1 m, 33 ft, none, never]]
  - name: Freeboard with walls of earth
    vary: pond.freeboard
    watch: note.england.earth_freeboard
    try: [[none, 749 mm, 2 ft, yes], [750 mm, 0.75 m, 751 mm, never]]
  - name: Freeboard of a concrete tank
    vary: pond.freeboard
    watch: note.england.tank_freeboard
    try: [[299 mm, yes], [300 mm, 301 mm, never]]
  - name: Freeboard of banks that are lined with concrete
    vary: pond.freeboard
    watch: note.england.lined_banks
    try: [[749 mm, yes], [750 mm, 751 mm, never]]
  - name: Another pack's figure does not say what England accepts as impermeable
    suppose: {jurisdiction.maximum_permeability: 1e-6 m/s}
    expect: {note.england.no_figure: yes}
  - name: A pond with no slurry
    vary: waste.animal
    watch: note.england.not_slurry
    try: [[none, yes], [dairy, swine, never]]
