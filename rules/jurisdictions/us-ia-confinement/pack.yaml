format: 1
pack:
  title: Iowa, confinement feeding operations
  source: Iowa Code, sections 459.307, 459.308 and 459.310
  copy: 459.307 and 459.310 of 2026; 459.308 undated, last amended 2003
  encodes:
    - "459.308(2)(d): a synthetic liner where the water table is under 2 ft below the floor, and a floor above the water table."
    - "459.308(3): no unformed structure on karst, or where the site drains into a known sinkhole. Enter either as bedrock: karst."
    - >-
      459.310(1) and (2), as blockers: distances from wells, sinkholes, water and wetlands, and the floodplain. They bind a
      roofed operation of any size, and a formed structure too. That “a wellhead” means any well is inferred.
    - "459.307(4): upgraded standards for a formed structure on karst, as a condition."
  leaves_out:
    - >-
      The exception in 459.308(3), for 25 ft of soil over the soluble rock, applies only where the designer also sets
      limits.karst_cover. Without that, the national rule against soil and synthetic liners over karst stands.
    - 459.307(1) to (3), and 459.308(1) and (2)(a) to (c), which leave the lining to the department's rules. Those were not in hand.
    - 459.308(4), on inspections.
    - The department's power to widen the distances from wells and sinkholes to 2,000 ft, under 459.310(1)(a).
    - The exemptions of 459.310(3) and (4). A blocker names them, and stands until the department accepts one.
    - Whether the site is in an agricultural drainage well area, under 459.310(5). A condition asks for it. Section 460.205 was not in hand.
    - The distances from residences and public places in 459.202, which was not in hand.
sources:
  IA-459:
    title: Iowa Code, section 459.308, on unformed manure storage structures
    short: Iowa Code § 459.308
    copy: undated; last amended 2003
    file: law/iowa-code-459.308.txt
    sections:
      "1": {title: "1", find: The department shall adopt rules, no_rule: Delegates to the department's rules.}
      2a: {title: 2(a), find: The lining of the structure}
      2b-c: {title: 2(b) and 2(c), find: in order to control erosion, no_rule: Delegates to the department's rules.}
      2d: {title: 2(d), find: must be above the groundwater table}
      "3": {title: "3", find: on karst terrain}
      "4": {title: "4", find: routine inspection, no_rule: Inspections of a built structure.}
parameters:
  ia_water_separation: {label: Iowa's least depth to water under a soil liner, value: 2 ft, measure: length, cites: IA-459/2d}
  ia_karst_separation: {label: Iowa's separation from soluble rock, value: 25 ft, measure: length, cites: IA-459/3}
rules:
  - id: ia.shallow_water
    for: [natural_soil, compacted_clay, bentonite, dispersant]
    says: Close above the water table, Iowa demands a synthetic liner.
    here: >-
      the water table is not {ia_water_separation} clear of the floor, so Iowa demands a synthetic liner
    when: ground.depth_to_water_table < ia_water_separation
    then: {this.verdict: unsuitable}
    cites: IA-459/2d
  - id: ia.karst
    for: [natural_soil, compacted_clay, bentonite, dispersant, synthetic]
    says: Iowa forbids an unformed structure close over karst, or where the site drains into a sinkhole.
    here: >-
      karst lies {ground.depth_to_bedrock} below the floor, and Iowa forbids an unformed structure within
      {ia_karst_separation} of it
    when: [ground.bedrock is karst, ground.depth_to_bedrock < ia_karst_separation]
    then: {this.verdict: unsuitable}
    cites: IA-459/3
notes:
  - id: ia.lower_the_water
    kind: blocker
    option: synthetic
    says: >-
      In Iowa the floor must lie above the water table. Raise it, or lower the water for good with the department's
      approval, with devices to monitor and shut off the drain.
    when: ground.depth_to_water_table <= 0 ft
    cites: IA-459/2d
  - id: ia.karst_exception
    kind: warning
    says: >-
      With {ia_karst_separation} or more over the soluble rock, Iowa's statute would allow an unformed structure.
      The national guidance is stricter and is followed here, unless the designer sets limits.karst_cover.
    when: [karst.is_near is yes, ground.depth_to_bedrock >= ia_karst_separation]
    cites: IA-459/3
  - id: ia.department_approves_lining
    for: [natural_soil, compacted_clay, bentonite, dispersant, synthetic]
    kind: condition
    option: this
    says: Iowa's department must find the lining suitable under its own rules, which may not accept an unlined pond.
    cites: IA-459/2a
