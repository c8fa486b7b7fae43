# Nationally, this site needs no liner.
format: 1
site:
  pond: {liquid_depth: 10 ft}
  waste: {animal: swine, animal_units: 500}
  ground: {bedrock: sound, depth_to_bedrock: 60 ft, depth_to_water_table: 40 ft, sensitive_aquifer: no,
           permeable_sides: no, floodplain: no}
  layers:
    - {thickness: 12 ft, fines: 65 %, plasticity_index: 18, clay: 25 %, high_calcium: no, blocky: no}
  borrow: none
cases:
  - name: Oklahoma demands a liner at any size, to the guidance's limit
    expect: {compacted_clay.seepage_limit: 5000 gal/acre/day, note.ok.certificate: yes, note.ok.boring: yes,
             note.ok.leak_detection: yes, note.ok.concrete: yes, note.ok.not_licensed_managed: never}
    vary: waste.animal_units
    watch: recommendation
    try: [[10, 5000, "", compacted_clay]]
  - name: Ten feet over ground water
    expect: {recommendation: compacted_clay}
    vary: ground.depth_to_water_table
    watch: note.ok.ground_water
    try: [[9.9 ft, 3 ft, yes], [10 ft, 3.048 m, 10.1 ft, never], ["", may apply]]
  - name: No waiver goes under four feet
    vary: ground.depth_to_water_table
    watch: note.ok.past_any_waiver
    try: [[3.9 ft, -1 ft, yes], [4 ft, 4.1 ft, never]]
  - name: The deepest boring reaches ten feet below the floor
    set: {drilling.deeper_borings: 0}
    vary: drilling.below_floor
    watch: note.ok.shallow_boring
    try: [[9.9 ft, yes], [10 ft, 10.1 ft, never]]
  - name: The others need not
    set: {drilling: {deeper_borings: 1, below_floor: 3 ft}}
    expect: {note.ok.shallow_boring: never, note.ok.boring_not_checked: never}
  - name: With no borings that check is not made
    expect: {note.ok.shallow_boring: never, note.ok.boring_not_checked: yes}
  - name: Nor is it asked of an operation that is not licensed and managed
    set: {waste.ok_licensed_managed: no}
    expect: {note.ok.boring_not_checked: never}
  - name: An operation that is not licensed and managed needs only the liner
    set: {waste.ok_licensed_managed: no, ground.depth_to_water_table: 3 ft, drilling: {deeper_borings: 0, below_floor: 3 ft}}
    expect: {recommendation: compacted_clay, note.ok.not_licensed_managed: yes, note.ok.ground_water: never,
             note.ok.past_any_waiver: never, note.ok.boring: never, note.ok.shallow_boring: never, note.ok.leak_detection: never}
  - name: Another animal is held to the same rules, with a warning
    expect: {recommendation: compacted_clay}
    vary: waste.animal
    watch: note.ok.other_animal
    try: [[dairy, none, yes], [swine, never]]
