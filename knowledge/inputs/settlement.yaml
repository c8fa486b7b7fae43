# A soft foundation or a fill, and the cover over it.
format: 1
topic: subsidence
inputs:
  settlement.described:
    <<: &gate {type: yes_no, also: {none: no}, default: no, order: 700}
    label: settlement to assess
    question: Is there a soft foundation or a fill whose settlement should be worked out?
    help: Settlement strains a liner or a cover.
    how: Look for soft, peaty or filled ground in the boring log.
    cites: EPA/primary
  this.thickness:
    <<: &layer {for: settlement.layers, optional: yes, left_out: awaited, effort: laboratory, order: 710, cites: EPA/primary,
                how: Order a one-dimensional consolidation test. The example is the EPA's paper-mill sludge.}
    label: thickness of {this}
    measure: length
    domain: 0.01 to 1000 ft
    question: How thick is {this}?
    help: Before it settles.
    how: Read it from the boring log.
    example: 10 ft
  this.compression_index:
    {<<: *layer, label: "compression index of {this}", measure: number, domain: 0 to 20, example: "1.65",
     question: "What is the compression index of {this}?", help: The fall in void ratio for a tenfold stress.}
  this.void_ratio:
    {<<: *layer, label: "void ratio of {this}", measure: number, domain: 0.05 to 30, example: "4.85",
     question: "What is the void ratio of {this} before loading?", help: The volume of voids over that of solids.}
  this.initial_stress:
    {<<: *layer, label: "initial stress in {this}", measure: stress, domain: 1 to 200000 psf, example: 138 psf,
     question: "What is the effective stress at the middle of {this} now?", help: From its own weight and what already lies on it.}
  this.added_stress:
    {<<: *layer, label: "stress added to {this}", measure: stress, domain: 0 to 200000 psf, example: 1190 psf,
     question: "What stress will be added to {this}?", help: The weight of all that will be placed above it.}
  this.secondary_index:
    {<<: *layer, label: "secondary compression index of {this}", measure: number, domain: 0 to 0.5, example: "0.018", cites: EPA/secondary,
     left_out: untested,
     question: "What is the coefficient of secondary compression of {this}?", help: The strain for a tenfold time.}
  this.drainage_path:
    <<: &timing {<<: *layer, left_out: untested, order: 712, cites: EPA/time, how: Take it from the design or a consolidation test.}
    label: drainage path in {this}
    measure: length
    domain: 0.01 to 1000 ft
    question: How far must water travel to drain from {this}?
    help: Half its thickness if it drains both ways, else all of it.
    example: 5 ft
  this.liquid_limit:
    {<<: *timing, label: "liquid limit of {this}", measure: plasticity, domain: 1 to 1000, example: "60",
     question: "What is the liquid limit of {this}?", help: It gives a rough upper bound on the time to settle.}
  this.consolidation_coefficient:
    {<<: *timing, label: "coefficient of consolidation of {this}", measure: diffusivity, domain: 1e-6 to 10000 ft^2/day, example: 0.1 ft^2/day,
     question: "What is the coefficient of consolidation of {this}?", help: It gives a better time than the liquid limit.}
  this.permeability:
    {<<: *timing, label: "permeability of {this}", measure: permeability, domain: 1e-14 to 100 cm/s, example: 1e-6 cm/s,
     question: "What is the permeability of {this}?", help: With the two density figures it stands in for the coefficient of consolidation.}
  this.dry_density:
    {<<: *timing, label: "dry density of {this}", measure: unit_weight, domain: 2 to 170 pcf, example: 60 pcf,
     question: "What is the dry density of {this}?", help: At the mean stress in the field.}
  this.density_slope:
    {<<: *timing, label: "gain in dry density with stress for {this}", measure: density_slope, domain: 1e-7 to 10 pcf/psf, example: 0.002 pcf/psf,
     question: "How fast does the dry density of {this} rise with stress?", help: The slope of its compression curve.}
  settlement.time_ratio:
    label: time considered, over the time of primary consolidation
    measure: number
    domain: 1 to 1e6
    default: "10"
    question: How many times longer than primary consolidation is the period of interest?
    help: The EPA's example takes one tenfold step, and so does the default.
    how: Divide the design life by the time of primary consolidation.
    example: "10"
    order: 714
    cites: EPA/appendix-c
  settlement.degree:
    label: degree of consolidation
    measure: percent
    domain: 1 to 99.9 %
    default: 90 %
    question: For what degree of consolidation should the time be given?
    help: The share of primary settlement that has taken place.
    how: The designer chooses it.
    example: 90 %
    order: 715
    cites: EPA/time

  settlement.span:
    <<: &strain {optional: yes, left_out: awaited, order: 716, cites: EPA/tensile-strain}
    label: length over which the liner settles
    measure: length
    domain: 0.1 to 5000 ft
    question: Over what distance does the settlement under the liner fall from all of it to none?
    help: The same settlement strains a liner more over a short distance.
    how: Take the least distance from the softest ground to firm ground in the borings.
    example: 50 ft
  settlement.allowable_strain:
    <<: *strain
    label: strain that the liner can take
    measure: percent
    domain: 0.001 to 50 %
    question: At what tensile strain does the soil or concrete that holds the liquid crack?
    help: No value is assumed. A geomembrane has a check of its own.
    how: Order a tensile test on the compacted soil.
    example: 0.5 %

  settlement.column.depth:
    <<: &column {optional: yes, left_out: untested, effort: laboratory, order: 720, cites: EPA/bulk,
                 how: Order a one-dimensional compression test. The example is from the EPA's table 3.}
    left_out: ~
    default_note: no column of fill
    label: depth of the fill
    measure: length
    domain: 0.1 to 1000 ft
    question: How deep is the bulk fill that settles under its own weight?
    help: It is treated as one column. Say that you don't know if there is none.
    how: Take it from the filling records.
    example: 30 ft
  settlement.column.unit_weight:
    {<<: *column, left_out: awaited, label: unit weight of the fill, measure: unit_weight, domain: 5 to 200 pcf, example: 84 pcf,
     question: "What does the fill weigh?", help: As placed.}
  settlement.column.test_points:
    <<: *column
    label: compression test on the fill
    type: curve
    x_measure: high_stress
    measure: percent
    domain: 0 to 100 %
    question: What strain did the fill reach at each stress?
    help: Five or more closely spaced pairs, reaching the stress at the base of the fill.
    example: "0 psi: 0; 5 psi: 7.1; 10 psi: 12; 15 psi: 15.3; 20 psi: 17.5; 30 psi: 20.1; 40 psi: 22; 50 psi: 23.7"
  settlement.column.coefficients:
    {<<: *column, label: stress-strain coefficients of the fill, type: list, measure: number, domain: -1000 to 1000,
     example: "0.0168557; -0.0005803; 1.00011e-5; -6.47878e-8", help: They stand in for the test points.,
     question: "What are a1, a2 and so on, in the polynomial of strain against stress in psi?"}
  settlement.column.tested_stress:
    {<<: *column, label: highest stress behind those coefficients, measure: high_stress, domain: 0.01 to 1e6 psi, example: 45 psi,
     question: "What was the highest stress in the test that the coefficients were fitted to?",
     help: A polynomial says nothing about a stress beyond its test.}
  settlement.column.constrained_modulus:
    <<: &modulus {<<: *column, measure: high_stress, domain: 0.1 to 1e6 psi, example: 109 psi}
    label: stated constrained modulus of the fill
    question: What is the constrained modulus of the fill?
    help: Stress over strain in a confined test. It gives the linear, more cautious estimate.
  settlement.column.modulus:
    {<<: *modulus, label: Young's modulus of the fill, question: "What is Young's modulus of the fill?",
     help: With Poisson's ratio it stands in for the constrained modulus.}
  settlement.column.poisson_ratio:
    {<<: *column, label: Poisson's ratio of the fill, measure: number, domain: 0 to 0.499, example: "0.3",
     question: "What is Poisson's ratio of the fill?", help: It goes with Young's modulus.}
  settlement.drums.thickness:
    <<: &drums {optional: yes, order: 730, cites: EPA/drums, how: Take it from the filling records.}
    default_note: no drums
    label: thickness of the drum layers
    measure: length
    domain: 0.1 to 500 ft
    question: What is the total thickness of the layers of drums?
    help: Their voids close as the drums rust. Say that you don't know if there are none.
    example: 12 ft
  settlement.drums.placement:
    {<<: *drums, label: placing of the drums, choices: {upright: upright, on_side: on their sides}, default_note: either way,
     question: "How were the drums placed?", help: Drums on their sides leave more room between them.}
  settlement.drums.inside_void:
    {<<: *drums, label: stated void inside the drums, measure: percent, domain: 0 to 100 %, example: 5 %,
     default_note: anything up to the regulatory limit that the EPA's report quotes,
     question: "What share of each drum is empty or liquid?", help: A drum of liquid becomes all void.}

  cover.described:
    <<: *gate
    label: cover to assess
    question: Is there a cover over a filled impoundment or landfill to assess?
    help: Uneven settlement stretches and cracks a cover.
    how: Check the closure plan.
    order: 740
    cites: EPA/beam
  cover.span:
    <<: &cover {optional: yes, order: 742, cites: EPA/beam, how: Take it from the closure design.}
    label: length over which the cover settles
    measure: length
    domain: 0.1 to 5000 ft
    question: Over what distance does the settlement change?
    help: From a point that settles most to one that settles least.
    example: 10 ft
  cover.differential_settlement:
    {<<: *cover, label: stated differential settlement, default_note: the settlement worked out for the site,
     measure: length, domain: 0 to 200 ft, example: 1 ft,
     question: "By how much do the two ends of that distance differ in settlement?", help: "Without it, the settlement worked out for the site is used."}
  cover.neighbouring_settlement:
    {<<: *cover, label: settlement of the neighbouring column, default_note: the far end does not settle,
     measure: length, domain: 0 to 200 ft, example: 2 ft, cites: EPA/differential,
     question: "How far does the far end of that distance settle?", help: "Without it, the far end is taken not to settle."}
  cover.strain_capacity:
    {<<: *cover, label: strain that the cover soil can take, measure: percent, domain: 0.001 to 50 %, example: 0.5 %, cites: EPA/tensile-strain,
     question: "At what tensile strain does the cover soil crack?", help: It rises with plasticity. No value is assumed.,
     how: Order a tensile test on the compacted soil.}
  cover.membrane_strain_capacity:
    {<<: *cover, label: strain that the cover's membrane can take, measure: percent, domain: 0.1 to 1000 %, example: 9 %, cites: EPA/membranes,
     question: "At what strain does the cover's membrane fail, if it has one?", help: Stretched in all directions. No value is assumed.,
     how: Ask the supplier for a multi-axial test.}
  cover.thickness:
    {<<: *cover, label: thickness of the cover, measure: length, domain: 0.1 to 50 ft, example: 2 ft, order: 744,
     question: "How thick is the cover?", help: The part that bends as one.}
  cover.modulus:
    {<<: *cover, label: Young's modulus of the cover, measure: high_stress, domain: 1 to 1e6 psi, example: 1000 psi, order: 744,
     question: "What is Young's modulus of the cover soil?", help: A softer cover bends without cracking., how: Order a compression test.}
  cover.unit_weight:
    {<<: *cover, label: unit weight of the cover, measure: unit_weight, domain: 30 to 180 pcf, example: 120 pcf, order: 744, cites: EPA/case-2,
     question: "What does the cover soil weigh?", help: It loads a cover that spans a void.}
  cover.foundation_modulus:
    {<<: *cover, label: modulus of the fill under the cover, measure: foundation_modulus, domain: 0.001 to 10000 pci, example: 50 pci, order: 744,
     cites: EPA/case-1, question: "What is the foundation modulus under the cover?", help: Pressure over deflection., how: Order a plate load test.}
  cover.soil:
    {<<: *cover, label: USCS class of the cover soil, choices: [GW, GP, GM, GC, SW, SP, SM, SC, ML, CL, OL, MH, CH, OH, Pt], order: 746,
     cites: EPA/table-5, question: "What is the USCS class of the cover soil?", help: It ranks the soil for each job of a cover.,
     how: Read it from the laboratory report.}
  cover.texture:
    <<: *cover
    label: soil to be treated with bentonite
    choices: {clay: clay, sandy_silt: sandy silt, silty_sand: silty sand, clean_sand: clean sand, gravel: open rock or gravel}
    question: If bentonite is to be added to the cover, to what soil?
    help: A coarser soil needs more.
    order: 747
    cites: EPA/table-6
