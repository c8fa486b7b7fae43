format: 1
name: Stacked pond
jurisdiction: us-co, us-va
pond: {liquid_depth: 10 ft, freeboard: 2 ft, co_built: 2019-03-04}
waste: {animal: swine, animal_units: 1200}
ground: {bedrock: sound, depth_to_bedrock: 30 ft, depth_to_water_table: 20 ft, sensitive_aquifer: no, permeable_sides: no,
         floodplain: no}
setbacks: {private_well: 120 ft, public_well: none, residence: over 1 mile}
layers:
  - {thickness: 4 ft, fines: 65 %, plasticity_index: 18, high_calcium: no, blocky: no, d15: 0.002 mm, dispersive: no}
borrow: none
