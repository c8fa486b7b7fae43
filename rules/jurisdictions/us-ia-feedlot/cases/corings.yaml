# 459A.206(2)(c). The figures under drilling are those that the cut of a site's borings gives.
format: 1
site:
  pond: {liquid_depth: 10 ft}
  waste: {animal: dairy}
  ground: {bedrock: sound, depth_to_bedrock: 30 ft, depth_to_water_table: 20 ft, sensitive_aquifer: no,
           permeable_sides: no, floodplain: no}
  layers:
    - {thickness: 4 ft, fines: 65 %, plasticity_index: 18, clay: 25 %, high_calcium: no, blocky: no}
  borrow: none
  drilling: {borings: 3, below_floor: 10 ft, deeper_borings: 0}
cases:
  - name: The number of corings
    vary: drilling.borings
    watch: note.ia_feedlot.too_few_corings
    expect: {recommendation: compacted_clay, note.ia_feedlot.corings_not_checked: never, note.ia_feedlot.soils_report: yes}
    try: [["1", "2", yes], ["3", "4", never]]
  - name: Their depth
    vary: drilling.below_floor
    watch: note.ia_feedlot.shallow_coring
    expect: {recommendation: compacted_clay, note.ia_feedlot.spare_coring: never}
    try: [[9.99 ft, 3 m, yes], [10 ft, 3.048 m, 10.01 ft, never]]
  - name: A short log blocks only if it is among the three deepest
    set: {drilling.borings: "5", drilling.below_floor: 6 ft}
    vary: drilling.deeper_borings
    watch: note.ia_feedlot.shallow_coring
    try: [["2", yes], ["3", "4", never]]
  - name: A spare log
    set: {drilling.borings: "4", drilling.deeper_borings: "3"}
    vary: drilling.below_floor
    watch: note.ia_feedlot.spare_coring
    try: [[9.99 ft, yes], [10 ft, never]]
  - name: Without drilling.borings, the check is not made
    set: {drilling.borings: ""}
    expect: {note.ia_feedlot.corings_not_checked: yes, note.ia_feedlot.shallow_coring: never, recommendation: compacted_clay}
  - name: Without drilling.below_floor, the check is not made
    set: {drilling.below_floor: ""}
    expect: {note.ia_feedlot.corings_not_checked: yes, note.ia_feedlot.shallow_coring: never, recommendation: compacted_clay}
  - name: Without drilling.deeper_borings, the check is not made
    set: {drilling.deeper_borings: ""}
    expect: {note.ia_feedlot.corings_not_checked: yes, note.ia_feedlot.shallow_coring: never, recommendation: compacted_clay}
