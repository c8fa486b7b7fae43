format: 1
topic: subsidence
applies_when: settlement.described is yes
parameters:
  void_round_upright_drums: {label: void between upright drums, value: 9.31 %, measure: percent, cites: EPA/drums}
  void_round_lying_drums: {label: void between drums on their sides, value: 10.73 %, measure: percent, cites: EPA/drums}
  void_inside_drums: {label: most void allowed inside a drum, value: 10 %, measure: percent, cites: EPA/drums}
facts:
  settlement.drums.outer_void: {label: void between the drums, measure: percent, optional: yes}
  settlement.drums.inner_void: {label: void inside the drums, measure: percent, optional: yes}
  settlement.column.begun: {label: a column of fill is described, type: yes_no, optional: yes}
  settlement.drums.begun: {label: drums are described, type: yes_no, optional: yes}
  settlement.of_column: {label: subsidence of the fill, measure: length, optional: yes}

quantities:
  this.primary:
    <<: &layer {for: settlement.layers, topic: consolidation, figure: yes, measure: thickness}
    label: primary settlement of {this}
    says: A layer settles as load squeezes water from it.
    is: >-
      primary_settlement(compression_index = this.compression_index, thickness = this.thickness, void_ratio = this.void_ratio,
                         initial_stress = this.initial_stress, added_stress = this.added_stress)
    cites: EPA/primary
  this.secondary:
    <<: *layer
    label: secondary settlement of {this}
    says: It then creeps.
    is: secondary_settlement(secondary_index = this.secondary_index, thickness = this.thickness, time_ratio = settlement.time_ratio)
    cites: EPA/secondary
  this.total:
    <<: *layer
    label: settlement of {this}
    says: A layer's settlement is its primary and any secondary settlement.
    is: this.primary + greatest(this.secondary, 0 in)
    cites: EPA/appendix-c
  this.time_by_liquid_limit:
    <<: &timing {<<: *layer, measure: time, cites: EPA/time}
    label: time to 90 % for {this}, from its liquid limit
    says: The liquid limit bounds the time from above.
    is: time_to_90_percent_consolidation(drainage_path = this.drainage_path, liquid_limit = this.liquid_limit)
  this.time_by_coefficient:
    <<: *timing
    label: time to the stated degree for {this}
    says: The coefficient of consolidation gives the time to any degree.
    is: >-
      consolidation_time(time_factor = consolidation_time_factor(degree = settlement.degree), drainage_path = this.drainage_path,
                         consolidation_coefficient = this.consolidation_coefficient)
  this.time_by_permeability:
    <<: *timing
    label: time to the stated degree for {this}, from its permeability
    says: Permeability and compressibility give the same time.
    is: >-
      consolidation_time_from_permeability(time_factor = consolidation_time_factor(degree = settlement.degree),
        drainage_path = this.drainage_path, density_slope = this.density_slope, permeability = this.permeability,
        dry_density = this.dry_density)
  settlement.of_layers:
    label: settlement of the layers
    measure: thickness
    says: The layers' settlements add up.
    when: any(settlement.layers.each.thickness > 0 ft)
    is: sum(settlement.layers.each.total)
    cites: EPA/appendix-c

  settlement.column.linear:
    <<: &column {figure: yes, measure: length, when: settlement.column.depth is given}
    label: subsidence of the fill, linear
    says: A constant stiffness gives a cautious figure. Given both ways, the softer is used.
    is: >-
      linear_column_subsidence(unit_weight = settlement.column.unit_weight, depth = settlement.column.depth,
        constrained_modulus = least(settlement.column.constrained_modulus,
          constrained_modulus(modulus = settlement.column.modulus, poisson_ratio = settlement.column.poisson_ratio)))
    cites: [EPA/drums, EPA/table-3]
  settlement.column.by_coefficients:
    <<: *column
    figure: no
    label: subsidence of the fill, from its coefficients
    says: A polynomial holds only as far as the test that it was fitted to.
    when: not settlement.column.unit_weight * settlement.column.depth > settlement.column.tested_stress
    is: >-
      column_subsidence(unit_weight = settlement.column.unit_weight, depth = settlement.column.depth,
                        coefficients = settlement.column.coefficients)
    cites: EPA/bulk
  settlement.column.polynomial:
    <<: *column
    label: subsidence of the fill, polynomial
    says: A fill that stiffens under load subsides less. Given both coefficients and points, the larger result is used.
    is: >-
      greatest(settlement.column.by_coefficients,
        fitted_column_subsidence(unit_weight = settlement.column.unit_weight, depth = settlement.column.depth,
                                 test_points = settlement.column.test_points))
    cites: EPA/bulk
  settlement.of_drums:
    label: settlement as the drums collapse
    measure: length
    figure: yes
    says: In time the voids between and inside drums all close.
    when: settlement.drums.thickness is given
    is: >-
      settlement.drums.thickness * (settlement.drums.outer_void + (100 % - settlement.drums.outer_void) * settlement.drums.inner_void)
    cites: [EPA/drums, EPA/cavities]
    basis: inferred
  settlement.total:
    label: total settlement
    measure: thickness
    figure: yes
    says: The layers and the column are two views of one mass, so the larger is taken. Drum voids add to it.
    when:
      - all(settlement.layers.each.total is given)
      - settlement.of_column is given or not settlement.column.begun is yes
      - settlement.of_drums is given or not settlement.drums.begun is yes
      - settlement.of_layers is given or settlement.of_column is given or settlement.of_drums is given
    is: greatest(settlement.of_layers, settlement.of_column, 0 in) + greatest(settlement.of_drums, 0 in)
    cites: [EPA/secondary, EPA/cavities]
    basis: assumed

tables:
  - id: drum_void
    says: Drums leave voids between them, more when laid on their sides.
    when: settlement.drums.thickness is given
    given: settlement.drums.placement
    gives: settlement.drums.outer_void
    first: yes
    rows: [[upright, void_round_upright_drums], [on_side, void_round_lying_drums], [any, void_round_upright_drums to void_round_lying_drums]]
    cites: EPA/drums
rules:
  - id: column.begun
    says: A depth or any stiffness describes a column of fill.
    when: >-
      settlement.column.depth is given or settlement.column.test_points is given or settlement.column.coefficients is given
      or settlement.column.constrained_modulus is given or settlement.column.modulus is given
    then: {settlement.column.begun: yes}
    cites: EPA/bulk
  - id: drums.begun
    says: Their placing or their void shows that there are drums.
    when: settlement.drums.placement is given or settlement.drums.inside_void is given
    then: {settlement.drums.begun: yes}
    cites: EPA/drums
  - id: settlement.incomplete
    says: Until every part that is described gives its settlement, the total is not known.
    otherwise: yes
    then: {settlement.total: awaited}
    ask:
      - settlement.layers.each.thickness
      - settlement.layers.each.compression_index
      - settlement.layers.each.void_ratio
      - settlement.layers.each.initial_stress
      - settlement.layers.each.added_stress
      - settlement.drums.thickness where settlement.drums.begun is yes
      - settlement.column.depth where settlement.column.begun is yes or not any(settlement.layers.each.thickness > 0 ft)
      - settlement.column.unit_weight where settlement.column.depth is given
      - settlement.column.test_points where settlement.column.depth is given and settlement.of_column is not given
    cites: EPA/primary
  - id: drums.stated_void
    says: The void inside the drums is as stated.
    when: settlement.drums.inside_void is given
    then: {settlement.drums.inner_void: settlement.drums.inside_void}
    cites: EPA/drums
  - id: drums.allowed_void
    says: Without a figure, the void inside may be anything up to the limit allowed.
    otherwise: yes
    when: settlement.drums.thickness is given
    then: {settlement.drums.inner_void: 0 % to void_inside_drums}
    cites: EPA/drums
  - id: column.polynomial
    says: The polynomial result is the more exact.
    when: settlement.column.polynomial is given
    then: {settlement.of_column: settlement.column.polynomial}
    cites: EPA/table-3
  - id: column.linear
    says: Without it the linear result is used.
    otherwise: yes
    when: settlement.column.linear is given
    then: {settlement.of_column: settlement.column.linear}
    cites: EPA/table-3

notes:
  - id: column.fit_refused
    kind: warning
    says: >-
      The curve through the compression test points is refused: it oscillates, has under five points, or stops
      short of the stress at the base. Give more points, closely spaced.
    if_open: not_checked
    when:
      - settlement.column.test_points is given
      - settlement.column.depth * settlement.column.unit_weight > 0 psi
      - not fitted_column_subsidence(unit_weight = settlement.column.unit_weight, depth = settlement.column.depth,
                                     test_points = settlement.column.test_points) >= 0 ft
    cites: EPA/bulk
  - id: column.past_its_curve
    kind: warning
    says: >-
      The coefficients give no subsidence at this depth: the stress at the base is past their test, or past where
      their curve stops rising. Test the fill to that stress.
    when:
      - settlement.column.coefficients is given
      - settlement.column.depth is given
      - settlement.column.unit_weight is given
      - settlement.column.by_coefficients is not given
    if_open: not_checked
    cites: EPA/bulk
  - id: column.range_not_known
    kind: not_checked
    says: Whether the fill's coefficients were fitted as far as the stress at its base.
    when: [settlement.column.by_coefficients is given, settlement.column.tested_stress is not given]
    ask: settlement.column.tested_stress
    cites: EPA/bulk
  - id: settlement.more_than_its_voids
    for: settlement.layers
    kind: warning
    if_open: not_checked
    says: No settlement is given for {this}, which would lose more voids than it has. Check its index, void ratio and loads.
    when: >-
      void_ratio_change(compression_index = this.compression_index, initial_stress = this.initial_stress,
                        added_stress = this.added_stress) >= this.void_ratio
    cites: EPA/primary
  - id: settlement.approximate
    <<: &advice {kind: advice, when: settlement.total is given}
    says: The theory takes the ground as uniform and saturated. The total includes what settles during filling, and so is an upper bound.
    cites: [EPA/assumptions, EPA/bulk]
  - id: settlement.mitigate
    <<: *advice
    says: >-
      To get settlement over early, add drainage layers (half the path takes a quarter of the time), and preload or
      surcharge. To lessen it, compact the fill as it is placed, and fix wet waste with fly ash or kiln dust.
    cites: [EPA/2, EPA/precompression, EPA/fill-compaction, EPA/fixation]
  - id: drums.mitigate
    kind: advice
    says: Drums may stand for decades and then collapse. Empty and crush them, or fill the voids in and around them.
    when: settlement.drums.thickness is given
    cites: [EPA/drums, EPA/2]
  - id: settlement.layer_needs
    for: settlement.layers
    kind: not_checked
    says: Primary or secondary settlement of {this}.
    when: this.primary is not given or this.secondary is not given
    ask: [this.thickness, this.compression_index, this.void_ratio, this.initial_stress, this.added_stress, this.secondary_index]
    cites: EPA/primary
  - id: settlement.time_needs
    for: settlement.layers
    kind: not_checked
    says: The time that {this} takes to settle.
    when: [this.time_by_liquid_limit is not given, this.time_by_coefficient is not given, this.time_by_permeability is not given]
    ask: [this.drainage_path, this.liquid_limit, this.consolidation_coefficient]
    cites: EPA/time
  - id: settlement.column_needs
    kind: not_checked
    says: Subsidence of the fill.
    when: [settlement.column.depth is given, settlement.of_column is not given]
    ask: [settlement.column.unit_weight, settlement.column.test_points, settlement.column.constrained_modulus]
    cites: EPA/bulk
  - id: settlement.drum_needs
    kind: not_checked
    says: The exact void between the drums.
    when: [settlement.drums.thickness is given, settlement.drums.placement is not given]
    ask: [settlement.drums.placement, settlement.drums.inside_void]
    cites: EPA/drums
  - id: settlement.nothing_described
    kind: not_checked
    says: Settlement, for want of layers, a column of fill or drums.
    when: [settlement.of_layers is not given, settlement.column.depth is not given, settlement.drums.thickness is not given]
    ask: [settlement.layers.next.thickness, settlement.column.depth, settlement.drums.thickness]
    cites: EPA/primary
