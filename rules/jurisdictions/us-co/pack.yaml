format: 1
pack:
  title: Colorado, concentrated animal feeding operations
  source: 5 CCR 1002-81, sections 81.6 to 81.8
  copy: last amended July 2017
  encodes:
    - "81.7(2)(a)(i): seepage of at most 1e-6 cm/s. This is a seepage rate, not a permeability."
    - "81.7(2)(a)(ii): 7.35e-6 cm/s for an approved earthen pond that takes only open-lot runoff. Set limits.open_lot_runoff to yes."
    - >-
      81.7(6), as blockers: 4 ft from the underside of the liner to ground water, 150 ft to a private well and 300 ft to a
      community well. Every well is taken to be a domestic one. For a pond built by June 2008, set pond.co_built.
    - "81.8(6)(a), as a blocker: 150 ft from any supply well, for a pond of any age."
    - "81.6(1)(a)(i), as a blocker: 2 ft of freeboard. The text is for an operation with no discharge permit, and is applied to all."
    - "81.8(4)(f), as a blocker: no pond on a 100-year floodplain without flood proofing."
    - The engineer's certificate, the depth marker and the procedure for removing sludge, as conditions.
  leaves_out:
    - Whether the operation is large enough to be a concentrated one under 81.3. It is taken to be.
    - The tests behind an approval under 81.7(2)(a)(ii), which a condition lists.
    - The storage for storms in 81.6(1)(a)(i), and for 120 or 180 days in 81.8(4).
    - Whether the pond lies down-gradient of every supply well, under 81.8(6)(a). A condition asks for it.
    - Conveyances, inspections, monitoring, remediation and closure, in 81.7(2)(c), (5) and (7) to (9).
    - The rest of Regulation 81, of which only an extract was in hand.
sources:
  CO:
    title: Code of Colorado Regulations, Regulation 81 (Animal Feeding Operations)
    short: 5 CCR 1002-81
    copy: last amended July 2017
    file: law/colorado-regulation-81.txt
    sections:
      scope: {title: "81.1", find: 81.1 APPLICABILITY}
      definitions: {title: "81.3", find: 81.3 DEFINITIONS, no_rule: The operation is taken to be a concentrated one.}
      freeboard: {title: 81.6(1)(a)(i), find: "All impoundments must be designed, constructed"}
      marker: {title: 81.6(1)(b), find: Install a depth marker}
      tanks: {title: 81.7(1), find: Tanks at CAFOs shall be operated}
      2-a-i: {title: 81.7(2)(a)(i), find: The seepage rate from an impoundment shall not exceed}
      2-a-ii: {title: 81.7(2)(a)(ii), find: Where approved by the Division for an impoundment}
      2-b: {title: 81.7(2)(b), find: CAFO operators shall have available documentation}
      "3": {title: 81.7(3) and (4), find: Removal of manure or wastewater from an impoundment}
      "5": {title: 81.7(5), find: Wastewater Conveyance Structures, no_rule: "Ditches and pipes, and not the pond."}
      "6": {title: 81.7(6), find: Setbacks for New and Expanded Impoundments}
      6-a: {title: 81.7(6)(a), find: "Except as provided below, where the seasonally high"}
      6-b: {title: 81.7(6)(b), find: Within 150 feet of a private domestic}
      7-9: {title: 81.7(7) to (9), find: Ground Water Monitoring - Where, no_rule: "Monitoring, remediation and closure of a built pond."}
      practices: {title: "81.8", find: 81.8 BEST MANAGEMENT PRACTICES}
      floodplain: {title: 81.8(4)(f), find: Not locating wastewater retention structures}
      wells: {title: 81.8(6)(a), find: Operators shall locate manure and wastewater}
parameters:
  co_seepage: {label: Colorado's seepage limit, value: 1e-6 cm/s, measure: seepage, cites: CO/2-a-i}
  co_open_lot_seepage: {label: Colorado's limit for open-lot runoff, value: 7.35e-6 cm/s, measure: seepage, cites: CO/2-a-ii}
  co_exchange_capacity: {label: "least cation exchange capacity, in meq/100 g", value: "15", measure: number, cites: CO/2-a-ii}
  co_exchange_depth: {label: depth that must have that capacity, value: 10 ft, measure: length, cites: CO/2-a-ii}
  co_exchange_samples: {label: least number of samples for it, value: "7", measure: number, cites: CO/2-a-ii}
rules:
  - id: co.seepage
    says: Colorado limits the seepage from an impoundment.
    then: {jurisdiction.specific_discharge: co_seepage}
    cites: CO/2-a-i
  - id: co.open_lot
    says: An approved earthen pond that takes only open-lot runoff may seep more.
    when: limits.open_lot_runoff is yes
    then: {jurisdiction.specific_discharge: co_open_lot_seepage}
    overrides: co.seepage
    cites: CO/2-a-ii
notes:
  - id: co.approval
    for: [natural_soil, compacted_clay, bentonite, dispersant]
    kind: condition
    option: this
    says: >-
      The higher limit holds only with the Division's approval, while nothing but open-lot runoff enters, and not for an
      evaporation pond. At least {co_exchange_samples} samples must show a cation exchange capacity of
      {co_exchange_capacity} meq/100 g or more in the {co_exchange_depth} below the pond.
    when: limits.open_lot_runoff is yes
    cites: CO/2-a-ii
  - id: co.only_earthen
    for: [synthetic, concrete]
    kind: condition
    option: this
    says: The open-lot limit is for earthen liners only. This liner must meet {co_seepage}.
    when: limits.open_lot_runoff is yes
    cites: CO/2-a-ii
  - id: co.tank
    kind: condition
    option: concrete
    says: In Colorado a tank may discharge nothing to ground water.
    cites: CO/tanks
  - id: co.certificate
    for: &ponds [natural_soil, compacted_clay, bentonite, dispersant, synthetic, concrete]
    kind: condition
    option: this
    says: >-
      Before the pond is filled, a Colorado engineer must certify what its liner is and that it meets the seepage limit, with
      the calculation by Darcy's law.
    cites: CO/2-b
  - id: co.marker_and_sludge
    for: *ponds
    kind: condition
    option: this
    says: >-
      Set a depth marker without breaching the liner, and have the Division approve a way to remove sludge that spares the liner.
    cites: [CO/3, CO/marker]
  - id: co.housed_swine
    kind: warning
    urgent: yes
    says: >-
      Regulation 81 does not cover a housed commercial swine operation, whose rules are stricter. The jurisdiction
      us-co-swine has those.
    when: waste.animal is swine
    if_open: not_checked
    cites: CO/scope
invariants:
  - id: co.never_above_the_limit
    says: In Colorado only an approved open-lot pond is held to more than 1e-6 cm/s, whatever the credit for sealing.
    when: limits.open_lot_runoff is no
    always: soil.seepage_limit <= 1e-6 cm/s
    cites: CO/2-a-i
