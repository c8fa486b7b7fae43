# The two-stage borehole test. The note leaves out its equations, so its results are entered, and never its readings.
format: 1
topic: permeability
parameters:
  boutwell_clearance: {label: width of the hole beyond its casing, value: 2 in, measure: protrusion, cites: TN717/boutwell}
  boutwell_seal: {label: bentonite seal round the casing, value: 6 in, measure: thickness, cites: TN717/boutwell}
  boutwell_time: {label: longest time for a Boutwell test, value: 10 day, measure: time, cites: TN717/boutwell-range}
  boutwell_thickness: {label: thinnest liner for a Boutwell test, value: 3 ft, measure: length, cites: TN717/boutwell-range}

quantities:
  this.boutwell_result:
    for: layers
    label: Boutwell test on {this}
    measure: permeability
    figure: yes
    says: A Boutwell test counts by its vertical permeability, but never for less than it can measure.
    when: this.boutwell_test.vertical is given
    is: greatest(this.boutwell_test.vertical, field_test_floor)
    cites: TN717/boutwell-range

notes:
  - id: boutwell.below_its_range
    <<: &on_a_layer {for: layers, kind: warning, if_open: not_checked, cites: TN717/boutwell-range}
    says: >-
      The Boutwell test on {this} gave {this.boutwell_test.vertical}. It counts as {field_test_floor}, the least that the test
      can measure. A flexible-wall test (ASTM D5084) measures less.
    when: this.boutwell_test.vertical < field_test_floor
  - id: boutwell.leaks_sideways
    <<: *on_a_layer
    urgent: yes
    bears_on: [natural_soil]
    says: >-
      The Boutwell test on {this} gave {this.boutwell_test.horizontal} sideways, which the seepage here does not count.
      Look for seams, and line the sides wherever they cut this soil.
    when: this.boutwell_test.horizontal > tight_permeability
    cites: [TN717/boutwell, TN717/II.D.1]
    basis: assumed
  - id: boutwell.no_vertical
    <<: *on_a_layer
    cross_check: yes
    says: The Boutwell test on {this} has no vertical permeability, and so does not count as a test. Add it.
    when: [this.boutwell_test.horizontal is given, this.boutwell_test.vertical is not given]
  - id: boutwell.suits
    kind: advice
    says: >-
      A Boutwell test measures the soil at the pond floor in place, down to {field_test_floor}, in up to {boutwell_time}. Drill
      {boutwell_clearance} wider than the casing or more, and seal it in with at least {boutwell_seal} of bentonite. The
      head falls first through the casing's end (mostly vertical flow), and then through a deepened hole (mostly horizontal).
      Have the tester work out both permeabilities, and enter them under boutwell_test.
    when: [soil.test_result is not given, soil.group is not I]
    cites: [TN717/boutwell, TN717/boutwell-range]
  - id: boutwell.thin_liner
    for: [compacted_clay, bentonite, dispersant]
    kind: advice
    option: this
    says: >-
      Do not accept the built liner on a Boutwell test, whose equations are limited in a liner under about
      {boutwell_thickness} thick. A ring infiltrometer, at least as wide as the liner is thick, can be used.
    when: this.thickness < boutwell_thickness
    cites: [TN717/boutwell-range, TN717/ring]
    basis: inferred
