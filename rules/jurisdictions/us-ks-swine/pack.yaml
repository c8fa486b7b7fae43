format: 1
pack:
  title: Kansas, swine facilities
  source: Kansas Statutes 65-1,180 and 65-1,181 (an extract)
  copy: undated
  encodes:
    - >-
      65-1,181(i): from 3,725 animal units, a compacted soil liner of 1 ft or more that passes at most 1/8 in/day. This is a
      seepage rate, not a permeability. Soil treated with bentonite or a dispersant is taken as such a liner.
    - >-
      65-1,181(i), as conditions: the soil liner under a synthetic or concrete one, and monitoring wells where ground water is
      25 ft or less under the liner. Concrete is taken as the statute's "impermeable liner".
    - 65-1,180(a), as blockers, the setbacks from surface water and drinking water wells, and the 100-year floodplain.
    - 65-1,181(m), on unplugged oil and gas wells, as a condition.
  leaves_out:
    - How Kansas counts animal units. Its definition was not in hand.
    - >-
      The secretary's regulations, which were not in hand. They may set a liner standard under 3,725 animal units, raise that
      figure, or call for monitoring wells anywhere.
    - The exceptions in 65-1,180(a)(2), (c) and (d), for flood-proofing, a farm pond and a well on the facility. The blockers name them.
    - Facilities and lagoons that predate the act. The copy does not give its date.
    - The rest of the waste system, which the setbacks bind too, and the general duty in 65-1,180(a)(1) not to impair water.
    - Manure management plans, tree screens, the yearly test of a well on the facility, and any setback from homes.
sources:
  KS-180:
    title: Kansas Statutes Annotated 65-1,180, on the distances of swine facilities from water
    short: K.S.A. 65-1,180
    copy: undated
    file: law/kansas-65-1-180.txt
    sections:
      a-1: {title: (a)(1), find: prevent impairment of surface waters, no_rule: A general duty with no figure.}
      a-2: {title: (a)(2), find: 100-year flood plain}
      a-3: {title: (a)(3), find: from any surface water}
      a-4: {title: (a)(4), find: from any private drinking water well}
      a-5: {title: (a)(5), find: from any publicly owned drinking water well}
      b: {title: (b), find: (b) The separation distances, no_rule: Exempts facilities that predate the act.}
      c: {title: (c), find: freshwater reservoir or farm pond}
      d: {title: (d), find: within the perimeter}
  KS-181:
    title: Kansas Statutes Annotated 65-1,181, on swine lagoons (an extract)
    short: K.S.A. 65-1,181
    copy: undated
    file: law/kansas-65-1-181.txt
    sections:
      i-1: {title: (i)(1), find: (i) (1) Except as provided}
      i-2: {title: (i)(2), find: (2) Except as provided}
      i-3: {title: (i)(3), find: (3) If the compacted soil liner}
      i-4-5: {title: (i)(4) and (5), find: (4) Any swine waste, no_rule: Older lagoons; a power of the secretary.}
      j-l: {title: (j) and (l), find: (j) The secretary may require}
      m: {title: (m), find: unplugged oil or gas well}
notes:
  - id: ks.other_animal
    kind: warning
    urgent: yes
    if_open: not_checked
    says: Kansas's statutes here are for swine, and this pond is not. They are applied all the same. Check the rules for this waste.
    says_if_open: Kansas's statutes here are for swine only.
    when: waste.animal is not swine
    cites: KS-180/a-3
