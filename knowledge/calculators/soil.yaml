format: 1
parameters:
  water_unit_weight: {label: unit weight of water, value: 62.4 pcf, measure: unit_weight, cites: 10D/borrow-water}
  usual_specific_gravity: {label: usual specific gravity, value: 2.68, measure: number, cites: 10D/borrow-water}
  compaction_saturation: {label: saturation past which soil will not compact, value: 90 %, measure: percent, cites: 10D/borrow-water}
  hazen_coefficient: {label: Hazen's coefficient, value: 2835 ft/day/mm^2, measure: grain_coefficient, cites: TN717/II.C.3.a}
  hazen_smallest_d10: {label: smallest D10 for Hazen, value: 0.1 mm, measure: grain_size, cites: TN717/II.C.3.a}
  hazen_largest_d10: {label: largest D10 for Hazen, value: 3 mm, measure: grain_size, cites: TN717/II.C.3.a}
  hazen_warm_coefficient:
    {label: Hazen's coefficient with temperature, value: 0.0116 m/s/mm^2, measure: grain_coefficient, cites: Teagasc/equation-3}
  hazen_base: {label: Hazen's temperature factor at freezing, value: 0.7, measure: number, cites: Teagasc/equation-3}
  hazen_per_degree: {label: its rise for each degree, value: 0.03 /degC, measure: per_temperature, cites: Teagasc/equation-3}
  filter_coefficient: {label: coefficient for filters, value: 992 ft/day/mm^2, measure: grain_coefficient, cites: TN717/filters}
  # The charts were not in hand. These two published formulas give the note's own readings of them.
  slichter_coefficient:
    {label: Slichter's coefficient, value: 0.086 m/s/mm^2, measure: grain_coefficient, cites: TN717/II.C.3.b, basis: inferred}
  slichter_exponent: {label: Slichter's exponent of porosity, value: 3.287, measure: number, cites: TN717/II.C.3.b, basis: inferred}
  slichter_smallest_d10: {label: smallest D10 for Slichter, value: 0.01 mm, measure: grain_size, cites: TN717/II.C.3.b}
  slichter_largest_d10: {label: largest D10 for Slichter, value: 5 mm, measure: grain_size, cites: TN717/II.C.3.b}
  d20_coefficient: {label: permeability at a D20 of 1 mm, value: 0.36 cm/s, measure: permeability, cites: TN717/II.C.4, basis: inferred}
  d20_reference: {label: size that D20 is measured in, value: 1 mm, measure: grain_size, cites: TN717/II.C.4, basis: inferred}
  d20_exponent: {label: exponent of D20, value: 2.3, measure: number, cites: TN717/II.C.4, basis: inferred}
  constant_head_floor:
    {label: least permeability for a constant-head test, value: 0.01 ft/day, measure: permeability, cites: TN717/III.A}

calculators:
  grain_size:
    says: The grain size that a given share of a soil passes.
    outside: the sieves do not reach that share, or their curve falls
    cites: TN717/II.C.3
  percent_passing:
    says: The share of a soil that passes a given size.
    outside: the sieves do not reach that size, or their curve falls
    cites: TN717/II.C.3
  least_passing:
    says: The share of a soil that surely passes a size, even where the sieves stop short of it.
    outside: the curve of the sieves falls
    cites: TN717/II.C.3
  sieve_below:
    says: A lower bound on the grain size that a given share passes.
    outside: that share passes every sieve, or their curve falls
    cites: TN717/II.C.3
  sieve_above:
    says: An upper bound on the grain size that a given share passes.
    outside: that share passes no sieve, or their curve falls
    cites: TN717/II.C.3
  uniformity_coefficient: {says: How wide a range of grain sizes a soil has., valid_when: d60 >= d10, cites: [TN717/II.C.4, Teagasc/table-5]}
  curvature_coefficient:
    says: How evenly the middle sizes are filled.
    valid_when: [d30 >= d10, d60 >= d30]
    cites: Teagasc/table-5
    basis: inferred
  activity: {says: Plasticity for each unit of clay., cites: Teagasc/table-19}
  liquidity_index:
    says: Where the water content lies from the plastic limit (0) to the liquid limit (1).
    valid_when: liquid_limit > plastic_limit
    cites: Teagasc/table-7
  consistency_index:
    says: Where the water content lies from the liquid limit (0) to the plastic limit (1).
    valid_when: liquid_limit > plastic_limit
    cites: Teagasc/table-7
  hazen_permeability:
    says: Hazen's estimate for a clean, loose sand.
    valid_when: [d10 >= hazen_smallest_d10, d10 <= hazen_largest_d10]
    constants: {coefficient: hazen_coefficient}
    cites: TN717/II.C.3.a
  hazen_temperature_permeability:
    says: Hazen's estimate with water temperature. It holds only for a uniform soil (Cu under 5).
    constants: {coefficient: hazen_warm_coefficient, base: hazen_base, per_degree: hazen_per_degree}
    cites: Teagasc/equation-3
  filter_permeability:
    says: An estimate for a clean sand or gravel filter.
    constants: {coefficient: filter_coefficient}
    cites: TN717/filters
  slichter_permeability:
    says: Slichter's estimate for an undisturbed soil, in place of the note's figure 4.
    valid_when: [d10 >= slichter_smallest_d10, d10 <= slichter_largest_d10, dry_density < specific_gravity * water_unit_weight]
    constants: {specific_gravity: usual_specific_gravity, water_unit_weight: water_unit_weight,
                coefficient: slichter_coefficient, exponent: slichter_exponent}
    cites: TN717/II.C.3.b
    basis: inferred
  d20_permeability:
    says: An estimate for an undisturbed soil laid by water, in place of the note's figure 5.
    constants: {coefficient: d20_coefficient, reference_size: d20_reference, exponent: d20_exponent}
    cites: TN717/II.C.4
    basis: inferred
  constant_head_permeability:
    says: Permeability from a constant-head test.
    valid_when: volume * length / (time * specimen_area * head) >= constant_head_floor
    outside: the flow is too small for this test to measure
    cites: TN717/III.A
  falling_head_permeability: {says: Permeability from a falling-head test., valid_when: end_head < start_head, cites: TN717/III.A}
  achievable_dry_density:
    says: The highest dry density that a soil can be compacted to at its water content.
    constants: &compaction {specific_gravity: usual_specific_gravity, water_unit_weight: water_unit_weight, saturation: compaction_saturation}
    cites: 10D/example-4
  highest_placement_water_content:
    says: The wettest that a soil can be and still reach a dry density.
    valid_when: dry_density < specific_gravity * water_unit_weight
    constants: *compaction
    cites: 10D/example-4
  water_to_change_moisture:
    says: The water to add to, or lose from, each unit of fill.
    constants: {water_unit_weight: water_unit_weight}
    cites: 10D/borrow-water
