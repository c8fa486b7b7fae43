# The Unified Soil Classification, for inorganic soils. The sources describe it but do not print the
# plasticity chart or the grading limits, and ASTM D2487 was not in hand, so those numbers are assumed.
format: 1
topic: classification
parameters:
  fine_grained_fines: {label: fines of a fine-grained soil, value: 50 %, measure: percent, cites: TN717/II.B}
  dual_symbol_fines: {label: most fines for a dual symbol, value: 12 %, measure: percent, cites: TN717/II.B}
  hatched_zone_low: {label: lowest PI of the hatched zone, value: 4, measure: plasticity, cites: TN717/II.B}
  hatched_zone_high: {label: highest PI of the hatched zone, value: 7, measure: plasticity, cites: TN717/II.B}
  a_line_slope: {<<: &chart {cites: TN717/II.B, basis: assumed}, label: slope of the A-line, value: 0.73, measure: number}
  a_line_origin: {<<: *chart, label: liquid limit at the foot of the A-line, value: 20, measure: plasticity}
  high_liquid_limit: {<<: *chart, label: liquid limit of a highly plastic soil, value: 50, measure: plasticity}
  graded_gravel_uniformity: {<<: *chart, label: least Cu of a well-graded gravel, value: 4, measure: number}
  graded_sand_uniformity: {<<: *chart, label: least Cu of a well-graded sand, value: 6, measure: number}
  graded_least_curvature: {<<: *chart, label: least Cc of a well-graded soil, value: 1, measure: number}
  graded_most_curvature: {<<: *chart, label: greatest Cc of a well-graded soil, value: 3, measure: number}

facts:
  this.fines_kind: {for: &soils [layers, borrow], label: "kind of fines in {this}", choices: [silt, borderline, clay], optional: yes}
  this.coarse_kind: {for: *soils, label: "coarse part of {this}", choices: [gravel, sand], optional: yes}
  this.grading: {for: *soils, label: "grading of {this}", choices: [well, poor], optional: yes}
  this.uscs:
    for: *soils
    label: USCS class of {this}
    optional: yes
    figure: yes
    choices: [GW, GP, GW-GM, GW-GC, GP-GM, GP-GC, GM, GC-GM, GC, SW, SP, SW-SM, SW-SC, SP-SM, SP-SC, SM, SC-SM, SC,
              ML, CL-ML, CL, MH, CH, OL, OH, Pt]

quantities:
  this.a_line:
    for: *soils
    label: PI on the A-line for {this}
    measure: plasticity
    says: The A-line parts clays, on or above it, from silts.
    when: this.liquid_limit is given
    is: a_line_slope * (this.liquid_limit - a_line_origin)
    cites: TN717/II.B
    basis: assumed

rules:
  - id: fines_kind.silt
    for: *soils
    says: Fines under the A-line, or of very little plasticity, are silt.
    when: this.plasticity < hatched_zone_low or this.plasticity < this.a_line
    then: {this.fines_kind: silt}
    cites: TN717/II.B
  - id: fines_kind.borderline
    for: *soils
    says: Fines in the hatched zone are between silt and clay.
    when: [this.plasticity >= this.a_line, this.plasticity >= hatched_zone_low, this.plasticity <= hatched_zone_high]
    then: {this.fines_kind: borderline}
    cites: TN717/II.B
  - id: fines_kind.clay
    for: *soils
    says: Plastic fines on or above the A-line are clay.
    when: [this.plasticity >= this.a_line, this.plasticity > hatched_zone_high]
    then: {this.fines_kind: clay}
    cites: TN717/II.B
  - id: coarse_kind.gravel
    for: *soils
    says: A coarse soil with more gravel than sand is a gravel.
    when: [this.gravel is given, this.fines < fine_grained_fines, this.gravel > 100 % - this.fines - this.gravel]
    then: {this.coarse_kind: gravel}
    cites: TN717/II.B
    basis: assumed
  - id: coarse_kind.sand
    for: *soils
    says: Any other coarse soil is a sand.
    otherwise: yes
    when: [this.gravel is given, this.fines < fine_grained_fines]
    then: {this.coarse_kind: sand}
    cites: TN717/II.B
    basis: assumed
  - id: grading.well
    for: *soils
    says: A well-graded soil has a wide and even spread of sizes.
    when:
      - this.curvature >= graded_least_curvature
      - this.curvature <= graded_most_curvature
      - (this.coarse_kind is gravel and this.uniformity >= graded_gravel_uniformity) or this.uniformity >= graded_sand_uniformity
    then: {this.grading: well}
    cites: TN717/II.B
    basis: assumed
  - id: grading.poor
    for: *soils
    says: Any other is poorly graded.
    otherwise: yes
    when: this.curvature is given
    then: {this.grading: poor}
    cites: TN717/II.B
    basis: assumed
  - id: grading.unknown
    for: *soils
    says: Without a sieve curve the grading is not known.
    when: [this.coarse_kind is given, this.curvature is not given]
    then: {this.grading: unknown}
    ask: this.sieves
    cites: TN717/II.B
  - id: uscs.non_plastic_silt
    for: *soils
    says: A non-plastic fine soil with no liquid limit is taken as ML.
    when: [this.liquid_limit is not given, this.plasticity <= 0, this.fines >= fine_grained_fines]
    then: {this.uscs: ML}
    cites: TN717/II.B
    basis: assumed
  - id: uscs.as_logged
    for: *soils
    says: Until tests class a soil, it has the symbol of its log.
    otherwise: yes
    when: [this.symbol is given, this.fines_fit_symbol is yes, this.tested_plasticity is not given]
    then: {this.uscs: this.symbol}
    cites: 10D/table-3
  - id: uscs.organic
    for: *soils
    says: The chart is for inorganic soil, so an organic symbol stands.
    when: this.symbol is OL or OH or Pt
    then: {this.uscs: this.symbol}
    overrides: [uscs.non_plastic_silt, uscs.fine, uscs.clean, uscs.dual, uscs.silty_or_clayey]
    cites: TN717/II.B
    basis: assumed

tables:
  - id: uscs.fine
    for: *soils
    says: A fine-grained soil is classed by the plasticity chart.
    when: [this.liquid_limit is given, this.fines >= fine_grained_fines]
    given: [this.fines_kind, this.liquid_limit]
    gives: this.uscs
    rows:
      - [silt, under high_liquid_limit, ML]
      - [silt, at least high_liquid_limit, MH]
      - [borderline, any, CL-ML]
      - [clay, under high_liquid_limit, CL]
      - [clay, at least high_liquid_limit, CH]
    cites: TN717/II.B
  - id: uscs.clean
    for: *soils
    says: A clean sand or gravel is classed by its grading.
    when: [this.coarse_kind is given, this.fines < clean_sand_fines]
    given: [this.coarse_kind, this.grading]
    gives: this.uscs
    rows: [[gravel, well, GW], [gravel, poor, GP], [sand, well, SW], [sand, poor, SP]]
    cites: TN717/II.B
  - id: uscs.dual
    for: *soils
    says: A sand or gravel with some fines takes two symbols.
    when: [this.coarse_kind is given, this.fines >= clean_sand_fines, this.fines <= dual_symbol_fines]
    given: [this.coarse_kind, this.grading, this.fines_kind]
    gives: this.uscs
    rows:
      - [gravel, well, silt, GW-GM]
      - [gravel, well, borderline or clay, GW-GC]
      - [gravel, poor, silt, GP-GM]
      - [gravel, poor, borderline or clay, GP-GC]
      - [sand, well, silt, SW-SM]
      - [sand, well, borderline or clay, SW-SC]
      - [sand, poor, silt, SP-SM]
      - [sand, poor, borderline or clay, SP-SC]
    cites: TN717/II.B
  - id: uscs.silty_or_clayey
    for: *soils
    says: A sand or gravel with many fines is classed by their kind.
    when: [this.coarse_kind is given, this.fines > dual_symbol_fines]
    given: [this.coarse_kind, this.fines_kind]
    gives: this.uscs
    rows:
      - [gravel, silt, GM]
      - [gravel, borderline, GC-GM]
      - [gravel, clay, GC]
      - [sand, silt, SM]
      - [sand, borderline, SC-SM]
      - [sand, clay, SC]
    cites: TN717/II.B

notes:
  - id: uscs.needs_grading
    for: *soils
    kind: advice
    says: The class of {this} is {this.uscs}. A sieve curve would settle which.
    when: [this.grading is open, this.uscs is open]
    cites: TN717/II.B
  - id: uscs.never_in_group
    for: *soils
    kind: warning
    cross_check: yes
    says: Table 10D-3 never puts {this.uscs} in group {this.group}, as {this} is. Check its fines and PI.
    says_if_open: The class and the group of {this} could be at odds with table 10D-3.
    when: [this.uscs is GW or GP or SW or SP, this.group is not I]
    cites: 10D/table-3
  - id: uscs.seldom_in_group
    for: *soils
    kind: advice
    says: Table 10D-3 seldom finds {this.uscs} in group {this.group}, as {this} is. Check its fines and PI.
    when:
      - this.uscs is given
      - (this.uscs is CH or ML and this.group is III) or (this.uscs is MH or CL or GC or SC and this.group is II or IV)
        or (this.uscs is GM or SM and this.group is not II)
    cites: 10D/table-3

invariants:
  - id: uscs.fine_or_clayey_never_group_i
    for: *soils
    says: No fine-grained or clayey soil is in group I.
    when: this.uscs is CH or MH or CL or ML or CL-ML or GC or SC
    always: this.group is not I
    cites: 10D/table-3
  - id: uscs.fat_clay_never_group_ii
    for: *soils
    says: CH is never in group II, ML never in IV, and CL-ML always in II.
    always:
      - not (this.uscs is CH and this.group is II)
      - not (this.uscs is ML and this.group is IV)
      - not (this.uscs is CL-ML and this.group is not II)
    cites: 10D/table-3
