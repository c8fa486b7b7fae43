format: 1
parameters:
  default_seepage_limit:
    label: guidance's seepage limit
    value: 5000 gal/acre/day
    measure: seepage
    cites: 10D/design-steps
  printed_seepage_limit:
    label: seepage limit that the guidance prints
    value: 5000 gal/acre/day
    measure: seepage
    cites: 10D/design-steps
  sealing_factor: {label: allowance for manure sealing, value: 10, measure: number, cites: 10D/example-2}
  sealing_clay_monogastric:
    label: clay that pig or poultry manure needs
    value: 15 %
    measure: percent
    cites: 10D/summary
  sealing_clay_ruminant: {label: clay that ruminant manure needs, value: 5 %, measure: percent, cites: 10D/summary}
  default_limit_slack:
    label: nearness at which a stated limit is the guidance's own
    value: 1 %
    measure: percent
    cites: 10D/example-3
    basis: assumed
  sealing_depth: {label: depth of natural soil that must seal, value: 2 ft, measure: length, cites: 10D/summary, basis: assumed}
  sample_reach:
    label: greatest gap between two samples that is taken to hold only their soils, where no strata are logged
    value: 5 ft
    measure: length
    cites: 10D/design-steps
    basis: assumed
  close_call:
    label: change in a measured value that counts as small
    value: 10 %
    measure: percent
    cites: 10D/design-steps
    basis: assumed
calculators:
  specific_discharge:
    says: Seepage through a unit of floor area, by Darcy's law.
    cites: 10D/discharge-definition
  equivalent_permeability:
    says: One permeability for flow across several layers.
    cites: 10D/example-1
  further_thickness:
    says: How much more soil under a barrier brings its seepage down to a limit.
    valid_when: further_permeability < limit
    outside: no more soil is needed, or no thickness of it is tight enough
    cites: [10D/example-1, 10D/discharge-definition]
    basis: inferred
  required_thickness:
    says: Method A, the thickness at which a liner just meets a seepage limit.
    valid_when: permeability < limit
    cites: 10D/method-a
  required_permeability:
    says: Method B, the permeability at which a liner just meets a seepage limit.
    cites: 10D/method-b
