format: 1
pack:
  title: Oklahoma, swine feeding operations
  source: Oklahoma Statutes title 2, sections 20-12 and 20-21 (extracts)
  copy: undated
  encodes:
    - 20-12(B), a liner in every structure. That its "natural" liner must be a built one is inferred from 20-12(G).
    - >-
      20-12(C) and (E), as blockers, 10 ft between the floor and ground water, which the Department may cut to 4 ft. They bind a
      licensed managed feeding operation, which a site is taken to be unless it says otherwise.
    - 20-12(C), as a blocker, one boring that reaches 10 ft below the floor.
    - >-
      20-21(A) and (G), as blockers, the setbacks from homes, public wells, and protected land and water. A pond exactly at such
      a distance is taken to be within it.
    - 20-21(G) and (I), the exemptions of operations that date from 1998 or before.
    - 20-12(B)(2), (C) and (F)(1), as conditions, the engineer's certificates and leak detection.
  leaves_out:
    - How Oklahoma counts swine animal units, and defines a licensed managed feeding operation. Neither was in hand.
    - The Board's standards for liners, which were not in hand. The statute has no figure, so the national ones are applied.
    - The setbacks from camps and recreational sites in 20-21(B) to (E), and the exceptions in 20-19 and 20-20. None was in hand.
    - The waivers of 20-12(E) and 20-21(F). The blockers name them.
    - That 20-21(A) binds only swine housed under a roof. Every site is taken to house them so.
    - Design by NRCS to its Technical Note 716 under 1,000 animal units, and sampling, inspection and retrofitting.
sources:
  OK-12:
    title: Oklahoma Statutes title 2, section 20-12, on liners and ground water (an extract)
    short: 2 O.S. § 20-12
    copy: undated
    file: law/oklahoma-2-20-12.txt
    sections:
      a: {title: A, find: A. Any hydrologic connection, no_rule: Defines a discharge.}
      b: {title: B, find: B. Except as otherwise provided}
      c: {title: C, find: C. Except as provided}
      d: {title: D, find: D. The State Board, no_rule: Delegates to the Board's standards.}
      e: {title: E, find: E. The Department of Agriculture}
      f: {title: F, find: install and maintain in good working order}
      g: {title: G, find: G. Site-specific conditions}
      h: {title: H, find: When a liner is installed, no_rule: Upkeep of a built liner.}
  OK-21:
    title: Oklahoma Statutes title 2, section 20-21, on the location of liquid swine waste systems (an extract)
    short: 2 O.S. § 20-21
    copy: undated
    file: law/oklahoma-2-20-21.txt
    sections:
      a: {title: A, find: housing swine in roof-covered structures}
      f: {title: F, find: F. The setback requirements}
      g: {title: G, find: G. No licensed managed feeding operation}
      h: {title: H, find: H. All distances, no_rule: Says how a distance is measured.}
      i: {title: I, find: I. The provisions of this section}
inputs:
  waste.ok_licensed_managed:
    label: a licensed managed feeding operation
    type: yes_no
    default: yes
    lever: no
    question: Is this, or will it be, a licensed managed feeding operation in Oklahoma's law?
    help: Such an operation must keep clear of ground water, public wells and protected places. If in doubt, answer yes.
    how: Read the licence, or ask the Department of Agriculture, Food, and Forestry.
    example: yes
    order: 119
    cites: OK-12/c
notes:
  - id: ok.other_animal
    kind: warning
    urgent: yes
    if_open: not_checked
    says: Oklahoma's statutes here are for swine, and this pond is not. They are applied all the same. Check the rules for this waste.
    says_if_open: Oklahoma's statutes here are for swine only.
    when: waste.animal is not swine
    cites: OK-12/b
  - id: ok.not_licensed_managed
    kind: warning
    says: >-
      This is said not to be a licensed managed feeding operation, so Oklahoma's separation from ground water and its setbacks
      from public wells and protected places are not checked.
    when: waste.ok_licensed_managed is no
    cites: [OK-12/c, OK-21/g]
