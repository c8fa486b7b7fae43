# A liner is built only from soil that is there. The ground supplies a liner if an unbroken run of layers, each
# needing no thicker a liner, is at least that thick and starts near the floor.
format: 1
topic: supply
for_each:
  - {liner: compacted_clay, name: clay liner, judged: as_clay_liner, usable: suitable, needs: clay_thickness}
  - {liner: hoped_clay, name: hoped-for clay liner, judged: as_clay_liner, usable: suitable or untested, needs: clay_thickness}
  - {liner: bentonite, name: bentonite liner, judged: with_bentonite, usable: suitable, needs: bentonite_thickness}
  - {liner: dispersant, name: treated liner, judged: with_dispersant, usable: suitable, needs: dispersed_thickness}
facts:
  this.$liner.supply:
    for: layers
    label: "{this} as the source of a $name"
    choices: {enough: enough, wrong_soil: the wrong soil, too_deep: too deep, too_thin: too thin}
    reason: yes

quantities:
  this.$liner.run_top:
    for: layers
    label: depth to dig for a $name of {this}
    measure: length
    says: A run starts under the nearest layer above that does not qualify, or needs a thicker liner.
    when: &candidate [this.$judged is $usable, this.depth_to_top <= deepest_dig + this.$needs]
    is: >-
      greatest(0 ft, layers.above.depth_to_top + layers.above.thickness
                     where not (layers.above.$judged is $usable and layers.above.$needs <= this.$needs))
    cites: 10D/design-steps
  this.$liner.run:
    for: layers
    label: usable soil in and next to {this} for a $name
    measure: thickness
    round: down
    says: A run takes in the layers next to this one that qualify and need no thicker a liner.
    when: *candidate
    is: >-
      sum(layers.above.available while layers.above.$judged is $usable and layers.above.$needs <= this.$needs,
          this.available,
          layers.below.available while layers.below.$judged is $usable and layers.below.$needs <= this.$needs)
    cites: 10D/design-steps
  $liner.from_ground:
    label: thinnest $name that the ground supplies
    measure: thickness
    says: Where several soils could make the liner, the one that needs the thinnest is used.
    is: least(layers.each.$needs where layers.each.$liner.supply is enough)
    cites: 10D/design-steps
    basis: assumed

tables:
  - id: supply.$liner
    for: layers
    first: yes
    says: A liner can be dug from the floor only where fit soil starts near it, and is as thick as the liner.
    given: [this.$judged, this.$liner.run_top, this.$liner.run]
    gives: this.$liner.supply
    rows:
      - {cells: [not $usable, any, any, wrong_soil], says: Unfit soil is not blended with fit soil to make a liner.}
      - cells: [$usable, at most deepest_dig, at least this.$needs, enough]
        here: there is enough of {this}, near enough to the floor, for a {this.$needs} liner
      - cells: [any, at most deepest_dig, under this.$needs, too_thin]
        says: There is too little of this soil to build the liner.
        here: "{this} gives only {this.$liner.run} of usable soil, and the liner takes {this.$needs}"
      - cells: [any, any, any, too_deep]
        says: Usable soil starts more than {deepest_dig} below the floor, too deep to build from.
        here: "{this} lies more than {deepest_dig} below the floor, too deep to build from"
    cites: 10D/design-steps
    basis: assumed
