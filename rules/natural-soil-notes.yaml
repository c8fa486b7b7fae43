# What is reported about the natural soil. No verdict reads any fact in this file.
format: 1
topic: natural_soil
facts:
  natural_soil.specific_discharge:
    {label: seepage through the natural soil, measure: seepage, domain: 0 gal/acre/day or more, figure: yes}
  natural_soil.further_depth: {label: more of the last layer that would meet the limit, measure: length, round: up, optional: yes}

quantities:
  natural_soil.last_permeability:
    label: hopeful permeability of the last layer
    measure: permeability
    round: down
    says: A deeper boring may find more of the last layer, if the barrier reaches that far and is thick enough to judge.
    when: natural_soil.hopeful.seepage > limit.specific_discharge
    is: least(layers.each.hopeful.credited where layers.each.is_last is yes)
    cites: 10D/design-steps
  natural_soil.depth_to_prove:
    label: depth to which the barrier must be proved
    measure: length
    round: up
    says: The boring must go that much deeper.
    is: natural_soil.thickness + natural_soil.further_depth
    cites: 10D/design-steps

tables:
  - id: natural_seepage
    first: yes
    says: Seepage lies between the hopeful value and the cautious one.
    given: [natural_soil.hopeful.seepage, natural_soil.cautious.seepage]
    gives: natural_soil.specific_discharge
    rows:
      - {id: natural_soil.specific_discharge, cells: [given, given, natural_soil.hopeful.seepage to natural_soil.cautious.seepage]}
      - {cells: [given, any, natural_soil.hopeful.seepage to unbounded], says: "Until the soil is tested, nothing bounds the seepage."}
      - cells:
          - any
          - any
          - >-
            specific_discharge(permeability = natural_soil.permeability, head = pond.liquid_depth,
                               thickness = natural_soil.thickness) to unbounded
        says: With no barrier, Darcy's law over all the layers gives only the least that could seep.
    cites: [10D/discharge-definition, 10D/design-steps]
  - id: further_depth
    says: More of the last layer helps if some thickness of it would meet the limit by itself.
    given: natural_soil.last_permeability
    gives: natural_soil.further_depth
    rows:
      - cells:
          - at most tight_permeability
          - >-
            greatest(natural_soil.barrier_needed - natural_soil.hopeful.tight,
              further_thickness(further_permeability = natural_soil.last_permeability, thickness = natural_soil.thickness,
                head = pond.liquid_depth, limit = limit.specific_discharge,
                permeability = equivalent_permeability(thicknesses = layers.each.thickness,
                                                       permeabilities = layers.each.hopeful.credited)))
      - cells:
          - over tight_permeability
          - >-
            further_thickness(further_permeability = natural_soil.last_permeability, thickness = natural_soil.thickness,
              head = pond.liquid_depth, limit = limit.specific_discharge,
              permeability = equivalent_permeability(thicknesses = layers.each.thickness,
                permeabilities = greatest(layers.each.hopeful.credited, natural_soil.hopeful.skin)))
    when: >-
      required_thickness(permeability = natural_soil.last_permeability, head = pond.liquid_depth,
                         limit = limit.specific_discharge) > 0 ft
    cites: 10D/example-1
    basis: inferred

notes:
  - id: natural_soil.deeper_boring_could_pass
    kind: advice
    brief: yes
    says: >-
      Natural soil could meet the limit if a deeper boring proved {natural_soil.further_depth} more of the last layer,
      to {natural_soil.depth_to_prove} below the floor, with tests showing {natural_soil.last_permeability} or less.
    says_if_open: A deeper boring could show that natural soil meets the limit.
    when:
      - natural_soil.further_depth is given
      - ground.rock_below_layers is yes or not ground.depth_to_bedrock < natural_soil.depth_to_prove
      - ground.permeable_sides is no and karst.is_near is no and not jurisdiction.requires_liner is yes
    cites: [10D/design-steps, 10D/when-a-liner]
    basis: inferred
  - id: natural_soil.estimate_above_limit
    kind: warning
    option: natural_soil
    says: >-
      The site passes the screen, but its seepage ({natural_soil.specific_discharge}) may exceed the limit of
      {limit.specific_discharge}. A permeability test would settle it.
    when: [natural_soil.passes_screen is yes, natural_soil.cautious.seepage > limit.specific_discharge]
    cites: [10D/in-situ, 10D/table-4]
  - id: natural_soil.looser_over_tighter
    for: layers
    kind: warning
    option: natural_soil
    says: >-
      More permeable soil lies over {this}, and could carry liquid sideways. Only downward seepage is computed: check
      that this soil does not reach a ditch, a drain or a slope.
    says_if_open: If {this} proves tighter than the soil above it, that soil could carry liquid sideways, to a ditch or a drain.
    when: greatest(layers.above.cautious.credited) > this.cautious.credited
    cites: [10D/specific-discharge, 10D/soil-properties]
    basis: assumed
