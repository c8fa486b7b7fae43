# The barrier is the unbroken run of sound layers from the floor down. Nothing under it is credited, since liquid that
# reaches a weak layer can leave sideways.
format: 1
topic: barrier
facts:
  this.weakness:
    for: layers
    label: weakness of {this}
    choices: &weaknesses {none: none, unsound: organic soil or fill, group_i: sand or gravel of group I, blocky: blocky soil,
                          high_calcium: untested high-calcium clay, drains: a test that shows it drains}
  natural_soil.barrier_end: {label: weak layer under the barrier, choices: *weaknesses}
  this.tight: {for: layers, label: "{this} is sound clay of group III or IV", type: yes_no}
  this.presumed_tight: {for: layers, label: "{this} is untested clay that may be taken as tight", type: yes_no}
  this.blanket: {for: layers, label: "part of the clay blanket in {this}", measure: length, domain: 0 to 1000 ft}
  this.tight_thickness: {for: layers, label: "sound clay in {this}", measure: length, domain: 0 to 1000 ft}
  this.cautious.permeability: &case {for: layers, label: "cautious permeability of {this}", measure: permeability, optional: yes}
  this.hopeful.permeability: {<<: *case, label: "hopeful permeability of {this}"}
  this.worth_testing: {for: layers, label: "a test of {this} could count", type: yes_no, optional: yes}

tables:
  - id: weakness
    for: layers
    first: yes
    says: These soils end a barrier.
    given: [this.unsound, this.group, this.blocky, this.flocculated, this.test_result]
    gives: this.weakness
    rows:
      - {cells: [yes, any, any, any, any,                        unsound], says: Unsound soil ends a barrier., basis: assumed}
      - {cells: [any, I,   any, any, any,                        group_i], says: Group I ends a barrier.}
      - {cells: [any, any, yes, any, any,                        blocky], says: Blocky soil ends a barrier.}
      - {cells: [any, any, any, yes, not given,                  high_calcium], says: Untested high-calcium clay ends a barrier.}
      - {cells: [any, any, any, any, over draining_permeability, drains], says: Soil that drains ends a barrier., basis: assumed}
      - {cells: [any, any, any, any, any,                        none], says: Any other soil can be part of a barrier.}
    cites: [10D/when-a-liner, 10D/permeability]

quantities:
  natural_soil.barrier:
    label: barrier under the floor
    measure: length
    figure: yes
    round: down
    says: Only the soil from the floor down to the first weak layer, or to rock, counts as a barrier.
    is: sum(layers.each.over_rock while layers.each.weakness is none)
    cites: [10D/design-steps, 10D/summary]
    basis: assumed
  natural_soil.barrier_needed:
    label: barrier needed
    measure: length
    says: An unlined pond needs an unbroken barrier under its floor, as thick as the guidance asks of sound clay or of cover over rock.
    is: least(least_barrier, screen_thickness, least_cover_over_rock where ground.depth_to_bedrock <= natural_soil.barrier)
    cites: [10D/design-steps, 10D/when-a-liner]
    basis: assumed
  natural_soil.blanket:
    label: clay blanket at the floor
    measure: length
    says: The blanket is the unbroken run of sound clay from the floor down.
    is: sum(layers.each.blanket)
    cites: 10D/in-situ

rules:
  - id: barrier.ends_at_weak_layer
    for: layers
    says: The first weak layer above rock ends the barrier.
    when: [this.weakness is not none, this.over_rock > 0 ft, all(layers.above.weakness is none)]
    then: {natural_soil.barrier_end: this.weakness}
    cites: 10D/when-a-liner
  - id: barrier.meets_no_weak_layer
    says: The barrier reaches rock, or the end of the boring.
    otherwise: yes
    then: {natural_soil.barrier_end: none}
    cites: 10D/design-steps

  - id: layer.tight
    for: layers
    says: Groups III and IV hold liquid, unless they are blocky, high in calcium or unsound.
    when: [this.group is III or IV, this.blocky is no, this.high_calcium is no, this.unsound is no]
    then: {this.tight: yes, this.tight_thickness: this.over_rock}
    cites: [10D/in-situ, 10D/summary]
  - id: layer.not_tight
    for: layers
    says: Any other soil cannot be taken as tight without a test.
    otherwise: yes
    then: {this.tight: no, this.tight_thickness: 0 ft}
    cites: 10D/in-situ
  - id: layer.in_blanket
    for: layers
    says: A layer belongs to the blanket if it and all above it are sound clay.
    when: all(layers.down_to.tight is yes)
    then: {this.blanket: this.over_rock}
    cites: 10D/in-situ
  - id: layer.below_blanket
    for: layers
    says: The blanket ends at the first layer that is not sound clay.
    otherwise: yes
    then: {this.blanket: 0 ft}
    cites: 10D/in-situ
  - id: layer.presumed_tight
    for: layers
    says: Sound clay is taken as tight until it is tested, unless it leaked when compacted or has seams of another soil.
    when: [this.tight is yes, this.test_result is not given, not this.compacted_permeability > tight_permeability, not this.seams is yes]
    then: {this.presumed_tight: yes}
    cites: [10D/summary, 10D/in-situ]
  - id: layer.not_presumed_tight
    for: layers
    says: Any other soil goes by its test.
    otherwise: yes
    then: {this.presumed_tight: no}
    cites: 10D/summary

  # A layer with no value in a case ends the barrier in that case.
  - id: layer.tested
    for: layers
    says: A tested layer has its test, in the cautious case and in the hopeful one.
    when: [this.test_result is given, this.weakness is none]
    then: {this.cautious.permeability: this.seepage_permeability, this.hopeful.permeability: this.seepage_permeability}
    cites: 10D/design-steps
  - id: layer.untested_at_worst
    for: layers
    says: At worst, untested sound clay has the highest permeability of group III. Over a sensitive aquifer it must be tested.
    when: [this.presumed_tight is yes, this.weakness is none, ground.sensitive_aquifer is no]
    then: {this.cautious.permeability: "greatest(tight_permeability, this.seepage_permeability)"}
    cites: [10D/summary, 10D/table-4, 10D/when-a-liner]
    basis: assumed
  - id: layer.untested_at_best
    for: layers
    says: At best, untested soil is as tight as any can be, but no tighter than it tested when compacted.
    when: [this.test_result is not given, this.weakness is none, not this.compacted_permeability > draining_permeability]
    then: {this.hopeful.permeability: "greatest(lowest_natural_permeability, this.compacted_permeability)"}
    cites: 10D/discharge-definition
    basis: assumed
  - id: layer.worth_testing
    for: layers
    says: A test can help only on an untested layer of the barrier.
    when: [this.test_result is not given, this.hopeful.credited is given]
    then: {this.worth_testing: yes}
    cites: 10D/design-steps
