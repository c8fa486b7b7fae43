# Several short questions asked as one. Only the items that can still matter are listed.
# A ticked yes/no item is yes and an unticked one no; any other ticked item is then asked in full.
format: 1
checklists:
  limits:
    label: limits beyond the guidance
    question: Does any of these apply, beyond the national guidance?
    help: Without them, the guidance's own limit and defaults are used.
    how: Check the permit and the state's rules, and ask the designer.
    items:
      jurisdiction: A state's or a country's rules
      limits.specific_discharge: A seepage limit from a permit or the designer
      limits.manure_sealing_credit: A credit for manure sealing
      limits.maximum_liner_thickness: A thickest soil liner worth building
      limits.karst_cover: A depth of cover past which the designer accepts karst
      limits.exclude: Options ruled out in advance
    cites: 10D/design-steps
  problems:
    label: signs of a leaky site
    question: Does the site have any of these?
    help: Each can make a tight-looking soil unsafe. If you are unsure of any, say that you don't know, to take them one by one.
    how: Read the boring log, the soil survey and nearby well logs.
    items:
      soil.blocky: Drying cracks, fissures or root holes in the soil at grade
      soil.high_calcium: A clay at grade that is high in calcium, as from limestone
      soil.organic: Peat, muck or other organic soil at grade
      soil.fill: Uncontrolled fill at grade
      ground.permeable_sides: Sand or gravel in the side slopes
      ground.sensitive_aquifer: An aquifer that is shallow and unconfined, or a vital supply
    cites: 10D/when-a-liner
  tests:
    label: permeability tests in hand
    question: Which permeability tests have been made on the soil at grade?
    help: A test can show that a cheaper option will do. An estimate is not a test.
    how: Read the laboratory's report.
    items:
      soil.permeability: The soil as it lies, in the field or on an undisturbed core
      soil.compacted_permeability: The soil remoulded and compacted, with no additive
      soil.bentonite_test.permeability: The soil mixed with bentonite
      soil.dispersant_test.permeability: The soil mixed with a dispersant
    cites: 10D/testing
