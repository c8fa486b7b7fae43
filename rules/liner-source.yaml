# Which soil each liner is built of, and what follows from that. The ground comes first, then dug soil, then the borrow.
format: 1
topic: supply
for_each:
  - {liner: compacted_clay, name: clay liner, judged: as_clay_liner, needs: clay_thickness, k: clay_permeability,
     limit: seepage_limit, test: compacted_permeability}
  - {liner: bentonite, name: bentonite liner, judged: with_bentonite, needs: bentonite_thickness, k: bentonite_permeability,
     limit: bentonite_limit, test: bentonite_test.permeability}
  - {liner: dispersant, name: treated liner, judged: with_dispersant, needs: dispersed_thickness, k: dispersed_permeability,
     limit: seepage_limit, test: dispersant_test.permeability}
facts:
  # Each is used only if those before it fail. So of several that may be, the last is the one that is sure to serve.
  $liner.soil:
    {label: built from, round: up, choices: {at_grade: the soil under the floor, dug: soil dug from the pond, borrow: the borrow soil}}
  $liner.tested: {label: the soil of the $name has been tested, type: yes_no}
  this.$liner.used: {for: layers, label: "{this} goes into the $name", type: yes_no, optional: yes}

quantities:
  $liner.dig_depth:
    label: soil to dig out above that of the $name
    measure: length
    round: up
    says: Of the runs that supply the thinnest liner, the highest is used.
    when: $liner.from_ground is given
    is: >-
      greatest(0 ft, least(layers.each.$liner.run_top
                           where layers.each.$liner.supply is enough and layers.each.$needs <= $liner.from_ground))
    cites: 10D/design-steps
  $liner.strictest_limit:
    label: strictest limit on the soils of the $name
    measure: seepage
    round: down
    says: A liner of several soils is held to the strictest of their limits.
    is: least(greatest(layers.each.$limit), layers.each.$limit where layers.each.$liner.used is yes)
    cites: 10D/summary

rules:
  - id: $liner.layer_used
    for: layers
    says: The liner takes its own thickness of soil from the top of the run.
    when:
      - this.depth_to_top >= $liner.dig_depth
      - this.depth_to_top < $liner.dig_depth + $liner.from_ground
    then: {this.$liner.used: yes}
    cites: 10D/design-steps
  - id: $liner.from_run
    says: The soil under the floor comes first, since it needs no hauling. Its loosest layer sets the permeability.
    when: $liner.from_ground is given
    then:
      $liner.soil: at_grade
      $liner.thickness: $liner.from_ground
      $liner.seepage_limit: $liner.strictest_limit
      $liner.design_permeability: >-
        greatest(least(layers.each.$k),
                 layers.each.$k where layers.each.$liner.used is yes and layers.each.$limit <= $liner.strictest_limit)
    cites: 10D/liner-definition
  - id: $liner.from_grade
    says: Where no soil at hand supplies the liner, its figures are those that the first layer would need.
    otherwise: yes
    then:
      $liner.soil: at_grade
      $liner.thickness: soil.$needs
      $liner.seepage_limit: soil.$limit
      $liner.design_permeability: soil.$k
    cites: 10D/liner-definition
  - id: $liner.is_tested
    says: All the liner's soil has a laboratory test.
    when:
      - $liner.from_ground is given
      - all(layers.each.$test is given or not layers.each.$liner.used is yes)
    then: {$liner.tested: yes}
    cites: 10D/example-2
  - id: $liner.is_untested
    says: Some of the liner's soil has no laboratory test.
    otherwise: yes
    then: {$liner.tested: no}
    cites: 10D/example-3

notes:
  - id: $liner.dig_out
    kind: condition
    option: $liner
    says: >-
      Dig out the top {$liner.dig_depth} of the floor, and keep it out of the liner. If that deepens the liquid,
      screen the site again.
    specifies: material
    when: $liner.dig_depth > 0 ft
    cites: 10D/design-steps
    basis: assumed
  - id: $liner.confirm_soil
    kind: condition
    option: $liner
    says: The liner takes soil from below the end of the boring. Confirm that the last layer goes on that far.
    when: $liner.dig_depth + $liner.from_ground > natural_soil.thickness
    cites: 10D/design-steps
    basis: assumed
  - id: $liner.test_below_floor
    for: [layers, borrow]
    kind: warning
    option: $liner
    says: >-
      The test of {this} gave {this.$test}. No design here counts on less than {lowest_design_permeability}, which
      is as low as a built liner can be relied on to go.
    when: this.$test < lowest_design_permeability
    cites: 10D/method-b
