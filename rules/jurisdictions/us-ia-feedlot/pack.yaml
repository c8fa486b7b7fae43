format: 1
pack:
  title: Iowa, open feedlot effluent basins
  source: Iowa Code, sections 459A.206 and 459A.302
  copy: 459A.206 of 2026; 459A.302 undated, last amended 2015
  encodes:
    - "459A.206(2)(c): three corings to 10 ft below the floor, as blockers. The rest of the soils report is a condition."
    - "459A.302(2): 2 ft between the floor and the seasonal high water table, or a perimeter drain with the floor up to 4 ft below it."
    - "459A.302(4): 4 ft between the floor and bedrock."
    - "459A.302(6)(a)(1) and (6)(b): a liner that passes at most 1/16 in/day, and 12 in or more of clay. That a liner is always needed is inferred."
    - 459A.302(1), (3) and (5) (tile lines, drains and floodplains), as conditions.
    - All of these for a concrete basin too. Section 459A.102(34) makes any such impoundment a basin, and exempts only formed truck wash structures.
  leaves_out:
    - 459A.302(6)(a)(2), which accepts a liner on its compaction alone. The seepage standard is always applied.
    - The allowance for pumps at feedlots built before July 2005, and 459A.302(7), on inspections.
    - The commission's rules on floodplains, which were not in hand.
    - Whether the basin needs a construction permit under 459A.205. Both sections bind only one that does, and it is taken to.
    - Where the corings lie, how they were taken, and whether each log is continuous.
    - A feedlot's distances from wells and water, which are in neither section. Those of 459.310 bind confinements only.
sources:
  IA-459A:
    title: Iowa Code, section 459A.302, on settled open feedlot effluent basins
    short: Iowa Code § 459A.302
    copy: undated; last amended 2015
    file: law/iowa-code-459A.302.txt
    sections:
      "1": {title: "1", find: investigated for a drainage tile line}
      "2": {title: "2", find: minimum separation of two feet}
      "3": {title: "3", find: Drainage tile lines may be installed}
      "4": {title: "4", find: and a bedrock formation}
      "5": {title: "5", find: constructed on a floodplain}
      "6": {title: "6", find: following permeability standards}
      "7": {title: "7", find: at least semiannually, no_rule: Inspections of a built basin.}
parameters:
  ia_percolation: {label: Iowa's highest percolation, value: 1/16 in/day, measure: seepage, cites: IA-459A/6}
  ia_clay_thickness: {label: Iowa's least clay liner, value: 12 in, measure: thickness, cites: IA-459A/6}
  ia_water_separation: {label: Iowa's least depth to water with no drain, value: 2 ft, measure: length, cites: IA-459A/2}
  ia_deepest_below_water: {label: Iowa's deepest floor under the water table, value: 4 ft, measure: length, cites: IA-459A/2}
  ia_rock_separation: {label: Iowa's least depth to bedrock, value: 4 ft, measure: length, cites: IA-459A/4}
  ia_trench_depth: {label: depth of the search for tile lines, value: 6 ft, measure: length, cites: IA-459A/1}
  ia_tile_from_berm: {label: least distance from the berm to a rerouted tile line, value: 25 ft, measure: length, cites: IA-459A/1}
  ia_tile_from_edge: {label: least distance to it where there is no berm, value: 50 ft, measure: length, cites: IA-459A/1}
  ia_tile_below_floor: {label: least depth of a solid tile line under the floor, value: 3 ft, measure: length, cites: IA-459A/1}
  ia_drain_distance: {label: least distance to a drain, value: 25 ft, measure: length, cites: IA-459A/3}
rules:
  - id: ia.liner_standard
    says: Iowa limits a basin's percolation, and sets the least thickness of a clay liner.
    then: {jurisdiction.specific_discharge: ia_percolation, jurisdiction.minimum_thickness: ia_clay_thickness}
    cites: IA-459A/6
  - id: ia.liner_needed
    says: Iowa's standards are all for a constructed liner, so a basin is taken to need one.
    then: {jurisdiction.requires_liner: yes}
    cites: IA-459A/6
    basis: inferred
  - id: ia.shallow_rock
    for: &basins [natural_soil, compacted_clay, bentonite, dispersant, synthetic, concrete]
    says: Iowa allows no basin close over bedrock.
    here: bedrock lies {ground.depth_to_bedrock} below the floor, and Iowa allows no basin within {ia_rock_separation} of it
    when: ground.depth_to_bedrock < ia_rock_separation
    then: {this.verdict: unsuitable}
    cites: IA-459A/4
  - id: ia.deep_in_water
    for: *basins
    says: Even with a drain, Iowa allows no floor so far under the water table.
    here: the floor lies more than {ia_deepest_below_water} under the water table, which Iowa forbids even with a drain
    when: ground.depth_to_water_table < -ia_deepest_below_water
    then: {this.verdict: unsuitable}
    cites: IA-459A/2
notes:
  - id: ia.perimeter_drain
    for: *basins
    kind: condition
    option: this
    urgent: yes
    says: >-
      Iowa allows this basin only with a drain, since seasonal high water is less than {ia_water_separation} below the floor.
      Lower it with a gravity drain round the basin, {ia_water_separation} or more below the floor and
      {ia_drain_distance} or more away, in a trench filled with granular material up to the seasonal high water. Unless it
      has an outlet on the property, fit devices to monitor it and shut it off.
    when: ground.depth_to_water_table < ia_water_separation
    cites: [IA-459A/2, IA-459A/3]
  # The text names the top of the liner for water, but the bottom of the basin for rock. So this failure is not certain.
  - id: ia.rock_under_liner
    for: [compacted_clay, bentonite, dispersant]
    kind: warning
    option: this
    urgent: yes
    if_open: not_checked
    says: >-
      Bedrock lies less than {ia_rock_separation} under the underside of the liner. Raise the floor, unless the department
      agrees to measure from the floor.
    when: [ground.depth_to_bedrock >= ia_rock_separation, ground.depth_to_bedrock - this.thickness < ia_rock_separation]
    cites: IA-459A/4
    basis: inferred
  - id: ia.tile_search
    for: *basins
    kind: condition
    option: this
    says: >-
      Dig a trench {ia_trench_depth} deep along the berm to find tile lines, and record it. Reroute any {ia_tile_from_berm}
      outside the berm ({ia_tile_from_edge} from an edge with none), or replace it with jointless solid pipe
      {ia_tile_below_floor} or more under the floor.
    cites: IA-459A/1
  - id: ia.floodplain
    kind: condition
    says: On a floodplain the basin must meet the commission's rules.
    when: ground.floodplain is yes
    cites: IA-459A/5
