format: 1
pack:
  title: England, slurry stores
  source: The Silage, Slurry and Agricultural Fuel Oil Regulations, S.I. 2010/639 (an extract)
  copy: as amended to 31 December 2020
  encodes:
    - Schedule 2, paragraph 7, as a blocker, no store within 10 m of inland fresh water or coastal water. Exactly 10 m is within it.
    - Paragraphs 6(3)(c) and 11, as blockers, 750 mm of freeboard with walls of earth, lined or not, and 300 mm with others.
    - >-
      As conditions: an impermeable base and walls that last 20 years, capacity for the slurry and rain, valves on a drain, and
      notice to the Environment Agency.
  leaves_out:
    - >-
      A figure for "impermeable". The regulations give none, so the national seepage limit stands, with a warning. Add the uk
      pack for the 1 m of soil at 1e-9 m/s that UK guidance asked for in 2006.
    - The loads and corrosion protection of BS 5502 part 50, which was not in hand.
    - The Agency's written agreement to a store near water. The blocker names it.
    - Walls that leak into channels (paragraph 9), and a drain into another tank, which needs no valves (paragraph 10(3)).
    - The working out of capacity; reception pits, channels and effluent tanks; silage and fuel oil; stores built before 1991.
    - Any setback from a well or spring, and all other English law and guidance. The extract has none of it.
sources:
  SSAFO:
    title: >-
      The Water Resources (Control of Pollution) (Silage, Slurry and Agricultural Fuel Oil) (England) Regulations 2010,
      S.I. 2010/639 (an extract)
    short: S.I. 2010/639
    copy: as amended to 31 December 2020
    file: law/england-ssafo-2010.txt
    sections:
      slurry: {title: regulation 2, find: Interpretation}
      notice: {title: regulation 9, find: Notice of construction}
      "2": {title: "Schedule 2, paragraph 2", find: must be impermeable}
      3-4: {title: "Schedule 2, paragraphs 3 and 4", find: protected against corrosion}
      "5": {title: "Schedule 2, paragraph 5", find: temporary storage of slurry, no_rule: Reception pits.}
      "6": {title: "Schedule 2, paragraph 6", find: adequate storage capacity}
      "7": {title: "Schedule 2, paragraph 7", find: inland freshwaters}
      "8": {title: "Schedule 2, paragraph 8", find: with proper maintenance}
      "9": {title: "Schedule 2, paragraph 9", find: are not impermeable, no_rule: Walls that leak by design. The pack asks for impermeable ones.}
      "10": {title: "Schedule 2, paragraph 10", find: two valves in series}
      "11": {title: "Schedule 2, paragraph 11", find: must not be filled}
parameters:
  england_water: {label: England's setback from water, value: 10 m, measure: distance, cites: SSAFO/7}
  england_earth_freeboard:
    {label: England's least freeboard with walls of earth, value: 750 mm, measure: length, round: up, cites: SSAFO/11}
  england_tank_freeboard:
    {label: England's least freeboard with other walls, value: 300 mm, measure: length, round: up, cites: SSAFO/6}
  england_life: {label: England's least life of a store, value: 20 year, measure: long_time, cites: SSAFO/8}
  england_notice: {label: England's least notice of building, value: 14 day, measure: time, cites: SSAFO/notice}
  england_valve_spacing: {label: England's least distance between valves, value: 1 m, measure: length, round: up, cites: SSAFO/10}
notes:
  - id: england.water
    <<: &check {kind: blocker, if_open: not_checked, brief: yes}
    says: >-
      Surface water is {setbacks.surface_water} away, and England allows no store within {england_water} of water that slurry
      could reach. Move it, or get a waiver: the Environment Agency's written agreement to other precautions.
    says_if_open: England allows no store within {england_water} of inland or coastal water.
    when: setbacks.surface_water <= england_water
    cites: SSAFO/7
  - id: england.earth_freeboard
    for: [natural_soil, compacted_clay, bentonite, dispersant, synthetic]
    <<: *check
    option: this
    says: The freeboard is {pond.freeboard}. England demands {england_earth_freeboard} with walls of earth. Raise the banks.
    says_if_open: England demands {england_earth_freeboard} of freeboard with walls of earth.
    when: pond.freeboard < england_earth_freeboard
    cites: [SSAFO/11, SSAFO/6]
  - id: england.tank_freeboard
    <<: *check
    option: concrete
    says: The freeboard is {pond.freeboard}. England demands {england_tank_freeboard} even of a concrete tank. Raise the walls.
    says_if_open: England demands {england_tank_freeboard} of freeboard in a concrete tank.
    when: pond.freeboard < england_tank_freeboard
    cites: SSAFO/6
  - id: england.lined_banks
    kind: condition
    option: concrete
    urgent: yes
    says: Banks of earth that are lined with concrete need {england_earth_freeboard} of freeboard. Only a tank may have less.
    when: pond.freeboard < england_earth_freeboard
    cites: SSAFO/11
    basis: inferred
  - id: england.no_figure
    kind: warning
    urgent: yes
    says: >-
      England demands an impermeable base, and gives no figure. Any soil lets some liquid through, so ask the Environment
      Agency what it accepts. The figures of UK guidance in 2006 apply only where the uk pack is in force too.
    bears_on: [natural_soil, compacted_clay, bentonite, dispersant]
    cites: SSAFO/2
  - id: england.build
    kind: condition
    says: >-
      Make the base and walls impermeable, and fit to last {england_life} under the loads and corrosion of BS 5502 part 50.
      A drain pipe needs two locked valves, {england_valve_spacing} or more apart.
    cites: [SSAFO/2, SSAFO/3-4, SSAFO/8, SSAFO/10]
  - id: england.capacity
    kind: condition
    says: >-
      Size the store for its slurry and rain, below the freeboard. If the slurry is spread on the farm, these regulations ask
      for no more than four months.
    cites: SSAFO/6
  - id: england.notice
    kind: condition
    says: Tell the Environment Agency the store's type and place at least {england_notice} before work starts.
    cites: SSAFO/notice
  - id: england.not_slurry
    kind: warning
    if_open: not_checked
    says: England's rules here are for livestock slurry, and this pond holds none. They are applied all the same.
    says_if_open: England's rules here are for livestock slurry only.
    when: waste.animal is none
    cites: SSAFO/slurry
