# Where each layer lies, and what is known of its permeability.
format: 1
topic: soil
facts:
  ground.rock_below_layers: {label: rock is taken to lie below the layers, type: yes_no}
  this.is_last: {for: layers, label: "{this} is the last one described", type: yes_no}
  this.over_rock: {for: layers, label: "thickness of {this} above rock", measure: length, domain: 0 to 1000 ft}
  this.available: {for: layers, label: "thickness of {this} to build from", measure: length, domain: 0 ft or more}
  this.seepage_permeability: {for: layers, label: "permeability taken for {this}", measure: permeability, domain: 1e-14 cm/s or more}

quantities:
  this.depth_to_top:
    for: layers
    label: depth to the top of {this}
    measure: length
    says: A layer starts where those above it end.
    is: sum(layers.above.thickness)
    cites: 10D/example-1
  natural_soil.thickness:
    label: soil described below the floor
    measure: length
    says: The soil below the floor is the sum of its layers.
    is: sum(layers.each.thickness)
    cites: 10D/example-1
  natural_soil.permeability:
    label: permeability of all the layers together
    measure: permeability
    says: Layers act together as their harmonic mean, weighted by thickness.
    is: equivalent_permeability(thicknesses = layers.each.thickness, permeabilities = layers.each.seepage_permeability)
    cites: 10D/example-1

tables:
  - id: rock_below_layers
    first: yes
    says: Layers count only down to bedrock.
    given: [ground.depth_to_bedrock, ground.bedrock]
    gives: ground.rock_below_layers
    rows:
      - {cells: [not given, sound, yes], basis: assumed, says: Sound rock of no stated depth is taken to lie below the layers described.}
      - [any, any, no]
    cites: 10D/when-a-liner
  - id: over_rock
    for: layers
    first: yes
    says: Layers count only down to bedrock.
    given: [ground.rock_below_layers, this.depth_to_top]
    gives: this.over_rock
    rows:
      - [yes, any, this.thickness]
      - [no, at least ground.depth_to_bedrock, 0 ft]
      - [no, any, "least(this.thickness, greatest(ground.depth_to_bedrock - this.depth_to_top, 0 ft))"]
    cites: 10D/when-a-liner
  - id: available
    for: layers
    says: The last layer described is taken to go on down to rock.
    given: [this.is_last, ground.rock_below_layers]
    gives: this.available
    rows:
      - {cells: [no, any, this.over_rock], says: A layer can be dug for its logged thickness and no deeper than rock.}
      - [yes, no, "greatest(ground.depth_to_bedrock - this.depth_to_top, 0 ft)"]
      - cells: [yes, yes, this.thickness to unbounded]
        says: With no depth to rock, the last layer is sure only as far as it is described.
        ask: ground.depth_to_bedrock where this.thickness < compacted_clay.maximum_thickness
    cites: 10D/design-steps
    basis: assumed

rules:
  - id: layer.not_last
    for: layers
    says: Another layer is described below it.
    when: any(layers.below.thickness > 0 ft)
    then: {this.is_last: no}
    cites: 10D/design-steps
  - id: layer.last
    for: layers
    says: The description ends in this layer.
    otherwise: yes
    then: {this.is_last: yes}
    cites: 10D/design-steps

  - id: layer.blocky
    for: layers
    says: A blocky layer may be as tight as its group allows, or offer no resistance at all.
    when: this.blocky is yes
    then: {this.seepage_permeability: this.group_permeability to unbounded}
    overrides: [layer.measured, layer.flocculated]
    cites: 10D/permeability
    basis: assumed
  - id: layer.flocculated
    for: layers
    says: An untested high-calcium clay may be as tight as its group allows, or offer no resistance at all.
    when: [this.flocculated is yes, this.test_result is not given]
    then: {this.seepage_permeability: this.group_permeability to unbounded}
    ask: this.permeability
    cites: 10D/permeability
    basis: assumed
  - id: layer.measured
    for: layers
    says: A tested layer has its measured permeability.
    when: this.test_result is given
    then: {this.seepage_permeability: this.test_result}
    cites: 10D/design-steps
  - id: layer.estimated
    for: layers
    says: An untested layer has the range of its group.
    otherwise: yes
    then: {this.seepage_permeability: this.group_permeability}
    ask: this.permeability
    cites: [10D/table-4, 10D/design-steps]
