# Nationally, this site needs no liner.
format: 1
site:
  pond: {liquid_depth: 10 ft}
  waste: {animal: swine, animal_units: 4000}
  ground: {bedrock: sound, depth_to_bedrock: 60 ft, depth_to_water_table: 40 ft, sensitive_aquifer: no,
           permeable_sides: no, floodplain: no}
  layers:
    - {thickness: 12 ft, fines: 65 %, plasticity_index: 18, clay: 25 %, high_calcium: no, blocky: no}
  borrow: none
cases:
  - name: A liner from 3,725 animal units
    vary: waste.animal_units
    watch: recommendation
    try: [[3724, 3724.9, natural_soil], [3725, 3726, compacted_clay], ["", 3000 to 4000, undetermined]]
  - name: With no size, a liner can be built today
    set: {waste.animal_units: "", stratum.kind: soil}
    expect: {fallback: compacted_clay, missing: [waste.animal_units], limit.specific_discharge: 3394 to 5000 gal/acre/day,
             stratum.in_the_sides: tight}
  # k = v d / (H + d) = 1/8 in/day x 1 ft / 11 ft
  - name: The limit is on seepage
    expect: {limit.specific_discharge: 1/8 in/day, compacted_clay.thickness: 12 in, compacted_clay.test_permeability: 3.341e-7 cm/s}
  - name: A soil that just meets it at 1 ft, and one that needs another lift
    vary: layers.0.compacted_permeability
    watch: compacted_clay.thickness
    try: [[3.3e-7 cm/s, 12 in], [3.4e-7 cm/s, 18 in]]
  - name: It takes no sealing credit, and a site's looser limit does not lift it
    set: {limits: {manure_sealing_credit: yes, specific_discharge: 1/4 in/day}}
    expect: {compacted_clay.seepage_limit: 1/8 in/day}
  - name: A smaller facility keeps the guidance's limit
    set: {waste.animal_units: 3724}
    expect: {limit.specific_discharge: 5000 gal/acre/day, note.ks.smaller_facility: yes, note.ks.underliner: never,
             note.ks.underliner_relief: never}
  - name: Even a shallow bentonite liner is 1 ft thick
    set: {pond.liquid_depth: 6 ft}
    expect: {bentonite.minimum_thickness: 1 ft}
  - name: A liner as drawn
    set: {proposed: {option: compacted_clay, thickness: 1 ft}}
    vary: proposed.permeability
    watch: proposed.verdict
    try: [[3.3e-7 cm/s, meets], [3.4e-7 cm/s, fails]]
  # 1/4 in/day x 1 ft / 11 ft
  - name: The soil under an impermeable liner
    set: {waste.animal_units: 3725}
    expect: {note.ks.underliner: yes, ks.underliner_permeability: 6.681e-7 cm/s, note.ks.underliner_relief: yes,
             note.ks.smaller_facility: never}
  - name: Ground water is measured from under a 1 ft liner
    set: {waste.animal_units: 3725}
    vary: ground.depth_to_water_table
    watch: note.ks.monitoring
    try: [[25.9 ft, 26 ft, yes], [26.1 ft, never], ["", may apply]]
  - name: And from under a 2 ft liner
    set: {pond.liquid_depth: 25 ft}
    vary: ground.depth_to_water_table
    watch: note.ks.monitoring
    try: [[27 ft, yes], [27.1 ft, never]]
  - name: And from under the soil beneath an impermeable one
    set: {waste.animal_units: 3725}
    vary: ground.depth_to_water_table
    watch: note.ks.monitoring_impermeable
    try: [[25.9 ft, 26 ft, yes], [26.1 ft, never]]
  - name: A leakier soil is accepted only over deep ground water
    vary: ground.depth_to_water_table
    watch: note.ks.underliner_relief
    try: [[25.9 ft, 26 ft, never], [26.1 ft, yes]]
  - name: A smaller facility needs no wells
    set: {waste.animal_units: 3724, ground.depth_to_water_table: 5 ft}
    expect: {note.ks.monitoring: never, note.ks.monitoring_impermeable: never}
