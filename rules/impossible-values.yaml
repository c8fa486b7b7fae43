# Answers that contradict each other. A refusal stops the screening; a warning does not.
format: 1
topic: soil
parameters:
  atterberg_rounding:
    label: slack for rounded Atterberg limits
    value: 1
    measure: plasticity
    cites: 10D/soil-properties
    basis: assumed
  depth_rounding:
    label: slack for rounded depths
    value: 1 in
    measure: thickness
    cites: 10D/design-steps
    basis: assumed
notes:
  - id: impossible.clay_above_fines
    for: [layers, borrow]
    kind: refusal
    key: this.clay
    says: Clay ({this.clay}) cannot exceed the fines ({this.fines}), of which it is a part. Correct one.
    when: this.clay > this.fines
    cites: 10D/summary
  - id: impossible.gravel_and_fines
    for: [layers, borrow]
    kind: refusal
    key: this.gravel
    says: Gravel ({this.gravel}) and fines ({this.fines}) add up to more than the whole soil. Correct one.
    when: this.gravel + this.fines > 100 %
    cites: 10D/soil-properties
  - id: impossible.plastic_limit
    for: [layers, borrow]
    kind: refusal
    key: this.plastic_limit
    says: >-
      The plastic limit ({this.plastic_limit}) is above the liquid limit ({this.liquid_limit}).
      Swap them, or write plasticity_index: NP alone.
    when: this.plastic_limit > this.liquid_limit
    cites: 10D/soil-properties
  - id: impossible.index_above_limit
    for: [layers, borrow]
    kind: refusal
    key: this.plasticity_index
    says: The PI ({this.plasticity_index}) cannot exceed the liquid limit ({this.liquid_limit}). Correct one.
    when: this.plasticity_index > this.liquid_limit
    cites: 10D/soil-properties
  - id: impossible.index_against_limits
    for: [layers, borrow]
    kind: refusal
    key: this.plasticity_index
    says: >-
      The PI ({this.plasticity_index}) is not the liquid limit ({this.liquid_limit}) less the plastic
      limit ({this.plastic_limit}). Correct one, or leave the PI out.
    when:
      - this.plastic_limit > 0
      - this.plasticity_index > this.liquid_limit - this.plastic_limit + atterberg_rounding
        or this.plasticity_index < this.liquid_limit - this.plastic_limit - atterberg_rounding
    cites: 10D/soil-properties
    basis: assumed
  - id: doubtful.layers_below_bedrock
    kind: warning
    says: >-
      The layers reach {natural_soil.thickness} below the floor, but bedrock is given at
      {ground.depth_to_bedrock}. Only the soil above the rock is counted. Check both against the boring log.
    if_open: not_checked
    says_if_open: The layers may reach below bedrock, where they do not count.
    when: natural_soil.thickness > ground.depth_to_bedrock + depth_rounding
    cites: 10D/design-steps
    basis: assumed
