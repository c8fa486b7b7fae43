format: 1
parameters:
  uplift_safety: {label: safety factor required against uplift, value: 1.1, measure: number, cites: 10D/uplift}
  gravity: {label: acceleration of gravity, value: 9.81 m/s^2, measure: acceleration, cites: Teagasc/worked-example}
  pan_factor: {label: pond evaporation over pan evaporation, value: 0.7, measure: number, cites: Teagasc/experiment-4}
  no_liner_thickness: {label: thickness of no liner, value: 0 m, measure: length, cites: Teagasc/worked-example, basis: inferred}
  no_liner_permeability:
    {label: stand-in permeability of no liner, value: 1 m/s, measure: permeability, cites: Teagasc/worked-example, basis: inferred}

calculators:
  uplift_safety_factor:
    says: The weight of a liner on a slope over the water pressure under it.
    constants: {water_unit_weight: water_unit_weight}
    cites: 10D/uplift
  uplift_thickness:
    says: The liner thickness that gives a safety factor against uplift.
    outside: no thickness is heavy enough on this slope
    constants: {safety_factor: uplift_safety, water_unit_weight: water_unit_weight}
    cites: 10D/uplift
  heave_safety_factor:
    says: The weight of a level blanket over the water pressure at its base.
    constants: {water_unit_weight: water_unit_weight}
    cites: 10D/uplift
    basis: inferred
  side_area: {says: The area of a rectangular pond's four sloping sides., cites: 10D/specific-discharge, basis: inferred}
  pond_volume: {says: The volume of a rectangular pond., cites: 10D/design-steps, basis: inferred}
  total_seepage: {says: "Seepage through the floor, and through the sides at half the liquid depth.", cites: 10D/specific-discharge}
  seepage_velocity: {says: The mean speed of liquid through the pores., valid_when: porosity < 100 %, cites: [10D/discharge-definition, TN717/II.A]}
  travel_time: {says: The time that liquid takes to cross a layer., valid_when: porosity < 100 %, cites: TN717/II.A}
  cake_seepage:
    says: Seepage at a constant head through a growing cake of solids and any liner, solved together.
    constants: &cake {liner_thickness: no_liner_thickness, liner_permeability: no_liner_permeability, gravity: gravity}
    together: [liner_thickness, liner_permeability]
    cites: [Teagasc/model, Teagasc/worked-example]
  falling_head_cake_seepage:
    says: The same, for a pond that is filled once and left to fall.
    constants: *cake
    together: [liner_thickness, liner_permeability]
    cites: Teagasc/model
  rising_head_inflow:
    says: The rate of filling, per unit of floor, at which seepage through the cake stays at a given value.
    constants: {gravity: gravity}
    cites: Teagasc/model
  water_balance_seepage:
    says: Seepage as the fall in level that rain and evaporation do not explain.
    outside: the pond gained water, so the balance shows no seepage
    constants: {pan_factor: pan_factor}
    cites: Teagasc/experiment-4
