format: 1
topic: liners
parameters:
  lowest_design_permeability:
    label: lowest permeability to design on
    value: 5e-8 cm/s
    measure: permeability
    cites: 10D/method-b
  thickest_liner:
    label: thickest soil liner worth building
    value: 3 ft
    measure: thickness
    cites: 10D/table-1
    basis: assumed
  deepest_dig:
    label: most soil dug out to reach a liner's soil
    value: 3 ft
    measure: length
    cites: 10D/design-steps
    basis: assumed
  floor_and_sides:
    label: depth of clay needed for floor and sides, as a multiple of the liner's thickness
    value: 2
    measure: number
    cites: 10D/construction-method
    basis: assumed
  clay_lift:
    label: compacted lift of clay
    value: 6 in
    measure: thickness
    cites: [10D/lifts, 10D/dispersant-construction]
    basis: inferred
  bentonite_lift: {label: compacted lift with bentonite, value: 4 in, measure: thickness, cites: 10D/bentonite-construction}
  dispersant_lift: {label: compacted lift with dispersant, value: 6 in, measure: thickness, cites: 10D/dispersant-construction}
  bentonite_plasticity: {label: PI under which bentonite suits, value: 7, measure: plasticity, cites: 10D/liner-definition}
  bentonite_fines: {label: fines under which bentonite suits, value: 30 %, measure: percent, cites: 10D/liner-definition}
  clean_sand_fines: {label: fines under which a sand is clean, value: 5 %, measure: percent, cites: 10D/soil-properties}
  bentonite_per_inch:
    label: bentonite for clean sand
    value: 0.625 lb/ft^2/in
    measure: rate_per_thickness
    cites: 10D/bentonite-design
  soda_ash_per_lift: {label: soda ash for one lift, value: 15 lb/100 ft^2, measure: dispersant_rate, cites: 10D/example-6}
  polyphosphate_share:
    label: polyphosphate as a share of soda ash
    value: 0.5
    measure: number
    cites: 10D/dispersant-types
    basis: inferred
  protective_cover: {label: least protective cover, value: 12 in, measure: thickness, cites: 10D/freeze-and-dry}

# The practice standards (CPS 521B, C and D, now 520) were not in hand. These bands are read from the
# appendix's text and examples. A pack can replace a table by its id.
tables:
  - id: minimum_thickness.compacted_clay
    says: The least thickness of a clay liner grows with the depth of liquid.
    given: pond.liquid_depth
    gives: compacted_clay.standard_thickness
    rows:
      - [at most 16 ft, 12 in]
      - [over 16 ft and at most 24 ft, 18 in]
      - [over 24 ft, 24 in]
    cites: [10D/design-steps, 10D/example-2, 10D/example-3]
    basis: inferred
  - id: minimum_thickness.bentonite
    says: The least thickness of a bentonite liner grows with the depth of liquid.
    given: pond.liquid_depth
    gives: bentonite.standard_thickness
    rows:
      - [under 8 ft, 6 in]
      - [at least 8 ft and at most 16 ft, 12 in]
      - [over 16 ft and at most 24 ft, 18 in]
      - [over 24 ft, 24 in]
    cites: [10D/bentonite-design, 10D/example-5]
    basis: inferred
  - id: minimum_thickness.dispersant
    says: The least thickness of a dispersant-treated liner grows with the depth of liquid.
    given: pond.liquid_depth
    gives: dispersant.standard_thickness
    rows:
      - [at most 18 ft, 12 in]
      - [over 18 ft and at most 24 ft, 18 in]
      - [over 24 ft, 24 in]
    cites: [10D/example-6, 10D/example-7]
    basis: inferred
