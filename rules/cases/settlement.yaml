# The lower layer of the EPA's appendix C, and its table 3.
format: 1
site:
  settlement:
    layers:
      - {thickness: 10 ft, compression_index: 1.65, void_ratio: 4.85, initial_stress: 138 psf, added_stress: 1190 psf,
         secondary_index: 0.018}
cases:
  - name: Primary and secondary settlement
    expect: {settlement.layers.0.primary: 33.28 in, settlement.layers.0.secondary: 2.16 in, settlement.total: 35.44 in,
             note.settlement.approximate: yes, note.settlement.mitigate: yes, note.drums.mitigate: no, note.settlement.layer_needs: no,
             note.settlement.time_needs: yes, note.settlement.column_needs: no, note.settlement.drum_needs: no,
             note.settlement.nothing_described: no, note.column.fit_refused: no, note.settlement.not_assessed: no,
             note.cover.not_assessed: yes, cover.strain: no value}
  - name: With no section nothing is worked out
    set: {settlement: ""}
    expect: {settlement.total: no value, note.settlement.not_assessed: yes, note.cover.not_assessed: no}
  - name: With an empty section there is no total
    set: {settlement: {}}
    expect: {settlement.total: no value, note.settlement.nothing_described: yes, note.settlement.approximate: no,
             note.settlement.mitigate: no}
  - name: A layer that lacks an input spoils the total
    set: {settlement.layers.1: {thickness: 5 ft}}
    expect: {settlement.total: no value, note.settlement.layer_needs: yes}
  - name: Secondary settlement may be left out, and is then listed
    set: {settlement.layers.0.secondary_index: ""}
    expect: {settlement.total: 33.28 in, note.settlement.layer_needs: yes}
  # The void ratio falls by 1.65 × log10(1328 / 138) = 1.622.
  - name: A layer cannot lose more voids than it has
    vary: settlement.layers.0.void_ratio
    watch: note.settlement.more_than_its_voids
    try: [[1.6, yes], [1.65, no]]
  - name: Such a layer is given no settlement
    set: {settlement.layers.0.void_ratio: 1}
    expect: {settlement.total: no value}
  - name: Equation 10
    set: {settlement.layers.0.drainage_path: 23 cm, settlement.layers.0.liquid_limit: 60}
    expect: {settlement.layers.0.time_by_liquid_limit: 34 day, note.settlement.time_needs: no}
  # T is π/4 × 0.25 at 50 %, 0.9332 × 0.3979 - 0.0851 at 60 %, and 0.9332 - 0.0851 at 90 %; Hc² / Cv is 250 days.
  - name: Equations 11 to 13
    set: {settlement.layers.0.drainage_path: 5 ft, settlement.layers.0.consolidation_coefficient: 0.1 ft^2/day}
    vary: settlement.degree
    watch: settlement.layers.0.time_by_coefficient
    expect: {note.settlement.time_needs: no}
    try: [[50 %, 49.09 day], [59.9 %, 70.45 day], [60 %, 71.56 day], [90 %, "", 212 day]]
  # 0.8481 × 25 × 0.002 × 62.4 / (0.01 × 60)
  - name: Equation 14
    set: {settlement.layers.0.drainage_path: 5 ft, settlement.layers.0.permeability: 0.01 ft/day,
          settlement.layers.0.dry_density: 60 pcf, settlement.layers.0.density_slope: 0.002 pcf/psf}
    expect: {settlement.layers.0.time_by_permeability: 4.41 day, note.settlement.time_needs: no}

  - name: Table 3, linear
    set: {settlement: {column: {depth: 30 ft, unit_weight: 84 pcf, constrained_modulus: 109 psi}}}
    expect: {settlement.total: 2.40 ft, note.settlement.column_needs: no, note.settlement.nothing_described: no}
  # 81 psi × 0.7 / (1.3 × 0.4) = 109 psi
  - name: Equation 9, from Young's modulus
    set: {settlement: {column: {depth: 30 ft, unit_weight: 84 pcf, modulus: 81 psi, poisson_ratio: 0.3}}}
    expect: {settlement.column.linear: 2.40 ft}
  - name: Table 3, polynomial, which comes before the linear figure
    set: {settlement: {column: {depth: 30 ft, unit_weight: 84 pcf, constrained_modulus: 109 psi,
                                coefficients: [0.0168557, -0.0005803, 1.00011e-5, -6.47878e-8]}}}
    expect: {settlement.total: 1.93 ft}
  # The points lie on table 3's polynomial.
  - name: A fit to test points
    set: {settlement: {column: {depth: 30 ft, unit_weight: 84 pcf}}}
    vary: settlement.column.test_points
    watch: settlement.column.polynomial
    try:
      - [&smooth "0 psi: 0; 5 psi: 7.098; 10 psi: 11.988; 20 psi: 17.464; 30 psi: 20.095; 40 psi: 21.996", 1.93 ft]
      - [&wavy "0 psi: 0; 2 psi: 9; 4 psi: 10; 30 psi: 11; 40 psi: 22", "0 psi: 0; 10 psi: 12; 20 psi: 17", no value]
      - ["0 psi: 0; 2 psi: 3.15; 5 psi: 7.098; 10 psi: 11.988; 15 psi: 15.27", no value]
  - name: An oscillating fit is refused aloud
    set: {settlement: {column: {depth: 30 ft, unit_weight: 84 pcf}}}
    vary: settlement.column.test_points
    watch: note.column.fit_refused
    try: [[*smooth, no], [*wavy, yes]]
  - name: A column that lacks its stiffness spoils the total
    set: {settlement.column.depth: 30 ft}
    expect: {settlement.total: no value, note.settlement.column_needs: yes}
  - name: Voids between drums
    set: {settlement: {drums: {thickness: 10 ft, inside_void: 0 %}}}
    vary: settlement.drums.placement
    watch: settlement.total
    expect: {note.drums.mitigate: yes, note.settlement.nothing_described: no}
    try: [[upright, 0.931 ft], [on_side, 1.073 ft]]
  # 9.31 % + 90.69 % × 10 %
  - name: Voids inside drums
    set: {settlement: {drums: {thickness: 10 ft, placement: upright}}}
    expect: {settlement.of_drums: 0.931 to 1.838 ft, note.settlement.drum_needs: no}
  - name: Drums placed in an unknown way
    set: {settlement.drums.thickness: 10 ft}
    expect: {note.settlement.drum_needs: yes}

  - name: The differential settlement
    set: {cover: {span: 10 ft}}
    vary: cover.neighbouring_settlement
    watch: cover.difference
    expect: {note.cover.not_assessed: no}
    try: [["", 35.44 in], [23.44 in, 47.44 in, 12 in]]
  - name: Equation 26, against the soil
    set: {cover: &dip {span: 10 ft, differential_settlement: 1 ft}}
    vary: cover.strain_capacity
    watch: note.cover.soil_cracks
    expect: {cover.strain: 0.5975 %, cover.distortion: 0.1, note.cover.strain_needs: no, note.cover.capacity_needs: no}
    try: [[0.59 %, yes], [0.6 %, no]]
  - name: Equation 26, against a membrane
    set: {settlement: "", cover: *dip}
    vary: cover.membrane_strain_capacity
    watch: note.cover.membrane_tears
    try: [[0.59 %, yes], [0.6 %, no]]
  - name: A cover within both capacities
    set: {cover: {<<: *dip, strain_capacity: 1 %, membrane_strain_capacity: 9 %}}
    expect: {cover.soil_result: pass, cover.membrane_result: pass}
  # λ = (3 × 1728 / (81000 × 8))^(1/4) = 0.2991 per ft, so λl = 2.991.
  - name: Equations 15 to 18, 21 and 22
    set: {cover: {<<: *dip, thickness: 2 ft, modulus: 81000 psf, unit_weight: 120 pcf, foundation_modulus: 1 pci}}
    expect: {cover.shear_stress: 486 psf, cover.bending_stress: 4860 psf, cover.bedded_moment: 1302 lbf,
             cover.bedded_shear: 871.6 lbf/ft, cover.spanning_bending_stress: 3000 psf, cover.spanning_shear_stress: 900 psf,
             note.cover.stress_needs: no}
  - name: An empty cover lists what it needs
    set: {settlement: "", cover: {}}
    expect: {note.cover.strain_needs: yes, note.cover.capacity_needs: yes, note.cover.stress_needs: yes, note.cover.soil_needs: yes,
             note.cover.mitigate: yes}
  - name: Table 5, water
    vary: cover.soil
    watch: cover.rank_water
    expect: {note.cover.soil_needs: no}
    try: [[CH, 1], [CL, 2], [MH, 3], [ML, 4], [GC, 5], [SC, 6], [GM, 7], [SM, 8], [SW, 9], [GW, 10], [SP, 11], [GP, 12], [OL, no value]]
  - name: Table 5, erosion
    vary: cover.soil
    watch: cover.rank_erosion
    try: [[GW, GP, 1], [SW, SP, 2], [GC, 3], [GM, 4], [Pt, 5], [SM, 6], [SC, 7], [OH, 8], [CH, 9], [MH, 10], [OL, 11], [CL, 12], [ML, 13]]
  - name: Table 5, the rest for CL
    set: {cover.soil: CL}
    expect: {cover.rank_gas: 2, cover.rank_cracking: 8, cover.rank_frost: 8}
  - name: Table 6
    vary: cover.texture
    watch: cover.bentonite_rate
    try: [[clay, sandy_silt, 1 to 1.5 lb/ft^2], [silty_sand, 1.5 to 2 lb/ft^2], [clean_sand, 2 to 2.5 lb/ft^2], [gravel, 2.5 to 3 lb/ft^2]]

  # Equation 26 gives 0.5975 % for a settlement of a tenth of the span.
  - name: Settlement blocks a liner until its strain is shown to be allowable
    set: {settlement.span: 354.4 in}
    vary: settlement.allowable_strain
    watch: note.settlement.strain_not_shown
    expect: {settlement.liner_strain: 0.5975 %}
    try: [["", yes], [1 %, never]]
  - name: That takes the span too
    set: {settlement.allowable_strain: 1 %}
    expect: {note.settlement.strain_not_shown: yes, note.settlement.strain_too_high: may apply}
  - name: The liner's strain against what it can take
    set: {settlement.span: 354.4 in}
    vary: settlement.allowable_strain
    watch: note.settlement.strain_too_high
    try: [[0.59 %, yes], [0.6 %, never]]
  - name: Ground that does not settle blocks nothing
    set: {settlement.layers.0.secondary_index: ""}
    vary: settlement.layers.0.added_stress
    watch: note.settlement.strain_not_shown
    try: [[0 psf, never], [1 psf, yes]]
  - name: Nor a membrane
    set: {settlement.layers.0.secondary_index: ""}
    vary: settlement.layers.0.added_stress
    watch: note.settlement.membrane_strain_not_shown
    try: [[0 psf, never], [1 psf, yes]]
  - name: With no settlement section nothing is blocked
    set: {settlement: ""}
    expect: {note.settlement.strain_not_shown: never}
  # The slope of table 3's polynomial falls to zero at 57.7 psi, which is 98.9 ft of this fill.
  - name: A polynomial is not followed past where it stops rising
    set: {settlement: {column: &litter {depth: 30 ft, unit_weight: 84 pcf, coefficients: [0.0168557, -0.0005803, 1.00011e-5, -6.47878e-8]}}}
    vary: settlement.column.depth
    watch: note.column.past_its_curve
    try: [[98.8 ft, never], [99 ft, 110 ft, yes], ["", never]]
  - name: It then gives no figure
    set: {settlement: {column: {<<: *litter, depth: 110 ft}}}
    expect: {settlement.total: no value, note.settlement.strain_not_shown: may apply, note.column.range_not_known: never}
  # 84 pcf × 30 ft is 17.5 psi.
  - name: Nor is it followed past its test
    set: {settlement: {column: *litter}}
    vary: settlement.column.tested_stress
    watch: settlement.total
    expect: {note.column.range_not_known: never}
    try: [[17.5 psi, 1.93 ft], [17.4 psi, no value]]
  - name: Without that stress the range is not checked
    set: {settlement: {column: *litter}}
    expect: {note.column.range_not_known: yes}
  - name: A column with no weight waits for it
    set: {settlement: {column: {<<: *litter, unit_weight: ~}}}
    expect: {note.column.past_its_curve: may apply}
  - {name: A stiffness shows a column, set: {settlement.column.modulus: 81 psi}, expect: {settlement.total: no value}}
  - {name: So does a constrained one, set: {settlement.column.constrained_modulus: 81 psi}, expect: {settlement.total: no value}}
  - {name: So do test points, set: {settlement.column.test_points: *smooth}, expect: {settlement.total: no value}}
  - {name: So do coefficients, set: {settlement.column.coefficients: [0.01]}, expect: {settlement.total: no value}}
  - {name: A placing shows drums, set: {settlement.drums.placement: upright}, expect: {settlement.total: no value}}
  - {name: So does their void, set: {settlement.drums.inside_void: 5 %}, expect: {settlement.total: no value}}
  - name: Drums placed either way
    set: {settlement: {drums: {thickness: 10 ft, inside_void: 0 %}}}
    expect: {settlement.total: 0.931 to 1.073 ft, note.column.past_its_curve: never}
