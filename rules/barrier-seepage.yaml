# Seepage through the barrier, worked twice: on cautious values, to find what is proved, and on hopeful ones, to find
# what a test could prove.
format: 1
topic: barrier_seepage
for_each: [{case: cautious}, {case: hopeful}]
facts:
  this.$case.credited: {for: layers, label: "$case permeability credited to {this}", measure: permeability, optional: yes}

tables:
  - id: credit.$case
    for: layers
    first: yes
    says: No layer is credited below the practical limit for a natural liner.
    when: [this.over_rock > 0 ft, all(layers.down_to.$case.permeability is given)]
    given: this.$case.leaky_above
    gives: this.$case.credited
    rows:
      - cells: [over most_leaky_soil, "greatest(this.$case.permeability, leaky_permeability)"]
        says: A deep clay does not seal a leaky floor. Under much leaky soil, no layer is credited as tighter than leaky.
        basis: assumed
      - [any, "greatest(this.$case.permeability, lowest_natural_permeability)"]
    cites: 10D/discharge-definition

quantities:
  this.$case.leaky_above:
    for: layers
    label: leaky soil above {this}, on $case values
    measure: length
    says: Leaky layers count together, wherever they lie above.
    is: sum(layers.above.over_rock where layers.above.$case.permeability > leaky_permeability)
    cites: 10D/example-1
  natural_soil.$case.barrier:
    label: barrier on $case values
    measure: length
    says: The barrier ends at the first layer that has no $case value.
    is: sum(layers.each.over_rock where layers.each.$case.credited is given)
    cites: 10D/design-steps
  natural_soil.$case.tight:
    label: tight soil in the barrier, on $case values
    measure: length
    says: Tight layers count together, wherever they lie in the barrier.
    is: sum(layers.each.over_rock where layers.each.$case.credited <= tight_permeability)
    cites: 10D/summary
  natural_soil.$case.skin:
    label: lowest permeability credited to a thin skin, on $case values
    measure: permeability
    says: A thin skin of clay is not continuous over a floor. Where there is little tight soil, it is credited as only just tight.
    when: natural_soil.$case.tight < natural_soil.barrier_needed
    is: tight_permeability
    cites: 10D/design-steps
    basis: assumed
  this.$case.seepage:
    for: layers
    label: seepage to the base of {this}, on $case values
    measure: seepage
    says: Seepage from the floor to the base of a layer follows from Darcy's law over the layers down to it.
    when: this.$case.credited is given
    is: >-
      specific_discharge(
        permeability = equivalent_permeability(thicknesses = layers.down_to.over_rock,
          permeabilities = greatest(layers.down_to.$case.credited, natural_soil.$case.skin)),
        head = pond.liquid_depth, thickness = sum(layers.down_to.over_rock))
    cites: [10D/example-1, 10D/discharge-definition]
  natural_soil.$case.seepage:
    label: seepage on $case values
    measure: seepage
    says: Seepage is worked to the base of each layer, and the least counts, since soil under a tight layer cannot draw more through it.
    when: natural_soil.$case.barrier >= natural_soil.barrier_needed
    is: least(layers.each.$case.seepage)
    cites: 10D/example-1
    basis: inferred
