format: 1
name: Priced pond
project: {owner: Example Farm, job: 26-1, date: 2026-05-04}
pond: {liquid_depth: 3 m, side_slope: "3:1", bottom_length: 50 m, bottom_width: 30 m}
ground: {bedrock: sound, depth_to_bedrock: 9 m, sensitive_aquifer: no, permeable_sides: yes}
layers:
  - {thickness: 2 m, fines: 65 %, plasticity_index: 18, high_calcium: no, blocky: no}
borrow: none
prices:
  fill: 6.5 €/m^3
  synthetic: EUR 1200/m2
