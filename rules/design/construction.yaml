format: 1
topic: construction
parameters:
  bathtub_slope: {label: steepest slope for bathtub construction, value: "3:1", measure: slope, cites: 10D/construction-method}
  treated_liner_slope: {label: slope to consider for a treated liner, value: "3.5:1", measure: slope, cites: 10D/bentonite-construction}
  loose_lift: {label: loose lift of clay, value: 9 in, measure: thickness, round: down, cites: 10D/lifts}
  bentonite_mixing_depth: {label: loose lift with bentonite, value: 6 in, measure: thickness, round: down, cites: 10D/bentonite-construction}
  fewest_passes: {label: fewest roller passes, value: 4, measure: number, cites: 10D/compaction-energy}
  most_passes: {label: most roller passes, value: 8, measure: number, cites: 10D/compaction-energy}
  least_foot_pressure: {label: least pressure under a roller's feet, value: 200 psi, measure: high_stress, cites: 10D/compaction-energy}
  most_foot_pressure: {label: most pressure under a roller's feet, value: 400 psi, measure: high_stress, cites: 10D/compaction-energy}
  bentonite_free_swell: {label: least free swell of bentonite, value: 22 mL, measure: small_volume, cites: 10D/bentonite-quality}
  bentonite_liquid_limit: {label: liquid limit that good bentonite passes, value: 600, measure: plasticity, cites: 10D/bentonite-quality}
  bentonite_plasticity_index: {label: PI that good bentonite passes, value: 550, measure: plasticity, cites: 10D/bentonite-quality}
facts:
  liner.is_earthen: {label: a soil liner is recommended, type: yes_no, optional: yes}
  liner.method: {label: method of building the sides, choices: {bathtub: bathtub, stair_step: stair-step}, optional: yes, figure: yes}
quantities:
  this.lifts:
    for: &liners [compacted_clay, bentonite, dispersant]
    label: number of lifts
    measure: number
    figure: yes
    says: The liner is built in lifts of one thickness.
    is: this.thickness / this.lift
    cites: 10D/lifts
rules:
  - id: liner.earthen
    says: The recommendation is a compacted soil liner.
    when: recommendation is compacted_clay or bentonite or dispersant
    then: {liner.is_earthen: yes}
    cites: 10D/progressive-design
tables:
  - id: construction_method
    says: Flat sides are rolled up and down (bathtub); steep ones are built in level steps (stair-step).
    when: liner.is_earthen is yes
    given: pond.side_slope
    gives: liner.method
    rows: [[at least bathtub_slope, bathtub], [under bathtub_slope, stair_step]]
    cites: [10D/construction-method, TN717/IV.D]
notes:
  - id: construction.stair_step
    for: *liners
    kind: condition
    option: this
    says: Build the sides stair-step, since they are steeper than {bathtub_slope}. That takes more soil than the quantities show.
    specifies: lifts
    says_if_open: Sides steeper than {bathtub_slope} are built stair-step, which takes more soil.
    when: pond.side_slope < bathtub_slope
    cites: 10D/construction-method
  - id: construction.flatter_for_treated
    for: [bentonite, dispersant]
    kind: advice
    option: this
    specifies: lifts
    says: A treated liner can tear under the roller on these slopes. Consider {treated_liner_slope} or flatter.
    when: pond.side_slope < treated_liner_slope
    cites: [10D/bentonite-construction, 10D/dispersant-construction]
  - id: construction.roll_clay
    for: [compacted_clay, dispersant]
    kind: advice
    option: this
    says: >-
      Spread loose lifts of {loose_lift} at most, and roll each to {this.lift} or less with {fewest_passes} to {most_passes}
      passes of a sheepsfoot roller ({least_foot_pressure} to {most_foot_pressure}) whose feet reach through the
      lift. Never use a smooth vibrating roller.
    specifies: lifts
    cites: [10D/lifts, 10D/compaction-energy, 10D/equipment]
  - id: construction.break_clods
    for: [compacted_clay, dispersant]
    kind: advice
    option: this
    says: Disk or pulverise the clods, stagger the joints, and scarify between lifts. Dig up and inspect an early section.
    specifies: lifts
    cites: [10D/processing, 10D/macrostructure, TN717/IV.A, TN717/IV.C]
  - id: construction.mix_dispersant
    kind: advice
    option: dispersant
    says: Mix the dispersant into each loose lift with two or more passes of a rototiller.
    specifies: additive
    cites: 10D/dispersant-construction
  - id: construction.roll_bentonite
    kind: advice
    option: bentonite
    says: >-
      Spread the bentonite on dry soil, mix it {bentonite_mixing_depth} deep with two or more passes of a pulvermixer,
      then wet it and roll it to {bentonite.lift} or less with a smooth steel roller, not a sheepsfoot.
    specifies: lifts
    cites: 10D/bentonite-construction
  - id: bentonite.quality
    kind: condition
    option: bentonite
    says: Use finely ground sodium bentonite with a free swell of {bentonite_free_swell} or more, the same product as was tested.
    specifies: additive
    cites: 10D/bentonite-quality
  - id: bentonite.calcium
    kind: condition
    option: bentonite
    says: Do not use the calcium bentonite that was proposed.
    when: construction.bentonite.kind is calcium
    if_open: not_checked
    cites: 10D/bentonite-quality
  - id: bentonite.low_quality
    kind: warning
    option: bentonite
    evidence: yes
    if_open: not_checked
    says: The proposed bentonite is poorer than the rate assumes, so only a laboratory test can set its rate.
    when:
      - construction.bentonite.grind is coarse or construction.bentonite.free_swell < bentonite_free_swell
        or construction.bentonite.liquid_limit <= bentonite_liquid_limit
        or construction.bentonite.plasticity_index <= bentonite_plasticity_index
    cites: [10D/bentonite-quality, 10D/bentonite-design]
  - id: bentonite.quality_not_checked
    kind: not_checked
    option: bentonite
    says: The quality of the bentonite.
    when: construction.bentonite.free_swell is not given and construction.bentonite.liquid_limit is not given
    ask: [construction.bentonite.kind, construction.bentonite.grind, construction.bentonite.free_swell]
    cites: 10D/bentonite-quality
  - id: cover.against_drying
    for: [compacted_clay, dispersant]
    kind: condition
    option: this
    brief: yes
    says: Clay of group IV cracks as it dries. Cap the liner with {protective_cover} or more of less plastic soil.
    specifies: cover
    when: any(layers.each.group is IV and layers.each.this.used is yes) or (borrow.group is IV and this.soil is borrow)
    cites: [10D/soil-type, 10D/freeze-and-dry, TN717/V]
  - id: cover.against_frost
    for: *liners
    kind: condition
    option: this
    brief: yes
    says: Keep the liner from freezing, under liquid or a cover. Frost can raise its permeability 100 to 1,000 times, for good.
    specifies: cover
    when: construction.freezing is yes
    if_open: not_checked
    cites: 10D/freeze-and-dry
  - id: cover.frost_not_checked
    for: *liners
    kind: not_checked
    option: this
    says: Frost damage to the liner.
    when: construction.freezing is not given
    ask: construction.freezing
    cites: 10D/freeze-and-dry
  - id: floodplain.not_checked
    kind: not_checked
    says: Flood pressure on the liner.
    when: ground.floodplain is open
    ask: ground.floodplain
    cites: 10D/uplift
