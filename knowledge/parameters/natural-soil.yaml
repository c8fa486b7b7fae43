format: 1
parameters:
  screen_thickness: {label: natural blanket needed, value: 2 ft, measure: length, cites: 10D/in-situ}
  screen_liquid_depth: {label: deepest liquid for the screen, value: 12 ft, measure: length, cites: 10D/in-situ}
  least_boring_depth: {label: depth to investigate, value: 2 ft, measure: length, cites: 10D/design-steps}
  least_cover_over_rock: {label: soil needed over rock, value: 2 ft, measure: length, cites: 10D/when-a-liner}
  # The guidance speaks of an equivalent thickness. No thinner barrier is taken as one.
  least_barrier: {label: thinnest barrier, value: 2 ft, measure: length, cites: 10D/design-steps, basis: assumed}
  lowest_natural_permeability:
    label: lowest permeability credited to natural soil
    value: 5e-8 cm/s
    measure: permeability
    cites: 10D/discharge-definition
  # The high end of group III in table 10D-4, taken for group IV too.
  tight_permeability:
    label: permeability of tight soil
    value: 1e-6 cm/s
    measure: permeability
    cites: [10D/summary, 10D/table-4]
    basis: assumed
  leaky_permeability:
    label: permeability over which soil is leaky
    value: 1e-5 cm/s
    measure: permeability
    cites: 10D/example-1
    basis: assumed
  most_leaky_soil:
    label: leaky soil that tight soil can seal from below
    value: 1 ft
    measure: length
    cites: 10D/example-1
    basis: assumed
  draining_permeability:
    label: permeability that ends a barrier
    value: 1e-4 cm/s
    measure: permeability
    cites: 10D/when-a-liner
    basis: assumed
  near_fractured_rock:
    label: depth within which fractured rock is warned of
    value: 10 ft
    measure: length
    cites: 10D/when-a-liner
    basis: assumed
  least_karst_cover: {label: least cover over karst, value: 10 ft, measure: length, cites: 10D/design-steps, basis: assumed}
