format: 1
parameters:
  t90_unit: {label: units of equation 10, value: 1 day/cm^2, measure: time_per_area, cites: EPA/time, basis: inferred}
  t90_per_liquid_limit: {label: exponent for each unit of liquid limit, value: 1.68, printed: "0.0168", measure: number, cites: EPA/time}
  t90_offset: {label: offset of that exponent, value: 2.2, measure: number, cites: EPA/time}
  time_factor_changeover: {label: degree at which equation 13 takes over, value: 60 %, measure: percent, cites: EPA/time}
  time_factor_per_decade: {label: slope of equation 13, value: 0.9332, measure: number, cites: EPA/time}
  time_factor_offset: {label: offset of equation 13, value: 0.0851, measure: number, cites: EPA/time}
  coefficient_stress: {label: stress that the coefficients are per, value: 1 psi, measure: high_stress, cites: EPA/table-3, basis: inferred}
calculators:
  primary_settlement:
    says: Settlement of a layer as water is squeezed out of it.
    valid_when: >-
      void_ratio_change(compression_index = compression_index, initial_stress = initial_stress,
                        added_stress = added_stress) < void_ratio
    outside: the layer would lose more voids than it has
    cites: [EPA/primary, EPA/appendix-c]
  void_ratio_change: {says: The fall in void ratio under a load., cites: EPA/primary}
  secondary_settlement: {says: Creep of a layer after primary consolidation., valid_when: time_ratio >= 1, cites: EPA/secondary}
  time_to_90_percent_consolidation:
    says: A rough upper bound on the time to 90 % consolidation, from the liquid limit.
    constants: {coefficient: t90_unit, per_liquid_limit: t90_per_liquid_limit, offset: t90_offset}
    cites: EPA/time
  consolidation_time_factor:
    says: The time factor for a degree of consolidation (equations 12 and 13).
    valid_when: degree < 100 %
    constants: {changeover: time_factor_changeover, per_decade: time_factor_per_decade, offset: time_factor_offset}
    cites: EPA/time
  consolidation_time: {says: The time to a degree of consolidation (equation 11)., cites: EPA/time}
  consolidation_time_from_permeability:
    says: The same time, from permeability and compressibility (equation 14).
    constants: {water_unit_weight: water_unit_weight}
    cites: [EPA/time, EPA/appendix-d]
  constrained_modulus: {says: The stiffness of a material that cannot spread sideways., valid_when: poisson_ratio < 0.5, cites: EPA/drums}
  linear_column_subsidence:
    says: Subsidence of a column of constant stiffness under its own weight (equation 9).
    valid_when: unit_weight * depth < constrained_modulus
    outside: the fill is too soft for a linear model
    cites: [EPA/drums, EPA/table-3]
  column_subsidence:
    says: Subsidence of a column whose strain is a polynomial of stress (equation 8).
    outside: the polynomial stops rising, or gives an impossible strain, before the stress at the base
    constants: {reference_stress: coefficient_stress}
    cites: [EPA/bulk, EPA/table-3]
  least_fitted_slope:
    says: A test of the quartic through compression test points. Below zero, it oscillates.
    outside: a quartic needs five or more points
    cites: EPA/bulk
    basis: inferred
  highest_test_stress: {says: How far a compression test reached., cites: EPA/bulk}
  fitted_column_subsidence:
    says: Subsidence of a column from a quartic fitted to compression test points.
    valid_when:
      - least_fitted_slope(test_points = test_points) >= 0
      - unit_weight * depth <= highest_test_stress(test_points = test_points)
    outside: the fit oscillates, has under five points, or stops short of the stress at the base
    cites: EPA/bulk
  cover_shear_stress: {says: "Qualitative: shear in a cover with one end settled (equation 15).", cites: EPA/beam}
  cover_bending_stress: {says: "Qualitative: bending stress in a cover with one end settled (equation 16).", cites: EPA/beam}
  bedded_cover_moment: {says: "Qualitative: moment in a cover on soft support (equation 17).", cites: EPA/case-1}
  bedded_cover_shear: {says: "Qualitative: shear force in a cover on soft support (equation 18).", cites: EPA/case-1}
  spanning_cover_bending_stress: {says: "Qualitative: bending stress in a cover over a void (equation 21).", cites: EPA/case-2}
  spanning_cover_shear_stress: {says: "Qualitative: shear in a cover over a void (equation 22).", cites: EPA/case-2}
  cover_tensile_strain: {says: The mean stretch of a cover with one end settled., cites: EPA/tensile-strain}
