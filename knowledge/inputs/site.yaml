# Domains only refuse the impossible; they are not design limits.
# `order` is the order of asking: gates first, then desk facts, field work and laboratory tests.
format: 1
inputs:
  ground.bedrock:
    label: bedrock
    choices: {sound: sound, fractured: fractured, karst: karst}
    question: What kind of bedrock lies under the site?
    help: >-
      Karst is limestone or gypsum with sinkholes, caves or solution channels. Answer karst too if the
      site drains into a known sinkhole. Fractured rock has open joints; sound rock has none.
    how: Read the boring log and the state geologic map, and walk the site for sinkholes.
    example: sound
    columns: [bedrock type, kind of bedrock]
    related: [karst, sinkhole, sinkholes, fractured]
    several: highest
    stage: screen
    order: 10
    cites: [10D/when-a-liner, 10D/liner-definition]
  ground.can_relocate:
    label: the pond can be moved
    type: yes_no
    question: Could the pond be built somewhere else?
    help: Over karst, moving the pond comes before lining it with concrete.
    how: Ask the owner whether other ground is available.
    example: yes
    stage: screen
    order: 15
    cites: [10D/liner-definition]
  pond.liquid_depth:
    label: liquid depth
    measure: length
    domain: 0.01 to 300 ft
    question: How deep will the liquid be when the pond is full?
    help: From the floor to the highest liquid level, without freeboard. Deeper liquid drives more seepage.
    how: Take it from the storage design.
    example: 12 ft
    columns: [pond depth, depth of liquid, max liquid depth, maximum liquid depth]
    stage: screen
    order: 40
    cites: [10D/discharge-definition]
  ground.permeable_sides:
    label: permeable side slopes
    type: yes_no
    question: Will digging expose sand or gravel in the side slopes?
    help: A tight floor is no use if liquid can leave through a seam in the sides.
    how: Read the boring log between the ground surface and the floor.
    columns: [sand or gravel in the side slopes]
    example: no
    stage: screen
    effort: field
    order: 52
    cites: [10D/in-situ]
  ground.sensitive_aquifer:
    label: sensitive aquifer
    type: yes_no
    question: Is the aquifer below shallow and unconfined, or a vital water supply?
    help: Over such an aquifer, estimates are not enough and the soil must be tested.
    how: Check nearby well logs and the state's aquifer maps.
    related: [aquifer]
    example: no
    stage: screen
    order: 54
    cites: [10D/when-a-liner]
  ground.depth_to_bedrock:
    label: depth to bedrock
    measure: length
    domain: 0 to 10000 ft
    optional: yes
    left_out: awaited
    default_note: not known; sound rock is taken to lie below the layers described
    question: How far below the pond floor is bedrock?
    help: If the boring ended in soil, give its depth below the floor as a bound, such as > 20 ft.
    how: Subtract the depth of the floor from the depth of rock in the boring log.
    example: 30 ft
    columns: [bedrock depth, depth to rock]
    stage: screen
    effort: field
    order: 58
    cites: [10D/when-a-liner]
  waste.animal:
    label: animal
    choices: [dairy, beef, sheep, goat, swine, poultry, horse, none]
    also: {pig: swine, pigs: swine, hog: swine, hogs: swine, chicken: poultry, chickens: poultry,
           turkey: poultry, horses: horse, goats: goat}
    question: Which animals does the manure come from?
    help: Manure solids can partly seal a soil. Answer none if the pond holds no manure.
    how: Ask the owner.
    example: dairy
    columns: [animal type, livestock, species]
    stage: screen
    order: 46
    cites: [10D/summary]
  limits.specific_discharge:
    lever: no
    label: stated seepage limit
    measure: seepage
    round: down
    domain: 0.001 to 1e8 gal/acre/day
    optional: yes
    default_note: the jurisdiction's limit, or else the guidance's
    question: Does a permit or the designer set a seepage limit?
    help: The most liquid that may pass through a unit of floor area. It is not a permeability.
    how: Check the permit and the state's rules. Leave it out if there is none.
    example: 1/8 in/day
    columns: [seepage limit, allowable seepage]
    related: [seepage]
    stage: screen
    order: 42
    cites: [10D/design-steps]
  limits.manure_sealing_credit:
    lever: no
    label: credit for manure sealing
    type: yes_no
    default: no
    question: May the design take credit for manure sealing?
    help: Some states let a new pond seep more at first, because manure solids will seal it.
    how: Check the state's rules. If in doubt, answer no.
    example: no
    stage: screen
    order: 44
    cites: [10D/example-2]
  limits.maximum_liner_thickness:
    label: stated greatest liner thickness
    measure: thickness
    domain: 0.01 to 100 ft
    optional: yes
    default_note: the thickest liner that the guidance prices, or the jurisdiction's minimum if that is more
    question: What is the thickest soil liner worth building?
    help: Past this thickness the design falls back to a synthetic liner.
    how: The designer chooses it from the cost of fill and excavation.
    example: 3 ft
    stage: screen
    order: 47
    cites: [10D/table-1]
  limits.karst_cover:
    lever: no
    label: cover that the designer asks for over karst
    measure: length
    domain: 10 to 10000 ft
    optional: yes
    default_note: none is set, so karst at any depth counts
    question: How far below the floor must karst lie for the designer to accept a soil or synthetic liner?
    help: The guidance fears openings near the floor, and gives no distance. Leave it out to count karst at any depth.
    how: An engineer or geologist sets it, from the size of the openings and the soil above them.
    example: 50 ft
    stage: extra
    order: 16
    cites: 10D/design-steps
  limits.exclude:
    label: options ruled out
    type: several
    choices:
      natural_soil: natural soil ruled out
      compacted_clay: compacted clay ruled out
      bentonite: bentonite ruled out
      dispersant: dispersant ruled out
      synthetic: synthetic liner ruled out
      concrete: concrete ruled out
      relocate: another site ruled out
    default: no
    question: Are any options ruled out in advance?
    help: An option that is ruled out is never recommended.
    how: Ask the owner and the designer.
    example: synthetic
    stage: screen
    order: 48
    cites: [10D/progressive-design]
  limits.open_lot_runoff:
    lever: no
    label: approved for open-lot runoff only
    type: yes_no
    default: no
    question: Has the state approved this as an earthen pond that takes only open-lot runoff?
    help: Colorado allows such a pond more seepage. No other shipped rule set reads this.
    how: Look for the approval in the permit file. Without one, answer no.
    stage: screen
    order: 43
    cites: 10D/table-6
  pond.freeboard:
    label: freeboard
    measure: length
    domain: 0 to 50 ft
    optional: yes
    left_out: awaited
    also: {none: 0 ft}
    question: How far above the full liquid level does the liner reach?
    help: The lined area runs to the top of the freeboard.
    how: Take it from the storage design.
    example: 1 ft
    stage: design
    order: 116
    cites: [10D/specific-discharge]
  pond.side_slope:
    label: side slope
    measure: slope
    domain: 0.1:1 to 50:1
    optional: yes
    left_out: awaited
    question: How steep are the inside slopes?
    help: Horizontal to vertical. It decides how a liner is built and how much is needed.
    how: Take it from the storage design.
    example: "3:1"
    stage: design
    order: 110
    cites: [10D/construction-method]
  pond.bottom_length:
    label: floor length
    measure: length
    domain: 1 to 20000 ft
    optional: yes
    left_out: awaited
    question: How long is the pond floor?
    help: Measured on the flat floor, from toe to toe. It gives quantities and total seepage.
    how: Take it from the storage design.
    example: 200 ft
    stage: design
    order: 112
    cites: [10D/specific-discharge]
  pond.bottom_width:
    label: floor width
    measure: length
    domain: 1 to 20000 ft
    optional: yes
    left_out: awaited
    question: How wide is the pond floor?
    help: Measured on the flat floor, from toe to toe. It gives quantities and total seepage.
    how: Take it from the storage design.
    example: 100 ft
    stage: design
    order: 114
    cites: [10D/specific-discharge]
  pond.floor_depth:
    <<: &cut {measure: length, optional: yes, left_out: untested, how: Take it from the storage design., order: 41,
              if_unreadable: skip, cites: 10D/in-situ}
    label: depth of the floor
    domain: -300 to 1000 ft
    question: How far below the ground surface is the pond floor?
    help: Each boring is cut at this depth. If it is not settled, give a trial depth. The report shows the answer at every other.
    example: 8 ft
  pond.floor_elevation:
    <<: *cut
    label: elevation of the floor
    measure: elevation
    read_by: the cut of a boring
    domain: -2000 to 30000 ft
    question: At what elevation is the pond floor?
    help: For sloping ground, in place of a depth. Each boring then needs its own elevation.
    example: 912.5 ft
  pond.excavation_depth:
    <<: *cut
    label: depth of the cut
    domain: 0 to 1000 ft
    question: How deep is the pond dug below natural ground?
    help: For a site with no borings. Liquid above natural ground is held by an embankment.
    example: 8 ft
  pond.capacity:
    <<: *cut
    label: stated capacity
    measure: liquid_volume
    domain: 100 to 1e11 gal
    question: How much is the pond meant to hold?
    help: It decides nothing, and is checked against the dimensions.
    example: 2 million gal
    order: 115
    cites: 10D/specific-discharge
  ground.soluble_rock:
    label: soluble rock in the log
    choices: {limestone: limestone, dolomite: dolomite, chalk: chalk, marble: marble, gypsum: gypsum, void: a void}
    optional: yes
    left_out: untested
    question: Did the boring meet a rock that can dissolve?
    help: Such rock may hold the openings of karst.
    how: Read the boring log.
    effort: field
    order: 59
    cites: 10D/liner-definition
  ground.depth_to_water_table:
    label: depth to the water table
    measure: length
    domain: -300 to 10000 ft
    question: How far below the pond floor is the seasonal high water table?
    help: >-
      Negative if it rises above the floor. For water under pressure in a sand, give the level that it rises to in a
      standpipe. It can lift the liner or floor of an empty pond.
    how: Use the wettest season's well readings, or the depth of grey mottles in the boring log.
    example: 15 ft
    columns: [water table, water table depth, depth to water]
    stage: design
    effort: field
    order: 56
    cites: [10D/uplift]
  ground.floodplain:
    label: on a floodplain
    type: yes_no
    question: Is the site on a floodplain?
    help: Flood water outside an empty pond can lift or pipe through its liner.
    how: Check the 100-year flood map.
    example: no
    stage: design
    order: 18
    cites: [10D/uplift]
  borrow.available:
    label: borrow soil at hand
    type: yes_no
    also: {none: no}
    question: Is there other clayey soil nearby that could be hauled in for a liner?
    help: Borrow is soil from a pit or from the pond's own excavation. Answer no if there is none.
    how: Check the soil survey and the upper part of the boring log.
    example: no
    stage: screen
    effort: field
    order: 85
    cites: [10D/design-steps]
