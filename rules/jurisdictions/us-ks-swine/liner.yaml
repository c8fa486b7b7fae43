format: 1
parameters:
  ks_liner_units: {label: animal units from which Kansas demands a liner, value: 3725, measure: ks_count, cites: KS-181/i-1}
  ks_liner_thickness: {label: Kansas's least soil liner, value: 1 ft, measure: thickness, cites: KS-181/i-1}
  ks_seepage: {label: Kansas's seepage limit, value: 1/8 in/day, measure: seepage, cites: KS-181/i-1}
  ks_underliner_seepage: {label: Kansas's limit on soil under an impermeable liner, value: 1/4 in/day, measure: seepage, cites: KS-181/i-1}
  ks_shallow_water: {label: depth to water under a liner that calls for wells, value: 25 ft, measure: length, cites: KS-181/i-1}
  ks_deep_water: {label: depth to water that calls for wells with a leakier soil liner, value: 150 ft, measure: length, cites: KS-181/i-3}
measures:
  ks_count: {noun: a plain number, us: "", si: "", example: "3725", figures: 6}
rules:
  - id: ks.liner
    says: Kansas demands a liner of a large swine facility, and sets the thickness and seepage of a soil one.
    when: waste.animal_units >= ks_liner_units
    then:
      jurisdiction.requires_liner: yes
      jurisdiction.minimum_thickness: ks_liner_thickness
      jurisdiction.specific_discharge: ks_seepage
    cites: [KS-181/i-1, KS-181/i-2]
quantities:
  ks.underliner_permeability:
    label: permeability that Kansas's soil liner under an impermeable one must reach
    measure: permeability
    round: down
    says: The soil liner is held to its limit by itself, with no credit for the liner over it.
    is: required_permeability(limit = ks_underliner_seepage, head = pond.liquid_depth, thickness = ks_liner_thickness)
    cites: [KS-181/i-1, 10D/method-b]
    basis: inferred
notes:
  - id: ks.underliner
    for: &impermeable [synthetic, concrete]
    kind: condition
    option: this
    urgent: yes
    says: >-
      From {ks_liner_units} animal units, Kansas demands {ks_liner_thickness} of compacted soil under this liner, passing at most
      {ks_underliner_seepage}. That takes a permeability of {ks.underliner_permeability} or less.
    when: waste.animal_units >= ks_liner_units
    cites: [KS-181/i-1, KS-181/i-2]
  - id: ks.underliner_relief
    for: *impermeable
    kind: condition
    option: this
    if_open: not_checked
    says: >-
      If no soil can meet that limit, Kansas accepts soil compacted as well as it can be. It then demands monitoring wells,
      unless ground water is more than {ks_deep_water} below the land surface.
    says_if_open: Whether Kansas would accept a leakier soil under this liner, as it does over deep ground water.
    when: [waste.animal_units >= ks_liner_units, ground.depth_to_water_table - ks_liner_thickness > ks_shallow_water]
    cites: KS-181/i-3
  - id: ks.monitoring
    <<: &wells
      kind: condition
      option: this
      says: >-
        Ground water is {ks_shallow_water} or less under the liner, so Kansas demands monitoring wells, one upstream and two
        downstream, or an equivalent that its rules accept.
      says_if_open: >-
        From {ks_liner_units} animal units, Kansas demands three monitoring wells where ground water is {ks_shallow_water} or
        less under the liner.
      cites: KS-181/i-1
    for: [compacted_clay, bentonite, dispersant]
    when: [waste.animal_units >= ks_liner_units, ground.depth_to_water_table - this.thickness <= ks_shallow_water]
  - id: ks.monitoring_impermeable
    <<: *wells
    for: *impermeable
    when: [waste.animal_units >= ks_liner_units, ground.depth_to_water_table - ks_liner_thickness <= ks_shallow_water]
  - id: ks.smaller_facility
    kind: warning
    if_open: not_checked
    says: >-
      Under {ks_liner_units} animal units the statute sets no liner standard, so only the national guidance is applied.
      Kansas's regulations, which were not in hand, may ask more.
    says_if_open: Kansas's regulations on liners, which were not in hand.
    bears_on: [natural_soil, compacted_clay, bentonite, dispersant]
    when: waste.animal_units < ks_liner_units
    cites: KS-181/j-l
invariants:
  - id: ks.large_never_unlined
    says: In Kansas no pond of a large swine facility goes unlined.
    when: waste.animal_units >= 3725
    always: natural_soil.verdict is unsuitable
    cites: KS-181/i-1
  - id: ks.large_takes_no_credit
    for: layers
    says: Neither a sealing credit nor a site's own limit lets a large facility's liner pass more than 1/8 in/day.
    when: waste.animal_units >= 3725
    always: this.seepage_limit <= 1/8 in/day
    cites: KS-181/i-1
