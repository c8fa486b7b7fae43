format: 1
sources:
  IA-459-310:
    title: Iowa Code, section 459.310, on distance requirements
    short: Iowa Code § 459.310
    copy: "2026"
    file: law/iowa-code-459.310.txt
    sections:
      1a: {title: 1(a), find: from the surface intake}
      1b: {title: 1(b), find: as constructed is closer than any of the following}
      1c: {title: 1(c), find: "shall not be constructed, expanded, or diverted", no_rule: "Binds new waters, and not the pond."}
      "2": {title: "2", find: on land that is part of a one hundred year floodplain}
      "3": {title: "3", find: shall not apply to any of the following}
      "4": {title: "4", find: "constructed prior to March 1, 2003"}
      "5": {title: "5", find: agricultural drainage well area}
  IA-459-307:
    title: Iowa Code, section 459.307, on formed manure storage structures
    short: Iowa Code § 459.307
    copy: "2026"
    file: law/iowa-code-459.310.txt
    sections:
      "4": {title: "4", find: pursuant to upgraded construction design standards}

inputs:
  setbacks.ia_major_water:
    <<: &input {measure: distance, domain: 0 to 1000 mi, optional: yes, lever: no, example: 3000 ft}
    label: distance to a major water source
    question: How far is the nearest major water source?
    help: A lake, reservoir, river or stream that can float a boat, and that Iowa's rules list. Answer none if there is none for miles.
    how: Check the department's list of major water sources.
    columns: [major water distance, distance to major water]
    order: 126
    cites: IA-459-310/1b
  setbacks.ia_wetland:
    <<: *input
    label: distance to a designated wetland
    question: How far is the nearest designated wetland?
    help: A protected wetland that the federal government or the department owns and manages. Answer none if there is none for miles.
    how: Ask the Department of Natural Resources.
    columns: [wetland distance]
    order: 127
    cites: IA-459-310/1b
  setbacks.ia_drainage_well:
    <<: *input
    label: distance to an agricultural drainage well
    question: How far is the nearest head or cistern of an agricultural drainage well?
    help: Such a well carries field drainage into the aquifer. Answer none if there is none for miles.
    how: Ask the Department of Natural Resources, and the owners of the fields around.
    columns: [drainage well distance, distance to drainage well]
    order: 128
    cites: IA-459-310/1a
  setbacks.ia_drainage_intake:
    <<: *input
    label: distance to the intake of a drainage well
    question: How far is the nearest surface intake of an agricultural drainage well?
    help: An intake can lie far from its well. Answer none if there is none for miles.
    how: Read the tile maps of the fields around.
    columns: [drainage intake distance]
    order: 129
    cites: IA-459-310/1a

parameters:
  ia_confinement_well:
    {label: Iowa's least distance to a well or sinkhole, value: 1000 ft, measure: distance, cites: IA-459-310/1a}
  ia_confinement_intake:
    {label: Iowa's least distance to a drainage well's intake, value: 500 ft, measure: distance, cites: IA-459-310/1a}
  ia_confinement_water:
    {label: Iowa's least distance to a water source, value: 500 ft, measure: distance, cites: IA-459-310/1b}
  ia_confinement_major_water:
    {label: Iowa's least distance to a major water source, value: 1000 ft, measure: distance, cites: IA-459-310/1b}
  ia_confinement_wetland:
    {label: Iowa's least distance to a designated wetland, value: 2500 ft, measure: distance, cites: IA-459-310/1b}

notes:
  # The statute's "wellhead" may mean only that of a drainage well. It is read as any well's, which is the safe side.
  - id: ia_confinement.private_well
    <<: &setback {kind: blocker, if_open: not_checked, brief: yes, cites: [IA-459-310/1a, IA-459-310/3, IA-459-310/4]}
    says: >-
      A private well is {setbacks.private_well} away, and Iowa demands {ia_confinement_well} from a wellhead. Move the pond.
      Exempt: one with secondary containment, or a formed replacement at a pre-March 2003 site. Ask the department if only
      drainage wells count.
    says_if_open: Iowa demands {ia_confinement_well} from a private well.
    when: setbacks.private_well < ia_confinement_well
    basis: inferred
  - id: ia_confinement.public_well
    <<: *setback
    says: >-
      A public well is {setbacks.public_well} away, and Iowa demands {ia_confinement_well} from a wellhead. Move the pond.
      Exempt: one with secondary containment, or a formed replacement at a pre-March 2003 site. Ask the department if only
      drainage wells count.
    says_if_open: Iowa demands {ia_confinement_well} from a public well.
    when: setbacks.public_well < ia_confinement_well
    basis: inferred
  - id: ia_confinement.sinkhole
    <<: *setback
    says: >-
      A sinkhole is {setbacks.sinkhole} away, and Iowa demands {ia_confinement_well}. Move the pond. Exempt: one with
      secondary containment, or a formed replacement at a pre-March 2003 site.
    says_if_open: Iowa demands {ia_confinement_well} from a known sinkhole.
    when: setbacks.sinkhole < ia_confinement_well
  - id: ia_confinement.drainage_well
    <<: *setback
    says: >-
      An agricultural drainage well is {setbacks.ia_drainage_well} away, and Iowa demands {ia_confinement_well}. Move the
      pond. Exempt: one with secondary containment, or a formed replacement at a pre-March 2003 site.
    says_if_open: Iowa demands {ia_confinement_well} from an agricultural drainage well.
    when: setbacks.ia_drainage_well < ia_confinement_well
  - id: ia_confinement.drainage_intake
    <<: *setback
    says: >-
      A drainage well's surface intake is {setbacks.ia_drainage_intake} away, and Iowa demands {ia_confinement_intake}. Move
      the pond. Exempt: one with secondary containment, or a formed replacement at a pre-March 2003 site.
    says_if_open: Iowa demands {ia_confinement_intake} from a drainage well's surface intake.
    when: setbacks.ia_drainage_intake < ia_confinement_intake
  - id: ia_confinement.surface_water
    <<: *setback
    says: >-
      Surface water is {setbacks.surface_water} away, and Iowa demands {ia_confinement_water}. Move the pond. Exempt: one
      with secondary containment, or a formed replacement at a pre-March 2003 site. Farm ponds and private lakes do not
      count.
    says_if_open: Iowa demands {ia_confinement_water} from surface water.
    when: setbacks.surface_water < ia_confinement_water
    cites: &water [IA-459-310/1b, IA-459-310/3, IA-459-310/4]
  - id: ia_confinement.major_water
    <<: *setback
    says: >-
      A major water source is {setbacks.ia_major_water} away, and Iowa demands {ia_confinement_major_water}. Move the pond.
      Exempt: one with secondary containment, or a formed replacement at a pre-March 2003 site. Private lakes do not count.
    says_if_open: Iowa demands {ia_confinement_major_water} from a major water source, such as a river.
    # Where all surface water is far enough, this need not be asked.
    when:
      - setbacks.ia_major_water < ia_confinement_major_water
      - setbacks.surface_water < ia_confinement_major_water or setbacks.ia_major_water is given
    cites: *water
  - id: ia_confinement.wetland
    <<: *setback
    says: >-
      A designated wetland is {setbacks.ia_wetland} away, and Iowa demands {ia_confinement_wetland}. Move the pond. Exempt:
      one with secondary containment, or a formed replacement at a pre-March 2003 site.
    says_if_open: Iowa demands {ia_confinement_wetland} from a designated wetland.
    when: setbacks.ia_wetland < ia_confinement_wetland
    cites: *water
  - id: ia_confinement.floodplain
    <<: *setback
    says: >-
      The site is on a floodplain, and Iowa allows no confinement structure on the 100-year floodplain of a major water
      source. Move the pond, unless the department's map puts it outside that. Exempt: a formed replacement at a pre-March
      2003 site.
    says_if_open: Iowa forbids the 100-year floodplain of a major water source.
    when: ground.floodplain is yes
    cites: [IA-459-310/2, IA-459-310/4]
  - id: ia_confinement.drainage_well_area
    for: [natural_soil, compacted_clay, bentonite, dispersant, synthetic]
    kind: condition
    option: this
    says: >-
      Confirm that the site is outside any agricultural drainage well area, where Iowa allows no unformed structure at any
      distance from the well.
    cites: IA-459-310/5
  - id: ia_confinement.formed_on_karst
    kind: condition
    option: concrete
    says: On karst, or where the site drains into a sinkhole, a formed structure must meet Iowa's upgraded design standards.
    when: ground.bedrock is karst
    cites: IA-459-307/4

invariants:
  - id: ia_confinement.no_soil_liner_near_water
    for: [natural_soil, compacted_clay, bentonite, dispersant]
    says: In Iowa no pond is sealed with soil less than 2 ft above the water table.
    when: ground.depth_to_water_table < 2 ft
    always: this.verdict is unsuitable
    cites: IA-459/2d
