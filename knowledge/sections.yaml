# The parts of a site file, and the topics that reports and the rule book are arranged by.
format: 1
sections:
  pond: {title: Pond, order: 10}
  waste: {title: Waste, order: 20}
  ground: {title: Ground, order: 30}
  setbacks: {title: Setbacks, order: 35}
  layers:
    title: Soil layers
    order: 40
    list: yes
    least: 1
    most: 100
    label: layer {n}
    first: soil
    first_label: the soil at the pond floor
    question: Does the boring log show another layer below these?
    help: What lies below can make or break a barrier or a liner. Answer no if the boring ended here.
    cites: 10D/design-steps
  borrow: {title: Borrow soil, order: 50, label: the borrow soil, gate: borrow.available}
  dug: {title: Soil dug from the pond, order: 52}
  stratum: {title: One stratum of a log, order: 54}
  drilling: {title: Number and depth of the borings, order: 56}
  limits: {title: Limits, order: 60}
  construction: {title: Construction, order: 70}
  prices: {title: Prices, order: 80}
  slurry: {title: Slurry, order: 90}
  water_balance: {title: Water balance, order: 95}
  proposed: {title: Proposed design, order: 98, gate: proposed.described}
  geomembrane: {title: Geomembrane, order: 100, gate: geomembrane.proposed}
  settlement: {title: Settlement, order: 110, gate: settlement.described}
  settlement.layers:
    title: Compressible layers
    order: 112
    list: yes
    label: compressible layer {n}
    question: Is there a compressible layer to add?
    help: Each layer needs the results of a consolidation test.
    cites: EPA/primary
  cover: {title: Cover, order: 120, gate: cover.described}
topics:
  soil: {title: Soil, order: 10}
  limit: {title: Seepage limit, order: 20}
  natural_soil: {title: Natural soil, order: 30}
  barrier: {title: The barrier, order: 32}
  barrier_seepage: {title: Seepage through the barrier, order: 34}
  strata: {title: Sides and overlapping strata, order: 36}
  liners: {title: Soil liners, order: 40}
  supply: {title: Soil for a liner, order: 42}
  ladder: {title: The ladder, order: 50}
  proposed: {title: The design as drawn, order: 52}
  classification: {title: Gradation and classification, order: 12}
  liner_soil: {title: Other criteria for a liner soil, order: 14, intro: These are advice and change no verdict.}
  permeability:
    title: Permeability estimates and tests
    order: 16
    intro: An estimate never counts as a measurement, and changes no verdict.
  compaction: {title: Moisture and compaction, order: 60}
  construction: {title: Construction, order: 62}
  specification: {title: Specification, order: 63}
  uplift: {title: Uplift, order: 64}
  quantities: {title: Quantities and total seepage, order: 70}
  cost: {title: Cost, order: 72}
  sealing:
    title: Sealing by slurry solids
    order: 80
    intro: This model informs; it never passes a site.
  membrane: {title: Geomembrane, order: 100, brief: yes, standalone: yes}
  membrane_thickness: {title: "Geomembrane check 1: thickness", order: 101, standalone: yes}
  membrane_strain: {title: "Geomembrane check 2: strain", order: 102, standalone: yes}
  membrane_runout: {title: "Geomembrane check 3: runout", order: 103, standalone: yes}
  membrane_slope: {title: "Geomembrane check 4: cover soil on the slope", order: 104, standalone: yes}
  membrane_puncture: {title: "Geomembrane check 5: puncture", order: 105, standalone: yes}
  membrane_venting: {title: "Geomembrane check 6: gas venting", order: 106, standalone: yes}
  subsidence: {title: Settlement, order: 110, brief: yes, standalone: yes}
  consolidation:
    title: Settlement by layer, and its time
    order: 111
    standalone: yes
    intro: The times are at best approximate, and may be right only in order of magnitude.
  cover_strain: {title: Cover, order: 120, brief: yes, standalone: yes}
  cover_stress:
    title: Stresses in the cover (qualitative)
    order: 121
    standalone: yes
    intro: Beam theory shows what strains a cover. These figures are qualitative, and not for design.
  cover_soil: {title: Cover soil, order: 122, standalone: yes, intro: Ranks run from 1 (best) to 13 (poorest).}
