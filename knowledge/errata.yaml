# Mistakes in the copies consulted, found by recomputing. Some may be slips of the conversion to text.
# A result shows an entry when it uses a rule, table, calculator or parameter under `touches`.
format: 1
errata:
  gallons_per_acre:
    printed: 1 ft/day equals 325,829 gal/acre/day.
    right: It equals 325,851 gal/acre/day.
    cites: 10D/table-5
    touches: [specific_discharge]
  group_bounds:
    printed: The two tables disagree on group I (fines under 20 % or under 5 %) and on group III (from PI 16 or 15).
    right: Table 10D-2 governs.
    cites: [10D/table-2, 10D/table-4]
    touches: [soil_group]
  example_numbers:
    printed: Two examples bear the number 10D-5.
    right: The one on a bentonite liner is meant here.
    cites: 10D/example-5
    touches: [minimum_thickness.bentonite]
  dispersant_standard:
    printed: The dispersant examples name standard 521C.
    right: The dispersant standard is 521B.
    cites: [10D/example-6, 10D/example-7]
    touches: [minimum_thickness.dispersant]
  soda_ash_unit:
    printed: The unit of the soda ash rate is garbled.
    right: It is lb per 100 ft² for each 6-in lift.
    cites: 10D/example-6
    touches: [soda_ash_per_lift]
  water_per_cubic_yard:
    printed: 3.2 gal of water raise a cubic foot of fill by 1 %.
    right: They raise a cubic yard by 1 % (at 100 pcf, 3.24 gal).
    cites: 10D/borrow-water
    touches: [water_to_change_moisture]
  placement_water_fraction:
    printed: The formula for the highest placement water content gives 0.214, shown as 21.4 %.
    right: The formula gives a fraction.
    cites: 10D/example-4
    touches: [highest_placement_water_content]
  free_swell_unit:
    printed: Bentonite should swell freely by 22 millimetres.
    right: 22 millilitres.
    cites: 10D/bentonite-quality
    touches: [bentonite_free_swell]
  seepage_velocity:
    printed: Seepage velocity is permeability over porosity.
    right: That holds only at a unit gradient. It is specific discharge over porosity.
    cites: TN717/II.A
    touches: [seepage_velocity, travel_time]
  sand_permeability_row:
    printed: 10 to 100 ft/day is given as 3.5e-4 to 3.5e-3 cm/s.
    right: It is 3.5e-3 to 3.5e-2 cm/s.
    cites: TN717/II.C.2
    touches: [grain_estimate_fines]
  grain_ratio:
    printed: Figure 3 gives D10/D5 as 1.2.
    right: It is 1.5, as the text says.
    cites: TN717/II.C.3.a
    touches: [hazen_permeability]
  filter_categories:
    printed: Category 3 ends at 39 % of fines, and category 2 starts at 40 %.
    right: A soil between them is put in category 3, whose limit meets that of category 2 at 40 %.
    cites: NAVFAC/table-11
    touches: [silty_sand_filter_limit]
  cake_after_an_hour:
    printed: After 1 h without a liner, the head is 2.9991 m and seepage 1.144e-6 m/s.
    right: The report's own equation gives 2.9973 m and 3.70e-7 m/s.
    cites: Teagasc/worked-example
    touches: [cake_seepage]
  cake_and_liner:
    printed: The cake is grown as if there were no liner, which gives 1.71e-9 m/s after a year.
    right: Solved together they give 2.39e-9 m/s. The printed method overstates sealing.
    cites: Teagasc/worked-example
    touches: [cake_seepage]
  cake_gradient:
    printed: Flow is driven by H/d, and compared with a limit worked from (H + d)/d.
    right: The model understates seepage beside that limit, so it never passes a site here.
    cites: Teagasc/worked-example
    touches: [cake_seepage]
  benson_clay:
    printed: The text gives Benson's clay criterion as at most 15 %.
    right: At least 15 %, as in table 19.
    cites: Teagasc/table-19
    touches: [benson_clay]
  dublin_till:
    printed: Dublin till at 1.004e-8 m/s is taken as meeting a limit of 1e-8 m/s.
    right: It just fails.
    cites: Teagasc/equation-7
    touches: [benson_fines]
  strain_arctangent:
    printed: The strain formula's arctangent turns negative once the deflection passes half the diameter.
    right: The angle is 2 atan(2δ/L).
    cites: Pearce/2
    touches: [geomembrane_strain]
  long_slope:
    printed: For a 90-ft slope, c is 382 and the safety factor 1.19.
    right: That c leaves out tan φ. It is 178, and the factor 1.43.
    cites: Pearce/4
    touches: [cover_slope_safety_factor]
  arc_length_root:
    printed: In equation 26 the square root covers only the bracket.
    right: It covers 1 + (6Δ/l)² times the bracket.
    cites: EPA/tensile-strain
    touches: [cover_tensile_strain]
  lower_layer_stress:
    printed: The stress in the lower sludge layer is 1,320 psf.
    right: It is 1,328 psf (138 + 1,190), which gives the printed result.
    cites: EPA/appendix-c
    touches: [primary_settlement]
