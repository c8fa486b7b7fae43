# Nationally, this site needs no liner.
format: 1
site:
  pond: {liquid_depth: 10 ft}
  waste: {animal: swine}
  ground: {bedrock: sound, depth_to_bedrock: 60 ft, depth_to_water_table: 40 ft, sensitive_aquifer: no,
           permeable_sides: no, floodplain: no}
  layers:
    - {thickness: 12 ft, fines: 65 %, plasticity_index: 18, clay: 25 %, high_calcium: no, blocky: no}
  borrow: none
cases:
  - name: Setbacks that are not answered leave the recommendation alone
    expect: {recommendation: natural_soil, note.nc.residence: may apply, note.nc.public_place: may apply, note.nc.permit: yes,
             note.nc.boundary: may apply, note.nc.public_well: may apply, note.nc.private_well: may apply}
  - name: A residence
    expect: {recommendation: natural_soil}
    vary: setbacks.residence
    watch: note.nc.residence
    try: [[1499 ft, yes], [1500 ft, 457.2 m, 1501 ft, none, never]]
  - name: A school, church or park
    vary: setbacks.nc_public_place
    watch: note.nc.public_place
    try: [[2499 ft, yes], [2500 ft, 2501 ft, never]]
  - name: The boundary
    vary: setbacks.boundary
    watch: note.nc.boundary
    try: [[499 ft, yes], [500 ft, 501 ft, never]]
  - name: A public well
    vary: setbacks.public_well
    watch: note.nc.public_well
    try: [[499 ft, yes], [500 ft, 501 ft, never]]
  - name: A private well
    vary: setbacks.private_well
    watch: note.nc.private_well
    try: [[499 ft, yes], [500 ft, 501 ft, never]]
  - name: A swine farm has 250 head, whatever its animal units
    set: {setbacks.boundary: 100 ft, waste.animal_units: 10}
    vary: waste.nc_swine_head
    watch: note.nc.boundary
    try: [[249, never], [250, 251, "", yes], [200 to 300, may apply]]
  - name: A smaller farm has no setbacks, and is told so
    set:
      waste.nc_swine_head: 249
      setbacks: {residence: 9 ft, nc_public_place: 9 ft, boundary: 9 ft, public_well: 9 ft, private_well: 9 ft}
    expect: {note.nc.setbacks_lifted: yes, note.nc.residence: never, note.nc.public_place: never, note.nc.public_well: never,
             note.nc.private_well: never}
  - name: Nothing is built on a floodplain, even on a small farm
    set: {waste.nc_swine_head: 100}
    vary: ground.floodplain
    watch: note.nc.floodplain
    try: [[yes, yes], [no, never], ["", may apply]]
  - name: A floodplain that is not answered leaves the recommendation alone
    set: {ground.floodplain: ""}
    expect: {recommendation: natural_soil}
  - name: Another animal is held to the same rules, with a warning
    set: {waste.animal: dairy, waste.nc_swine_head: 0, setbacks.boundary: 100 ft}
    expect: {note.nc.other_animal: yes, note.nc.boundary: yes, note.nc.setbacks_lifted: never}
  - name: Swine draw no such warning
    expect: {note.nc.other_animal: never}
