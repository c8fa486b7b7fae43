# What the filter check needs to know of each soil. As the soil that is held back, it is taken without its gravel.
format: 1
topic: filter
topics:
  filter:
    title: Filter compatibility, by NAVFAC DM 7.1
    order: 61
    brief: yes
    intro: >-
      A liner must not wash into the soil that it lies on. The criteria of NAVFAC DM 7.1 stand in for those of NEH 633,
      chapter 26, which were not in hand. Gap grading is not judged.
parameters:
  number_4_sieve: {label: opening of the No. 4 sieve, value: 4.75 mm, measure: grain_size, cites: NAVFAC/step-3, basis: inferred}
  filter_share: {label: share of a filter that sets its pores, value: 15 %, measure: percent, cites: NAVFAC/step-5, basis: inferred}
  base_share: {label: share of a soil that sets what holds it, value: 85 %, measure: percent, cites: NAVFAC/criteria}
facts:
  this.filter_d15: {for: layers, label: "D15 of {this}", measure: grain_size, domain: 0 to 500 mm, round: up}
  this.passing_no_4: {for: &soils [layers, borrow], label: "share of {this} that is not gravel", measure: percent, domain: 0 to 100 %}
  this.base_fines: {for: *soils, label: "fines of {this} without its gravel", measure: percent, domain: 0 to 100 %}
  this.base_d85: {for: *soils, label: "D85 of {this} without its gravel", measure: grain_size, domain: 0 to 4.75 mm, round: down}
  this.disperses: {for: *soils, label: "{this} is dispersive", type: yes_no}

quantities:
  this.size_15:
    for: layers
    label: D15 of {this}
    measure: grain_size
    round: up
    says: D15 is as stated, or read from the sieve curve. Of several, the largest is taken.
    when: this.d15 is given or this.sieves is given
    is: greatest(grain_size(sieves = this.sieves, passing = filter_share), this.d15)
    cites: NAVFAC/step-5
  this.curve_no_4:
    for: *soils
    label: share of {this} that is not gravel
    measure: percent
    says: What is not gravel passes the No. 4 sieve.
    when: this.sieves is given
    is: percent_passing(sieves = this.sieves, size = number_4_sieve)
    cites: NAVFAC/step-3
  this.curve_base_fines:
    for: *soils
    label: fines of {this} without its gravel
    measure: percent
    says: The curve is regraded on the No. 4 sieve.
    when: this.fines_by_sieves is given
    is: regraded_fines(fines = this.fines_by_sieves, passing_no_4 = this.passing_no_4)
    cites: NAVFAC/step-3
  this.size_85:
    for: *soils
    label: D85 of {this} without its gravel
    measure: grain_size
    round: down
    says: D85 is as stated, or read from the regraded curve. Of several, the smallest is taken.
    when: this.d85 is given or this.sieves is given
    is: least(grain_size(sieves = this.sieves, passing = base_share * this.passing_no_4), this.d85)
    cites: [NAVFAC/step-3, NAVFAC/step-5]
  stratum.side_d15:
    label: D15 of the stratum in a side slope
    measure: grain_size
    says: A liner lies on the soils of the sides too. Topsoil is stripped first.
    when: stratum.kind is soil
    is: soil.filter_d15
    cites: 10D/design-steps

tables:
  - id: filter_d15
    for: layers
    first: yes
    says: With no curve that reaches it, D15 is bounded by what else is known of the grading.
    given: [this.size_15, this.fines]
    gives: this.filter_d15
    rows:
      - {cells: [given, any, this.size_15], says: A measured D15 is used as it stands.}
      - cells: [any, at least filter_share, 0 mm to number_200_sieve]
        says: With {filter_share} of fines or more, D15 is no larger than the No. 200 sieve.
      - cells:
          - any
          - any
          - >-
            greatest(this.size_10, sieve_below(sieves = this.sieves, passing = filter_share), 0 mm)
            to least(this.size_30, this.size_60, sieve_above(sieves = this.sieves, passing = filter_share), 500 mm)
        ask: this.sieves
        basis: inferred
    cites: NAVFAC/step-5
  - id: passing_no_4
    for: *soils
    first: yes
    says: The share that is not gravel comes from the curve, or the gravel content. Without them it is only bounded.
    given: [this.curve_no_4, this.gravel, this.fines_by_sieves]
    gives: this.passing_no_4
    rows:
      - [given, any, any, this.curve_no_4]
      - [any, given, any, 100 % - this.gravel]
      - cells: [any, any, given, "greatest(least_passing(sieves = this.sieves, size = number_4_sieve), 0 %) to 100 %"]
        ask: this.gravel
      - {cells: [any, any, any, this.fines to 100 %], ask: this.sieves}
    cites: NAVFAC/step-3
  - id: base_fines
    for: *soils
    first: yes
    says: Leaving out the gravel raises the share of fines. Of several gradings, the finest is taken.
    given: [this.curve_base_fines, this.sampled_base_fines]
    gives: this.base_fines
    rows:
      - [not given, not given, "least(regraded_fines(fines = this.fines, passing_no_4 = this.passing_no_4), 100 %)"]
      - [any, any, "least(greatest(this.curve_base_fines, this.sampled_base_fines, this.fines), 100 %)"]
    cites: [NAVFAC/step-3, NAVFAC/step-5]
  - id: base_d85
    for: *soils
    says: Without a curve that reaches it, D85 may be any size short of gravel.
    given: this.size_85
    gives: this.base_d85
    rows: [[given, this.size_85], {cells: [not given, unknown], ask: this.sieves}]
    cites: NAVFAC/step-5
  - id: disperses
    for: *soils
    says: Only a test for it shows whether a soil is dispersive.
    given: this.dispersive
    gives: this.disperses
    rows: [[given, this.dispersive], {cells: [not given, unknown], ask: this.dispersive}]
    cites: [TN717/II.E, NAVFAC/step-1]
