format: 1
pack:
  title: Colorado, housed commercial swine operations
  source: 5 CCR 1002-61, section 61.13
  copy: July 2026; the section last amended January 2015
  encodes:
    - "(4)(c)(iii) and (4)(g)(ii)(C): seepage of at most 1e-6 cm/s, or 1e-7 cm/s on state trust land. Set ground.co_state_trust_land."
    - "(4)(f), as blockers: 10 ft to ground water, 50 ft to surface water, 150 ft to a private well, 300 ft to a community well or a recreational reservoir, and the floodplain."
    - "(4)(c)(ii), as a blocker: 2 ft of freeboard."
    - The permit, the engineer's design, the depth marker and the monitoring plan, as conditions.
  leaves_out:
    - Whether the operation is a housed commercial one, by its 800,000 lb of swine or by local zoning. It is taken to be.
    - The variance of (4)(f)(vii) for what was built by 10 March 1999. A blocker names it, and stands until it is granted.
    - The storage for storms, for evaporation and for six months, in (4)(c)(i) and (iv).
    - Pits, pipes and land application, and the limits on soil and ground water quality under state trust land.
    - The no-discharge design of a new source in (4)(d)(xvi), and the rest of Regulation 61, which were not in hand.
sources:
  CO-61:
    title: Code of Colorado Regulations, Regulation 61, section 61.13 (Housed Commercial Swine Feeding Operations)
    short: 5 CCR 1002-61.13
    copy: July 2026; the section last amended January 2015
    file: law/colorado-regulation-61.13-swine.txt
    sections:
      "1": {title: (1), find: 61.13(1) SCOPE AND PURPOSE}
      "2": {title: (2), find: 61.13(2) SPECIFIC APPLICABILITY}
      3-d: {title: (3)(d), find: Construction Plan Requirements}
      3-g: {title: (3)(g), find: The monitoring plan shall describe}
      4-c-i: {title: (4)(c)(i), find: Evaporation impoundments shall be, no_rule: Storage volume is not checked.}
      4-c-ii: {title: (4)(c)(ii), find: Open surface impoundments and tanks which}
      4-c-iii: {title: (4)(c)(iii), find: "conveyance systems, and impoundments and tanks which are used"}
      4-c-iv: {title: (4)(c)(iv), find: Facilities for storage of swine, no_rule: Storage volume is not checked.}
      4-c-v: {title: (4)(c)(v) and (vi), find: Facility designs for new housed}
      4-d: {title: (4)(d), find: Operation and Maintenance Requirements, no_rule: The running of a built pond.}
      4-f-i: {title: (4)(f)(i), find: Within ten feet vertically}
      4-f-ii: {title: (4)(f)(ii), find: Up-gradient and within}
      4-f-iii: {title: (4)(f)(iii), find: For land application systems only, no_rule: Binds land application only.}
      4-f-iv: {title: (4)(f)(iv), find: Within 50 feet of any body}
      4-f-v: {title: (4)(f)(v), find: Within 150 feet of a private}
      4-f-vi: {title: (4)(f)(vi), find: "only, within a 100-year floodplain"}
      4-f-vii: {title: (4)(f)(vii), find: may obtain a variance}
      4-g: {title: (4)(g)(ii)(C), find: In order to prevent degradation}
      4-k: {title: (4)(k), find: The program shall also include monitoring}
inputs:
  ground.co_state_trust_land:
    label: on state trust land
    type: yes_no
    optional: yes
    default_note: taken to be other land
    lever: no
    question: Is the site on Colorado state trust land?
    help: There the seepage limit is a tenth of that elsewhere.
    how: Ask the owner whether the land is leased from the State Land Board.
    example: no
    stage: screen
    order: 43
    cites: CO-61/4-g
parameters:
  co_swine_seepage: {label: Colorado's seepage limit for swine, value: 1e-6 cm/s, measure: seepage, cites: CO-61/4-c-iii}
  co_swine_trust_seepage: {label: Colorado's limit on state trust land, value: 1e-7 cm/s, measure: seepage, cites: CO-61/4-g}
rules:
  - id: co_swine.seepage
    says: Colorado limits the seepage from a swine impoundment or tank.
    then: {jurisdiction.specific_discharge: co_swine_seepage}
    cites: CO-61/4-c-iii
  - id: co_swine.trust_land
    says: On state trust land the limit is lower.
    when: ground.co_state_trust_land is yes
    then: {jurisdiction.specific_discharge: co_swine_trust_seepage}
    overrides: co_swine.seepage
    cites: CO-61/4-g
notes:
  - id: co_swine.trust_land_not_known
    kind: not_checked
    brief: yes
    says: The site is taken not to be on state trust land, where Colorado allows a seepage of only {co_swine_trust_seepage}.
    when: ground.co_state_trust_land is not given
    ask: ground.co_state_trust_land
    cites: CO-61/4-g
  - id: co_swine.other_animals
    kind: warning
    urgent: yes
    says: These rules are for housed commercial swine, and are all applied. The jurisdiction us-co has those for other animals.
    when: waste.animal is not swine
    if_open: not_checked
    cites: CO-61/1
  - id: co_swine.built_liner
    for: [synthetic, concrete]
    kind: condition
    option: this
    says: Build and keep this liner so that it seeps no more than {jurisdiction.specific_discharge}.
    cites: [CO-61/4-c-iii, CO-61/4-g]
  - id: co_swine.permit
    for: &ponds [natural_soil, compacted_clay, bentonite, dispersant, synthetic, concrete]
    kind: condition
    option: this
    says: >-
      Get an individual discharge permit before building. A Colorado engineer must supervise the design, which needs a depth
      marker, tests of the liner's materials, and a map out to twice each setback.
    cites: [CO-61/2, CO-61/3-d, CO-61/4-c-v]
  - id: co_swine.monitoring
    for: *ponds
    kind: condition
    option: this
    says: >-
      Monitor the seepage, under a plan that has a geo-hydrologic report for a lined earthen pond. A double liner with leak
      detection needs no ground water monitoring around it.
    cites: [CO-61/3-g, CO-61/4-k]
invariants:
  - id: co_swine.never_above_the_limit
    says: No swine pond in Colorado is held to more than 1e-6 cm/s, whatever the credit for sealing or the open-lot approval.
    always: soil.seepage_limit <= 1e-6 cm/s
    cites: CO-61/4-c-iii
  - id: co_swine.tighter_on_trust_land
    says: On state trust land none is held to more than 1e-7 cm/s.
    when: ground.co_state_trust_land is yes
    always: soil.seepage_limit <= 1e-7 cm/s
    cites: CO-61/4-g
