# A proposed geomembrane. Pearce Creek read many of these from charts that were not in hand, so its
# values are examples and never defaults.
format: 1
topic: membrane
inputs:
  geomembrane.proposed:
    label: a geomembrane is proposed
    type: yes_no
    also: {none: no}
    default: no
    question: Is there a particular geomembrane to check?
    help: Six checks show whether it will bear the site's loads.
    how: Get the product's data sheet from the supplier.
    order: 600
    cites: Pearce/materials
  geomembrane.material:
    label: geomembrane material
    choices: [HDPE, LLDPE, fPP, PVC, EPDM, other]
    optional: yes
    question: What is the geomembrane made of?
    help: Materials differ greatly in how far they stretch.
    how: Read the data sheet.
    order: 601
    cites: Pearce/materials
  geomembrane.thickness:
    <<: &own {optional: yes, left_out: awaited, order: 602, cites: Pearce/1, how: "Take it from the design or the data sheet. The example is Pearce Creek's."}
    label: geomembrane thickness
    measure: membrane_thickness
    domain: 1 to 500 mil
    question: How thick is the geomembrane?
    help: A mil is a thousandth of an inch.
    example: 40 mil
  geomembrane.normal_stress:
    <<: *own
    label: load on the geomembrane
    measure: stress
    domain: 0.01 to 10000 kPa
    question: What is the greatest pressure on the geomembrane?
    help: The depth of what lies on it, times its unit weight.
    example: 192 kPa
  geomembrane.mobilized_length:
    <<: &chart {<<: *own, order: 604, how: "Read it from Koerner's Designing with Geosynthetics, or test it. The example is Pearce Creek's, not a default."}
    label: mobilised length
    measure: thickness
    domain: 1 to 10000 mm
    question: Over what length does the geomembrane stretch beside a depression?
    help: It shortens as the load grows.
    example: 150 mm
  geomembrane.upper_friction:
    <<: &friction {<<: *chart, measure: angle, domain: 0 to 60 deg, example: 8 deg, help: The angle of shearing resistance between the two.}
    label: friction above the geomembrane
    question: What is the friction angle between the geomembrane and what lies on it?
  geomembrane.lower_friction:
    {<<: *friction, label: friction below the geomembrane, question: "What is the friction angle between the geomembrane and what lies under it?"}
  geomembrane.allowable_stress:
    <<: &strength {<<: *chart, measure: high_stress, domain: 100 to 500000 kPa, help: The tension that it may be designed to carry.}
    label: allowable stress in the geomembrane
    question: What stress may the geomembrane carry?
    example: 10000 kPa
  geomembrane.depression_diameter:
    <<: *own
    label: width of the depression
    measure: length
    domain: 0.1 to 5000 ft
    question: How wide is the worst local depression that may form under the geomembrane?
    help: A narrow one strains it most.
    example: 50 ft
    order: 606
    cites: Pearce/2
  geomembrane.deflection:
    <<: *own
    left_out: ~
    default_note: the settlement worked out for the site
    label: stated depth of the depression
    measure: length
    domain: 0.001 to 200 ft
    question: How deep is that depression?
    help: If the settlement worked out for the site is greater, that is used.
    example: 10 ft
    order: 607
    cites: Pearce/2
  geomembrane.settlement_angle:
    <<: *own
    left_out: ~
    default_note: the angle that the depression's width and depth give
    label: stated settlement angle
    measure: angle
    domain: 0 to 80 deg
    question: At what angle does the geomembrane dip into the depression?
    help: If the depression's width and depth give a steeper angle, that is used.
    example: 22 deg
    order: 608
  geomembrane.allowable_strain:
    label: allowable strain in the geomembrane
    measure: percent
    domain: 0.1 to 1000 %
    optional: yes
    left_out: awaited
    question: What strain may the geomembrane take when stretched in all directions?
    help: It is far less than the elongation on a data sheet. The example is where one HDPE failed in the EPA's report.
    how: Ask the supplier for a multi-axial test.
    example: 9 %
    order: 609
    cites: [Pearce/2, EPA/membranes]

  geomembrane.runout.length:
    {<<: *own, label: runout, measure: length, domain: 0 to 200 ft, example: 10 ft, order: 610, cites: Pearce/3,
     question: "How far does the geomembrane run flat past the top of the slope?", help: Soil on this strip anchors it.}
  geomembrane.runout.normal_stress:
    {<<: *own, label: load on the runout, measure: stress, domain: 0.01 to 1000 kPa, example: 16.5 kPa, order: 611, cites: Pearce/3,
     question: "What pressure does the soil put on the runout?", help: "Its depth, times its unit weight."}
  geomembrane.runout.allowable_stress:
    {<<: *strength, label: allowable stress at the runout, example: 5000 kPa, order: 612, cites: Pearce/3,
     question: "What stress may the geomembrane carry at the runout?"}
  geomembrane.runout.upper_friction:
    {<<: *friction, label: friction above the runout, example: 0 deg, order: 613, cites: Pearce/3,
     question: "What friction angle acts on top of the runout?"}
  geomembrane.runout.lower_friction:
    {<<: *friction, label: friction below the runout, example: 32 deg, order: 614, cites: Pearce/3,
     question: "What friction angle acts under the runout?"}

  geomembrane.cover_soil.thickness:
    <<: &soil {<<: *own, order: 620, cites: Pearce/4, help: The soil that protects the geomembrane on the slope.}
    label: thickness of the cover soil
    measure: length
    domain: 0.05 to 20 ft
    question: How thick is the cover soil?
    example: 1 ft
  geomembrane.cover_soil.unit_weight:
    {<<: *soil, label: unit weight of the cover soil, measure: unit_weight, domain: 30 to 180 pcf, example: 100 pcf,
     question: "What does the cover soil weigh?"}
  geomembrane.cover_soil.friction_angle:
    {<<: *soil, label: friction angle of the cover soil, measure: angle, domain: 0 to 60 deg, example: 25 deg,
     question: "What is the cover soil's own friction angle?"}
  geomembrane.cover_soil.interface_friction:
    {<<: *friction, label: friction under the cover soil, example: 25 deg, order: 621, cites: Pearce/4,
     question: "What is the least friction angle between the cover soil and the geomembrane?"}
  geomembrane.cover_soil.slope_length:
    {<<: *soil, label: length of the slope, measure: length, domain: 1 to 2000 ft, example: 38 ft,
     question: "How long is the slope, measured along it?"}
  geomembrane.cover_soil.required_safety_factor:
    label: safety factor required of the cover soil
    measure: number
    domain: 1 to 10
    optional: yes
    default_note: the cover soil need only stand
    question: What safety factor against sliding does the design call for?
    help: The source sets none. Without one, the check shows only that the soil does not slide.
    how: The designer chooses it.
    example: "1.3"
    order: 622
    cites: Pearce/4

  geomembrane.cushion.mass:
    {<<: *own, label: mass of the cushion fabric, measure: fabric_mass, domain: 0 to 200 oz/yd^2, example: 10 oz/yd^2, order: 630,
     cites: Pearce/6, question: "How heavy is the geotextile that cushions the geomembrane?", help: Write 0 oz/yd^2 if there is none.}
  geomembrane.cushion.protrusion:
    {<<: *own, label: height of protruding stones, measure: protrusion, domain: 0.5 to 300 mm, example: 25 mm, order: 631,
     cites: Pearce/6, question: "How far do stones stand out of the subgrade?", help: Pearce Creek took two thirds of the largest stone.}
  geomembrane.cushion.membrane_resistance:
    {<<: *chart, label: puncture resistance of the bare geomembrane, measure: stress, domain: 0 to 1000 kPa, example: 25 kPa, order: 632,
     cites: Pearce/6, question: "What pressure does the geomembrane resist with no cushion?", help: It falls with thickness.}
  geomembrane.cushion.shape_factor:
    <<: &factor {<<: *chart, measure: number, domain: 0.05 to 1, order: 633, cites: Pearce/6, help: One of Koerner's factors for puncture.}
    label: shape factor
    question: What is the factor for the shape of the stones?
    example: "0.5"
  geomembrane.cushion.packing_factor:
    {<<: *factor, label: packing factor, question: "What is the factor for how densely the stones are packed?", example: "0.67"}
  geomembrane.cushion.arching_factor:
    {<<: *factor, label: arching factor, question: "What is the factor for arching in the load?", example: "0.5"}
  geomembrane.cushion.creep_factor:
    {<<: *factor, label: creep factor, domain: 1 to 10, question: "What is the reduction factor for creep?", example: "1.5"}
  geomembrane.cushion.degradation_factor:
    {<<: *factor, label: degradation factor, domain: 1 to 10, example: "1.0",
     question: "What is the reduction factor for chemical and biological attack?",
     help: Pearce Creek held nearly clean water; manure calls for more.}

  geomembrane.venting.transmissivity:
    <<: &gas {<<: *chart, order: 640, cites: Pearce/7, help: Gas trapped under a geomembrane lifts it.}
    label: transmissivity of the venting layer
    measure: transmissivity
    domain: 1e-9 to 1000 m^2/min
    question: What gas flow can the layer under the geomembrane carry, under load?
    example: 0.088 m^2/min
  geomembrane.venting.gas_flux:
    {<<: *gas, label: gas given off, measure: gas_flux, domain: 1e-6 to 100 m/day, example: 0.1 m/day,
     question: "How much gas rises from each unit of area?"}
  geomembrane.venting.width:
    {<<: *own, label: distance between vents, measure: length, domain: 0.3 to 10000 m, example: 1000 m, order: 641, cites: Pearce/7,
     question: "How far apart are the vents?", help: Gas travels half of this distance.}
  geomembrane.venting.pressure:
    {<<: *gas, label: gas pressure allowed, measure: stress, domain: 0.001 to 1000 kPa, example: 7 kPa,
     question: "What gas pressure may build up midway between the vents?"}
  geomembrane.venting.gas_unit_weight:
    {<<: *gas, label: unit weight of the gas, measure: unit_weight, domain: 0.0005 to 0.1 kN/m^3, example: 0.0118 kN/m^3,
     question: "What does the gas weigh?"}
