# Which soils a liner lies on, and what stands where their gradings do not settle the check. filter-check.yaml makes it.
format: 1
topic: filter
parameters:
  filter_most_fines: {label: most fines in a filter, value: 5 %, measure: percent, cites: NAVFAC/step-8}
  filter_largest_stone: {label: largest stone in a filter, value: 2 in, measure: protrusion, cites: NAVFAC/step-8}
  filter_least_uniformity: {label: least Cu of a filter, value: 2, measure: number, cites: NAVFAC/step-7}
  filter_most_uniformity: {label: highest Cu of a filter, value: 6, measure: number, cites: NAVFAC/step-7}
facts:
  this.filter.floor.d15: &d15
    {for: &liners [compacted_clay, bentonite, dispersant], label: D15 of the soil under the liner, measure: grain_size,
     domain: 0 to 500 mm, round: up, optional: yes}
  this.filter.sides.d15: {<<: *d15, label: D15 of the coarsest soil in the sides}
  this.filter.floor.graded: &graded {for: *liners, label: the soil under the liner has a grading, type: yes_no, optional: yes}
  this.filter.sides.graded: {<<: *graded, label: coarse soil in the sides has a grading}
  this.filter.liner_category:
    for: *liners
    label: category of the liner's soil
    choices: {fine: 1 (fine silt or clay), silty: 2 (sandy silt or clay), sandy: 3 (silty or clayey sand), clean: 4 (sand or gravel)}
    optional: yes
    figure: yes
  this.filter.largest_d15: &figure
    {for: *liners, label: largest D15 that holds the liner, measure: grain_size, round: down, optional: yes, figure: yes}
  this.filter.bed_d15: {<<: *figure, label: D15 of the sand filter, round: up}
  this.filter.largest_under_bed: {<<: *figure, label: largest D15 that holds the sand filter}

quantities:
  this.filter.base_depth:
    for: *liners
    label: depth to the underside of the liner
    measure: length
    says: The top of a liner is at the floor, or at the top of the run of soil that it is built from.
    is: greatest(this.dig_depth, 0 ft) + this.thickness
    cites: 10D/design-steps

rules:
  - id: filter.floor_under_own_soil
    for: *liners
    says: A liner built of the ground lies on the layer at its underside.
    when: this.from_ground is given
    then:
      this.filter.floor.d15: >-
        greatest(layers.each.filter_d15 where layers.each.depth_to_top <= this.filter.base_depth
                 and layers.each.depth_to_top + layers.each.available > this.filter.base_depth)
    cites: 10D/design-steps
  - id: filter.floor_under_hauled_soil
    for: *liners
    says: A liner of hauled soil is set into the floor, and so lies against every layer down to its underside.
    otherwise: yes
    then:
      this.filter.floor.d15: >-
        greatest(layers.each.filter_d15 where layers.each.depth_to_top <= this.filter.base_depth
                 and layers.each.depth_to_top + layers.each.available > layers.each.depth_to_top)
    cites: 10D/design-steps
    basis: assumed
  - id: filter.sides_as_graded
    for: *liners
    says: A liner lies on the soils of the sides too.
    when: ground.side_d15 is given
    then: {this.filter.sides.d15: ground.side_d15}
    cites: 10D/design-steps
  - id: filter.sides_not_graded
    for: *liners
    says: Sand or gravel in the sides may be of any grading.
    when: [ground.side_d15 is not given, ground.permeable_sides is yes]
    then: {this.filter.sides.d15: unknown}
    ask: ground.side_d15
    cites: 10D/design-steps

  - id: filter.floor_is_graded
    for: *liners
    says: The check is set out where a soil that the liner reaches has a grading.
    when: >-
      any((layers.each.sieves is given or layers.each.size_15 is given or layers.each.size_10 is given)
          and layers.each.depth_to_top <= this.filter.base_depth)
    then: {this.filter.floor.graded: yes}
    cites: 10D/design-steps
  - id: filter.sides_are_graded
    for: *liners
    says: The check is set out where a coarse soil in the sides has a grading.
    when: ground.side_d15 > number_200_sieve
    then: {this.filter.sides.graded: yes}
    cites: 10D/design-steps
  - id: filter.figures
    for: *liners
    says: The limit is reported wherever there is a grading to set against it.
    when: this.filter.floor.graded is yes or this.filter.sides.graded is yes or construction.filter.d15 is given
    then: {this.filter.liner_category: this.filter.category, this.filter.largest_d15: this.filter.limit}
    cites: [NAVFAC/table-11, NAVFAC/table-12]
  - id: filter.bed_figures
    for: *liners
    says: A sand filter must hold the liner, and be held by the ground.
    when: construction.filter.d15 is given
    then: {this.filter.bed_d15: construction.filter.d15, this.filter.largest_under_bed: this.filter.ground_limit}
    cites: [NAVFAC/drains, NAVFAC/table-12]

notes:
  - id: filter.coarse_subgrade
    for: *liners
    kind: condition
    option: this
    says: >-
      Coarse soil lies at or close under the liner, which could wash into it. Check filter compatibility (NAVFAC DM 7.1, in
      place of NEH 633, chapter 26). Gradings of that soil and of the liner's ({this.soil}) would settle it, with a test for
      dispersion in a close case.
    when: >-
      any(layers.each.fines < filter_share and layers.each.depth_to_top <= deepest_dig + this.thickness
          and layers.each.depth_to_top < highest(ground.depth_to_bedrock)
          and highest(layers.each.filter_d15) > lowest(this.filter.ground_limit)
          and lowest(layers.each.filter_d15) <= highest(this.filter.ground_limit))
    ask:
      - >-
        layers.each.sieves where layers.each.this.used is yes
        or (layers.each.fines < filter_share and layers.each.depth_to_top <= deepest_dig + this.thickness)
      - layers.each.dispersive where layers.each.this.used is yes and this.filter.dispersive is open and this.filter.category is not clean
      - borrow.sieves where this.soil is borrow
      - borrow.dispersive where this.soil is borrow and this.filter.dispersive is open
    cites: [10D/design-steps, NAVFAC/table-12]
  # Over a coarse floor, the note above or the check of the floor already speaks of the filter.
  - id: filter.coarse_sides
    for: *liners
    kind: condition
    option: this
    if_open: not_checked
    says: >-
      The liner could wash into sand or gravel in the sides. Check filter compatibility there: gradings of that soil and of
      the liner's would settle it.
    when:
      - ground.permeable_sides is yes
      - soil.fines >= filter_share
      - highest(this.filter.sides.d15) > lowest(this.filter.ground_limit)
      - lowest(this.filter.sides.d15) <= highest(this.filter.ground_limit)
    ask: ground.side_d15
    cites: [10D/design-steps, NAVFAC/table-12]
  - id: filter.coarse_nearby
    for: *liners
    kind: condition
    option: this
    urgent: yes
    if_open: not_checked
    says: >-
      Soil too coarse to hold the liner lies close to it, though not right under it. Wherever digging lays that soil bare,
      cover it with a sand filter whose D15 is {this.filter.limit} or less.
    says_if_open: Soil close to the liner, though not right under it, could be too coarse to hold it.
    when:
      - >-
        any((layers.each.depth_to_top > this.filter.base_depth or layers.each.depth_to_top < this.dig_depth)
            and layers.each.depth_to_top <= deepest_dig + this.thickness and layers.each.over_rock > 0 ft
            and layers.each.filter_d15 > this.filter.ground_limit)
      - not this.filter.floor.d15 > this.filter.ground_limit
    cites: [10D/design-steps, NAVFAC/table-12]
    basis: assumed

  - id: filter.stand_in
    for: *liners
    kind: not_checked
    option: this
    says: Gap grading, and the filter criteria of NEH 633, chapter 26. Those of NAVFAC DM 7.1 stand in for them.
    when: this.filter.largest_d15 is given
    cites: [10D/design-steps, NAVFAC/criteria]

  - id: filter.bed_too_coarse
    for: *liners
    kind: blocker
    option: this
    says: >-
      The sand filter is too coarse to hold the liner: its D15 is {construction.filter.d15}, over the limit of
      {this.filter.limit} (NAVFAC DM 7.1, in place of NEH 633, chapter 26). Specify a finer sand.
    says_if_open: The sand filter could be too coarse to hold the liner. The grading of the liner's soil would settle it.
    when: construction.filter.d15 > this.filter.limit
    cites: [NAVFAC/table-12, 10D/design-steps]
  - id: filter.lay_the_bed
    for: *liners
    kind: condition
    option: this
    brief: yes
    says: >-
      Lay the liner on a sand filter whose D15 is {construction.filter.d15} or less, with a Cu of {filter_least_uniformity} to
      {filter_most_uniformity}, no stone over {filter_largest_stone}, and at most {filter_most_fines} of fines, all non-plastic.
      The engineer sets its thickness.
    specifies: material
    when: construction.filter.d15 is given
    cites: [NAVFAC/step-8, NAVFAC/step-7]
  - id: filter.bed_stays_put
    for: *liners
    kind: condition
    option: this
    brief: yes
    says: The sand filter's D85 must be {construction.filter.d85} or more, as checked, or it could wash into the ground.
    specifies: material
    when: [construction.filter.d15 is given, construction.filter.d85 is given]
    cites: [NAVFAC/table-12, 10D/design-steps]
  - id: filter.without_the_bentonite
    kind: warning
    option: bentonite
    if_open: not_checked
    says: >-
      The filter check is made on the soil's own grading. The bentonite in it is far finer, and the criteria do not show
      that it stays there. Have the laboratory grade the mix, and watch its test for loss of fines.
    when: [bentonite.filter.floor.graded is yes, bentonite.filter.floor.d15 > least_filter_limit]
    cites: [NAVFAC/step-5, 10D/design-steps]
    basis: assumed
