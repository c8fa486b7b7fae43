# The coarsest soil that each liner may lie on, as a limit on its D15. None of it changes a verdict.
format: 1
topic: filter
parameters:
  category_1_fines: {label: fines past which a soil is of category 1, value: 85 %, measure: percent, cites: NAVFAC/table-11}
  category_3_fines: {label: least fines of category 3, value: 15 %, measure: percent, cites: NAVFAC/table-11}
  dispersive_filter_factor: {label: multiple of D85 for a dispersive clay, value: 6.5, measure: number, cites: NAVFAC/table-12}
  dispersive_filter_limit:
    {label: limit on D15 for a dispersive soil of category 2, value: 0.5 mm, measure: grain_size, cites: NAVFAC/table-12}
facts:
  this.filter.fines:
    {for: &liners [compacted_clay, bentonite, dispersant], label: fines of the liner without its gravel, measure: percent, domain: 0 to 100 %}
  this.filter.d85: {for: *liners, label: D85 of the liner without its gravel, measure: grain_size, domain: 0 to 4.75 mm, round: down}
  this.filter.dispersive: {for: *liners, label: the liner is dispersive, type: yes_no}
  this.filter.factor: {for: *liners, label: multiple of D85, measure: number, domain: 1 to 100}
  this.filter.silt_limit: &limit {for: *liners, label: limit on D15 in category 2, measure: grain_size, domain: 0 to 500 mm, round: down}
  this.filter.limit: {<<: *limit, label: largest D15 that holds the liner}
  this.filter.ground_limit: {<<: *limit, label: largest D15 allowed in the ground}
  this.filter.category:
    for: *liners
    label: category of the liner's soil
    choices: {fine: 1 (fine silt or clay), silty: 2 (sandy silt or clay), sandy: 3 (silty or clayey sand), clean: 4 (sand or gravel)}

rules:
  - id: filter.liner_from_ground
    for: *liners
    says: A liner of several layers is checked on the finest grading among them.
    when: this.from_ground is given
    then:
      this.filter.fines: greatest(0 %, layers.each.base_fines where layers.each.this.used is yes)
      this.filter.d85: least(layers.each.base_d85 where layers.each.this.used is yes, number_4_sieve)
    cites: NAVFAC/step-5
  - id: filter.fines_of_dug_soil
    for: *liners
    says: A liner of dug soil is checked on the most fines among its strata.
    when: [this.soil is dug, dug.this.base_fines is given]
    then: {this.filter.fines: dug.this.base_fines}
    cites: NAVFAC/step-5
  - id: filter.d85_of_dug_soil
    for: *liners
    says: A liner of dug soil is checked on the smallest D85 among its strata.
    when: [this.soil is dug, dug.this.base_d85 is given]
    then: {this.filter.d85: dug.this.base_d85}
    cites: NAVFAC/step-5
  - id: filter.liner_from_borrow
    for: [compacted_clay, dispersant]
    says: A liner of borrow is checked on the borrow's grading.
    when: this.soil is borrow
    then: {this.filter.fines: borrow.base_fines, this.filter.d85: borrow.base_d85}
    cites: NAVFAC/step-5
  - id: filter.grading_not_known
    for: *liners
    says: Any other liner may have any grading.
    otherwise: yes
    then: {this.filter.fines: unknown, this.filter.d85: unknown}
    ask: dug.this.base_d85 where this.soil is dug
    cites: NAVFAC/step-5

  - id: filter.dispersive_liner
    for: *liners
    says: A liner is dispersive if any of its soil is.
    when: >-
      any(layers.each.this.used is yes and layers.each.disperses is yes) or (this.soil is dug and dug.this.disperses is yes)
      or (this.soil is borrow and borrow.disperses is yes)
    then: {this.filter.dispersive: yes}
    cites: NAVFAC/step-1
  - id: filter.ordinary_liner
    for: *liners
    says: A liner is not dispersive if all of its soil is known not to be.
    when: >-
      (this.from_ground is given and all(layers.each.disperses is no or not layers.each.this.used is yes))
      or (this.soil is dug and dug.this.disperses is no) or (this.soil is borrow and borrow.disperses is no)
    then: {this.filter.dispersive: no}
    cites: NAVFAC/step-1
  - id: filter.dispersion_not_known
    for: *liners
    says: Any other liner may be dispersive.
    otherwise: yes
    then: {this.filter.dispersive: unknown}
    ask: dug.this.disperses where this.soil is dug
    cites: NAVFAC/step-1
  - id: filter.dispersed_by_treatment
    says: A dispersant puts sodium on the clay, so the treated liner is held to the criteria for a dispersive soil.
    then: {dispersant.filter.dispersive: yes}
    overrides: [filter.dispersive_liner, filter.ordinary_liner]
    cites: [TN717/II.E, 10D/dispersant-types]
    basis: assumed

tables:
  - id: filter.category
    for: *liners
    says: The fines of a soil, without its gravel, set its category.
    given: this.filter.fines
    gives: this.filter.category
    rows:
      - [over category_1_fines, fine]
      - [at least category_2_fines and at most category_1_fines, silty]
      - [at least category_3_fines and under category_2_fines, sandy]
      - [under category_3_fines, clean]
    cites: NAVFAC/table-11
  - id: filter.by_dispersion
    for: *liners
    says: A dispersive soil needs a finer filter.
    given: this.filter.dispersive
    gives: [this.filter.factor, this.filter.silt_limit]
    rows: [[no, fine_soil_filter_factor, silt_filter_limit], [yes, dispersive_filter_factor, dispersive_filter_limit]]
    cites: NAVFAC/table-12
  # Where the category is open, least() and greatest() keep each formula to the gradings of its own category.
  - id: filter.limit
    for: *liners
    says: Each category has its own limit on the D15 of the soil that is to hold it back.
    given: this.filter.category
    gives: this.filter.limit
    rows:
      - [fine, "fine_soil_filter_limit(d85 = least(this.filter.d85, number_200_sieve), factor = this.filter.factor)"]
      - [silty, this.filter.silt_limit]
      - - sandy
        - >-
          silty_sand_filter_limit(fines = least(greatest(this.filter.fines, category_3_fines), category_2_fines),
                                  d85 = this.filter.d85, silt_limit = this.filter.silt_limit)
      - [clean, "sand_filter_limit(d85 = greatest(this.filter.d85, number_200_sieve))"]
    cites: NAVFAC/table-12
  - id: filter.ground_limit
    for: *liners
    says: The ground must hold back whatever lies on it, which is the liner or a filter of clean sand.
    given: [construction.filter.d15, construction.filter.d85]
    gives: this.filter.ground_limit
    rows:
      - [not given, any, this.filter.limit]
      - [given, given, sand_filter_limit(d85 = construction.filter.d85)]
      - {cells: [given, not given, sand_filter_limit(d85 = number_200_sieve to number_4_sieve)], ask: construction.filter.d85}
    cites: [10D/design-steps, NAVFAC/table-12]
