# Filter compatibility of each soil liner with the floor and with the sides. A failure is a blocker, and changes no verdict.
format: 1
topic: filter
for_each:
  - {place: floor, soil: the soil under the liner, where: on the floor}
  - {place: sides, soil: the coarsest soil in the sides, where: on the sides}
facts:
  this.filter.$place.result:
    for: &liners [compacted_clay, bentonite, dispersant]
    label: filter check $where
    choices: [passes, fails]
    optional: yes
    figure: yes

quantities:
  this.filter.$place.found:
    for: *liners
    label: D15 of $soil
    measure: grain_size
    round: up
    figure: yes
    says: Of several soils, the coarsest is checked.
    when: this.filter.$place.graded is yes
    is: this.filter.$place.d15
    cites: NAVFAC/step-5

tables:
  - id: filter.$place
    for: *liners
    says: A soil holds another back if its D15 is within the limit.
    when: this.filter.$place.graded is yes
    given: this.filter.$place.d15
    gives: this.filter.$place.result
    rows: [[at most this.filter.ground_limit, passes], [over this.filter.ground_limit, fails]]
    cites: [NAVFAC/step-5, 10D/design-steps]

notes:
  - id: filter.$place.too_coarse
    for: *liners
    kind: blocker
    option: this
    if_open: not_checked
    says: >-
      The liner can wash out $where. The D15 of $soil is {this.filter.$place.d15}, over the filter limit of
      {this.filter.limit} (NAVFAC DM 7.1, in place of NEH 633, chapter 26). Lay it on a sand filter that is within that limit
      (construction.filter), or use a synthetic liner.
    says_if_open: Filter compatibility $where is not shown, so the liner could wash out there.
    when: [construction.filter.d15 is not given, this.filter.$place.d15 > this.filter.ground_limit]
    cites: [NAVFAC/table-12, 10D/design-steps]
  - id: filter.$place.bed_washes_out
    for: *liners
    kind: blocker
    option: this
    says: >-
      The sand filter can itself wash out $where. The D15 of $soil is {this.filter.$place.d15}, over the limit of
      {this.filter.ground_limit} (NAVFAC DM 7.1, in place of NEH 633, chapter 26). Give the filter a larger D85 or a coarser
      layer beneath, or use a synthetic liner.
    says_if_open: The sand filter could itself wash out $where.
    when: [construction.filter.d15 is given, this.filter.$place.d15 > this.filter.ground_limit]
    cites: [NAVFAC/table-12, 10D/design-steps]
