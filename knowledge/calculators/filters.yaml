format: 1
parameters:
  fine_soil_filter_factor: {label: multiple of D85 for a fine silt or clay, value: 9, measure: number, cites: NAVFAC/table-12}
  least_filter_limit: {label: least limit on D15, value: 0.2 mm, measure: grain_size, cites: NAVFAC/table-12}
  silt_filter_limit: {label: limit on D15 in category 2, value: 0.7 mm, measure: grain_size, cites: NAVFAC/table-12}
  sand_filter_factor: {label: multiple of D85 for a sand, value: 4, measure: number, cites: NAVFAC/table-12}
  category_2_fines: {label: least fines of category 2, value: 40 %, measure: percent, cites: NAVFAC/table-11}
  category_3_span: {label: span of the fines of category 3, value: 25 %, measure: percent, cites: NAVFAC/table-12}

calculators:
  regraded_fines:
    says: The fines of a soil once its gravel is left out.
    cites: NAVFAC/step-3
    basis: inferred
  fine_soil_filter_limit:
    says: The largest D15 that holds back a fine silt or clay (category 1). The factor is less for a dispersive one.
    constants: {factor: fine_soil_filter_factor, least_limit: least_filter_limit}
    cites: NAVFAC/table-12
  silty_sand_filter_limit:
    says: The largest D15 that holds back a silty or clayey sand (category 3). The silt limit is less for a dispersive one.
    valid_when: fines <= silt_fines
    constants: {silt_limit: silt_filter_limit, factor: sand_filter_factor, silt_fines: category_2_fines, fines_span: category_3_span}
    cites: NAVFAC/table-12
  sand_filter_limit:
    says: The largest D15 that holds back a sand or gravel (category 4).
    constants: {factor: sand_filter_factor}
    cites: NAVFAC/table-12
