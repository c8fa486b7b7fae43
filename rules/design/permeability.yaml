# Estimates and cautions. No verdict reads any fact in this file.
format: 1
topic: permeability
parameters:
  grain_estimate_fines: {label: fines under which D10 governs, value: 10 %, measure: percent, cites: [TN717/II.C.2, TN717/figure-1]}
  hazen_fine_ratio: {label: D10/D5 past which Hazen runs high, value: 1.4, measure: number, cites: TN717/II.C.3.a}
  hazen_uniformity: {label: Cu under which Hazen holds, value: 5, measure: number, cites: Teagasc/equation-3}
  d20_uniformity: {label: Cu past which the D20 estimate runs high, value: 5, measure: number, cites: TN717/II.C.4}
  d20_fines: {label: fines under which D20 is a sand size, value: 20 %, measure: percent, cites: TN717/II.C.5, basis: assumed}
  field_test_floor: {label: least permeability for a field test, value: 1e-7 cm/s, measure: permeability,
                     cites: [TN717/boutwell-range, TN717/ring]}
  survey_excess: {label: excess of a survey estimate that is warned of, value: 10, measure: number, cites: 10D/table-4, basis: assumed}
facts:
  this.index_sample: {for: [soil, borrow], label: "sample of {this} for gradation and limits", measure: mass, domain: 5 to 100 lb}
  this.full_sample: {for: [soil, borrow], label: "sample of {this} with compaction and permeability too", measure: mass, domain: 5 to 100 lb}
  this.gravel_share: {for: [soil, borrow], label: "gravel that {this} may hold", measure: percent, domain: 0 to 100 %}

quantities:
  this.hazen_estimate:
    <<: &estimate {for: [layers, borrow], measure: permeability, figure: yes}
    label: Hazen's estimate for {this}
    says: Hazen's formula estimates the permeability of a clean sand.
    when: [this.size_10 is given, this.fines < grain_estimate_fines]
    is: hazen_permeability(d10 = this.size_10)
    cites: [TN717/II.C.3.a, TN717/figure-1]
  this.hazen_temperature_estimate:
    <<: *estimate
    label: Hazen's estimate with temperature for {this}
    says: Hazen's formula with temperature holds for a uniform soil.
    when: [this.water_temperature is given, this.uniformity < hazen_uniformity]
    is: &warm_hazen hazen_temperature_permeability(d10 = this.size_10, temperature = this.water_temperature)
    cites: Teagasc/equation-3
  this.hazen_outside_validity:
    <<: *estimate
    figure: no
    label: Hazen's formula outside its validity for {this} (no estimate; for comparison only)
    says: The Teagasc report applies Hazen's formula to graded soils, and finds it insufficient there.
    when: [this.water_temperature is given, this.uniformity >= hazen_uniformity]
    is: *warm_hazen
    cites: Teagasc/table-6
  this.filter_estimate:
    <<: *estimate
    label: filter estimate for {this}
    says: D15 estimates the permeability of a clean sand or gravel.
    when: [this.sieves is given, this.fines < clean_sand_fines]
    is: filter_permeability(d15 = grain_size(sieves = this.sieves, passing = 15 %))
    cites: TN717/filters
  this.slichter_estimate:
    <<: *estimate
    label: Slichter's estimate for {this}
    says: D10 and density estimate the permeability of an undisturbed soil.
    when: this.dry_density is given
    is: slichter_permeability(d10 = this.size_10, dry_density = this.dry_density)
    cites: TN717/II.C.3.b
    basis: inferred
  this.d20_estimate:
    <<: *estimate
    label: D20 estimate for {this}
    says: D20 estimates the permeability of an undisturbed, coarse soil laid by water.
    when: [this.sieves is given, this.origin is alluvium, this.fines < d20_fines]
    is: d20_permeability(d20 = grain_size(sieves = this.sieves, passing = 20 %))
    cites: TN717/II.C.4
    basis: inferred

rules:
  - id: gravel.stated
    for: [soil, borrow]
    says: The gravel content is as measured.
    when: this.gravel is given
    then: {this.gravel_share: this.gravel}
    cites: 10D/testing
  - id: gravel.bounded
    for: [soil, borrow]
    says: Without a measurement, all that is not fines may be gravel.
    otherwise: yes
    then: {this.gravel_share: 0 % to 100 % - this.fines}
    cites: 10D/testing
tables:
  - id: sample_weight
    for: [soil, borrow]
    says: A gravelly soil needs a larger sample.
    given: this.gravel_share
    gives: [this.index_sample, this.full_sample]
    rows:
      - [at most 10 %, 5 lb, 50 lb]
      - [over 10 % and at most 50 %, 20 lb, 75 lb]
      - [over 50 %, 40 lb, 100 lb]
    cites: 10D/testing

notes:
  - id: estimate.hazen_runs_high
    <<: &advice {for: [layers, borrow], kind: advice}
    says: Hazen's estimate for {this} is probably high, because D10 is over {hazen_fine_ratio} times D5.
    when: [this.hazen_estimate is given, "this.size_10 > hazen_fine_ratio * grain_size(sieves = this.sieves, passing = 5 %)"]
    cites: TN717/II.C.3.a
  - id: estimate.hazen_outside_validity
    <<: *advice
    says: Hazen's formula with temperature gives no estimate for {this}, because its Cu is {hazen_uniformity} or more.
    when: this.hazen_outside_validity is given
    cites: [Teagasc/equation-3, Teagasc/table-6]
  - id: estimate.d20_runs_high
    <<: *advice
    says: The D20 estimate for {this} is probably high, because its Cu is over {d20_uniformity}.
    when: [this.d20_estimate is given, this.uniformity > d20_uniformity]
    cites: TN717/II.C.4
  - id: origin.loess
    <<: &origin {for: layers, kind: warning, if_open: not_checked}
    says: As loess, {this} may pass water downward orders of magnitude faster than its texture suggests. Test it in place.
    when: this.origin is loess
    cites: [TN717/II.D.3, 10D/soil-properties]
  - id: origin.alluvium
    <<: *origin
    says: As alluvium, {this} may hold seams that pass water sideways 9 to 100 times faster. Sample each stratum.
    when: this.origin is alluvium
    cites: [TN717/II.D.1, 10D/soil-properties]
  - id: origin.fissured
    <<: *origin
    says: As till or weathered rock, {this} may have fissures or joints that a small sample misses. Inspect a test pit.
    when: this.origin is till or residual or limestone
    cites: [10D/soil-properties, TN717/II.D.3, TN717/II.D.2]
  - id: origin.limestone
    <<: *origin
    says: Weathered from limestone, {this} may be high in calcium, and the rock below may be karst. Check both.
    when: this.origin is limestone
    cites: [10D/permeability, 10D/when-a-liner]
  - id: survey.far_above_group
    <<: *origin
    says: >-
      The published estimate for {this} ({this.estimated_permeability}) is far above the range of its group
      ({this.group_permeability}). It may have a structure that leaks. Test it in place.
    says_if_open: A published estimate for {this}, such as a soil survey's, could be far above the range of its group.
    when:
      - this.estimated_permeability is given
      - this.test_result is not given
      - this.estimated_permeability > survey_excess * this.group_permeability
    cites: [10D/table-4, TN717/II.D.2]
    basis: assumed
  - id: test.core_against_field
    <<: *origin
    says: The permeability of {this} was measured on a core, which misses cracks and seams. In place it may be far higher.
    when: [this.test_result is given, this.permeability_method is laboratory]
    cites: [TN717/III.A, TN717/II.D.2]
  - id: test.laboratory_against_liner
    kind: advice
    option: compacted_clay
    says: A liner matches its laboratory permeability only if it is compacted wet of optimum, with the clods broken.
    cites: 10D/density-and-water
  - id: test.constant_head_suits
    kind: advice
    says: The soil at the pond floor is expected at {soil.group_permeability}. A constant-head test or a ring infiltrometer suits that.
    when: [soil.test_result is not given, soil.group_permeability >= constant_head_floor]
    cites: [TN717/III.A, TN717/III.B]
  - id: test.flexible_wall_suits
    kind: advice
    says: >-
      The soil at the pond floor is expected at {soil.group_permeability}. That needs a flexible-wall falling-head
      test (ASTM D5084). Field tests take weeks, and measure only down to {field_test_floor}.
    when: [soil.test_result is not given, soil.group_permeability < constant_head_floor]
    cites: [TN717/III.A, TN717/III.B, 10D/testing]
  - id: test.sample_weight
    for: [soil, borrow]
    kind: advice
    says: >-
      To test {this}, send {this.index_sample} for gradation and limits, or {this.full_sample} with compaction and
      permeability too, moist and in a sealed pail. More gravel needs more.
    when: this.compacted_permeability is not given
    cites: 10D/testing
  - id: origin.not_known
    kind: not_checked
    says: Whether the way the soil was laid down makes it leak more than its texture suggests.
    when: any(layers.each.origin is not given)
    ask: [layers.each.origin, layers.each.estimated_permeability where layers.each.test_result is not given,
          layers.each.permeability_method where layers.each.test_result is given]
    cites: TN717/II.D.3
  - id: estimate.not_made
    kind: not_checked
    says: Permeability estimates from grain size. The note's chart for compacted fine soils was not in hand, and is never used.
    when: [soil.size_10 is not given, soil.group is I or II]
    ask: [soil.sieves, soil.dry_density]
    cites: [TN717/II.C.3, TN717/II.C.5]
