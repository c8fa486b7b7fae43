# 1e-6 cm/s of seepage is 924 gal/acre/day (table 10D-6).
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
  - name: The limit is on seepage, so a permeability of 1e-6 cm/s fails it
    set: {layers.0.permeability: 1e-6 cm/s, limits.manure_sealing_credit: yes}
    expect: {limit.specific_discharge: 924 gal/acre/day, natural_soil.verdict: unsuitable, note.co.approval: no,
             note.co.only_earthen: no}
  - name: Open-lot runoff
    set: {layers.0.permeability: 2e-6 cm/s, limits.open_lot_runoff: yes}
    expect: {limit.specific_discharge: 6789 gal/acre/day, natural_soil.verdict: suitable, note.co.approval: yes,
             note.co.only_earthen: yes}
  - name: What every pond must do
    expect: {note.co.certificate: yes, note.co.marker_and_sludge: yes, note.co.tank: yes}
  - name: Housed swine have their own rules
    vary: waste.animal
    watch: note.co.housed_swine
    try: [[swine, yes], [dairy, never], ["", may apply]]
