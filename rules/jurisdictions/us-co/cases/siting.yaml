# 81.7(6), 81.6(1)(a)(i) and 81.8(4)(f). A failed check leaves the recommendation alone.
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
  # 10 ft of liquid on 1 ft at 5e-8 cm/s seeps 5.5e-7 cm/s, so the clay liner is 12 in, and its underside 1 ft down.
  - name: Ground water under a 12 in liner
    set: {ground.permeable_sides: yes}
    vary: ground.depth_to_water_table
    watch: note.co.ground_water_under_liner
    expect: {recommendation: compacted_clay, compacted_clay.thickness: 12 in}
    try: [[-2 ft, 4.99 ft, 5 ft, 1.524 m, yes], [5.01 ft, never], ["", may apply]]
  - name: Ground water under a membrane
    set: {ground.permeable_sides: yes, limits.exclude: [compacted_clay]}
    vary: ground.depth_to_water_table
    watch: note.co.ground_water
    expect: {recommendation: synthetic, note.co.measured_from_the_floor: yes}
    try: [[3.99 ft, 4 ft, 1.2192 m, yes], [4.01 ft, never], ["", may apply]]
  - name: A private well
    set: {ground.permeable_sides: yes}
    vary: setbacks.private_well
    watch: note.co.private_well
    expect: {recommendation: compacted_clay}
    try: [[149.9 ft, 150 ft, 45.72 m, yes], [150.1 ft, none, never], ["", may apply]]
  - name: A community well
    vary: setbacks.public_well
    watch: note.co.public_well
    try: [[299.9 ft, 300 ft, 91.44 m, yes], [300.1 ft, none, never], ["", may apply]]
  - name: The setbacks bind a pond built after 30 June 2008
    set: {setbacks.private_well: 100 ft}
    vary: pond.co_built
    watch: note.co.private_well
    try: [[2008-06-29, 2008-06-30, never], [2008-07-01, "", yes], ["2008", may apply]]
  - name: An older pond
    set: {pond.co_built: 2001-05-01, setbacks.public_well: 100 ft, ground.depth_to_water_table: 1 ft, pond.freeboard: 1 ft}
    expect: {note.co.setbacks_not_applied: yes, note.co.public_well: never, note.co.ground_water: never,
             note.co.ground_water_under_liner: never, note.co.measured_from_the_floor: never, note.co.freeboard: yes}
  - name: An older pond near a private well
    set: {pond.co_built: 2001-05-01, setbacks.public_well: none}
    vary: setbacks.private_well
    watch: note.co.any_well
    expect: {note.co.down_gradient: yes}
    try: [[149.9 ft, yes], [150 ft, 150.1 ft, none, never], ["", may apply]]
  - name: An older pond near a public well
    set: {pond.co_built: 2001-05-01, setbacks.private_well: none}
    vary: setbacks.public_well
    watch: note.co.any_well
    try: [[149.9 ft, yes], [150 ft, 299 ft, none, never], ["", may apply]]
  - name: A newer pond is told of a near well once
    set: {setbacks.private_well: 100 ft}
    expect: {note.co.private_well: yes, note.co.any_well: never}
  - name: Freeboard
    vary: pond.freeboard
    watch: note.co.freeboard
    expect: {note.co.setbacks_not_applied: never}
    try: [[1.99 ft, 0.6 m, yes], [2 ft, 0.6096 m, 2.01 ft, never], ["", may apply]]
  - name: A floodplain
    vary: ground.floodplain
    watch: note.co.floodplain
    try: [[yes, yes], [no, never], ["", may apply]]
