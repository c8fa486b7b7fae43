# A design as drawn. It meets the rules only if no check fails. proposed-liner.yaml has the checks of a soil liner.
format: 1
topic: proposed
facts:
  proposed.verdict: {label: the design as drawn, choices: [meets, fails], prevails: fails, optional: yes, read_by: the result}
  proposed.limit: {label: seepage limit on the liner as drawn, measure: seepage, round: down, optional: yes}
  proposed.least_thickness: {label: minimum thickness of the liner as drawn, measure: thickness, optional: yes}

quantities:
  proposed.seepage:
    label: seepage through the liner as drawn
    measure: seepage
    figure: yes
    says: Darcy's law gives the seepage, on a permeability no lower than can be built.
    when: proposed.limit is given
    is: >-
      specific_discharge(permeability = greatest(proposed.permeability, lowest_design_permeability),
                         head = pond.liquid_depth, thickness = proposed.thickness)
    cites: [10D/discharge-definition, 10D/method-b]

tables:
  - id: proposed.as_screened
    says: Natural soil, a synthetic liner and concrete meet the rules where the screening finds them suitable.
    given: [proposed.option, natural_soil.verdict, synthetic.verdict, concrete.verdict]
    gives: proposed.verdict
    rows:
      - [natural_soil, suitable, any, any, meets]
      - [natural_soil, unsuitable, any, any, fails]
      - [synthetic, any, suitable, any, meets]
      - [synthetic, any, unsuitable, any, fails]
      - [concrete, any, any, suitable, meets]
      - [concrete, any, any, unsuitable, fails]
    cites: 10D/progressive-design
  - id: proposed.seepage_check
    says: The seepage must be within the limit.
    given: proposed.seepage
    gives: proposed.verdict
    rows:
      - id: proposed.within_limit
        cells: [at most proposed.limit, meets]
        says: The seepage is within the limit.
        here: the liner passes {proposed.seepage}, within the limit of {proposed.limit}
      - id: proposed.over_limit
        cells: [over proposed.limit, fails]
        says: The liner lets too much through.
        here: the liner passes {proposed.seepage}, over the limit of {proposed.limit}
    cites: 10D/design-steps
  - id: proposed.thickness_check
    says: The liner must have its minimum thickness.
    given: proposed.thickness
    gives: proposed.verdict
    rows:
      - id: proposed.thick_enough
        cells: [at least proposed.least_thickness, meets]
        says: The liner is thick enough.
        here: the liner is {proposed.thickness} thick, and the minimum is {proposed.least_thickness}
      - id: proposed.too_thin
        cells: [under proposed.least_thickness, fails]
        says: The liner is thinner than the guidance or the jurisdiction allows.
        here: the liner is only {proposed.thickness} thick, and the minimum is {proposed.least_thickness}
    cites: 10D/design-steps
  - id: proposed.permeability_check
    says: The liner must be as tight as the jurisdiction demands.
    when: proposed.limit is given
    given: proposed.permeability
    gives: proposed.verdict
    rows:
      - id: proposed.tight_enough
        cells: [at most jurisdiction.maximum_permeability, meets]
        says: The liner is as tight as the jurisdiction demands.
        here: its permeability of {proposed.permeability} is within the jurisdiction's {jurisdiction.maximum_permeability}
      - id: proposed.too_permeable
        cells: [over jurisdiction.maximum_permeability, fails]
        says: The liner is more permeable than the jurisdiction allows.
        here: its permeability of {proposed.permeability} is over the jurisdiction's {jurisdiction.maximum_permeability}
    cites: 10D/clay-design

rules:
  - id: proposed.bentonite_in_clay
    says: Bentonite is the wrong additive for a clay.
    when: [proposed.option is bentonite, soil.group is III or IV, bentonite.verdict is unsuitable]
    then: {proposed.verdict: fails}
    cites: 10D/liner-definition
  - id: proposed.dispersant_in_sand
    says: A dispersant is the wrong additive for a sand or silt.
    when: [proposed.option is dispersant, soil.group is I or II, dispersant.verdict is unsuitable]
    then: {proposed.verdict: fails}
    cites: 10D/liner-definition

notes:
  - id: proposed.below_floor
    kind: warning
    says: >-
      The liner is specified at {proposed.permeability}. It is checked at {lowest_design_permeability}, which is as low
      as a built liner can be relied on to go.
    says_if_open: A liner that is specified below {lowest_design_permeability} is checked at that figure.
    if_open: not_checked
    when: [proposed.limit is given, proposed.permeability < lowest_design_permeability]
    cites: 10D/method-b
  - id: proposed.unlined_figures
    kind: advice
    says: Natural soil goes by the borings and their tests. The proposed thickness and permeability are not used.
    when: [proposed.option is natural_soil, proposed.thickness is given or proposed.permeability is given]
    cites: 10D/design-steps
  - id: proposed.thickness_not_checked
    kind: warning
    if_open: not_checked
    says: >-
      The guidance sets no thickness for this liner, so the {proposed.thickness} drawn is held only to a minimum that a
      pack may set. Check it against the practice standard.
    when: [proposed.option is synthetic or concrete, proposed.thickness is given]
    cites: 10D/progressive-design
