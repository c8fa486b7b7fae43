format: 1
topic: cover_strain
applies_when: cover.described is yes
parameters:
  cover_wet_of_optimum: {label: most water over optimum for a cover, value: 3 %, measure: percent, cites: EPA/cover-compaction}
facts:
  cover.difference: {label: differential settlement, measure: length, optional: yes, figure: yes}
  cover.soil_result: {label: cover soil against strain, choices: &results {pass: pass, fail: fail}, optional: yes, figure: yes}
  cover.membrane_result: {label: cover membrane against strain, choices: *results, optional: yes, figure: yes}
  cover.rank_water: {<<: &rank {topic: cover_soil, measure: number, optional: yes, figure: yes}, label: rank for holding back water}
  cover.rank_gas: {<<: *rank, label: rank for holding back gas}
  cover.rank_erosion: {<<: *rank, label: rank against erosion}
  cover.rank_cracking: {<<: *rank, label: rank against shrinkage cracks}
  cover.rank_frost: {<<: *rank, label: rank against frost heave}
  cover.bentonite_rate: {<<: *rank, label: sodium bentonite to mix in, measure: mass_per_area}

quantities:
  cover.distortion:
    label: differential settlement over its length
    measure: number
    figure: yes
    says: The same settlement does more harm over a short distance.
    is: cover.difference / cover.span
    cites: EPA/differential
  cover.strain:
    label: tensile strain in the cover
    measure: percent
    figure: yes
    says: A cover must lengthen to follow uneven settlement.
    is: cover_tensile_strain(settlement = cover.difference, length = cover.span)
    cites: EPA/tensile-strain
  cover.shear_stress:
    <<: &beam {topic: cover_stress, figure: yes, measure: stress, says: This figure is qualitative., cites: EPA/beam}
    label: shear stress, one end settled
    is: cover_shear_stress(settlement = cover.difference, length = cover.span, modulus = cover.modulus, thickness = cover.thickness)
  cover.bending_stress:
    <<: *beam
    label: bending stress, one end settled
    is: cover_bending_stress(settlement = cover.difference, length = cover.span, modulus = cover.modulus, thickness = cover.thickness)
  cover.bedded_moment:
    <<: *beam
    label: moment, on soft support
    measure: moment_per_width
    is: >-
      bedded_cover_moment(unit_weight = cover.unit_weight, thickness = cover.thickness, length = cover.span,
                          modulus = cover.modulus, foundation_modulus = cover.foundation_modulus)
    cites: EPA/case-1
  cover.bedded_shear:
    <<: *beam
    label: shear force, on soft support
    measure: force_per_width
    is: >-
      bedded_cover_shear(unit_weight = cover.unit_weight, thickness = cover.thickness, length = cover.span,
                         modulus = cover.modulus, foundation_modulus = cover.foundation_modulus)
    cites: EPA/case-1
  cover.spanning_bending_stress:
    <<: *beam
    label: bending stress, over a void
    is: spanning_cover_bending_stress(unit_weight = cover.unit_weight, length = cover.span, thickness = cover.thickness)
    cites: EPA/case-2
  cover.spanning_shear_stress:
    <<: *beam
    label: shear stress, over a void
    is: spanning_cover_shear_stress(unit_weight = cover.unit_weight, length = cover.span)
    cites: EPA/case-2

rules:
  - id: differential.stated
    says: A stated differential settlement is used.
    when: cover.differential_settlement is given
    then: {cover.difference: cover.differential_settlement}
    overrides: differential.between_columns
    cites: EPA/differential
  - id: differential.between_columns
    says: Differential settlement is the difference between two columns.
    when: cover.neighbouring_settlement is given
    then:
      cover.difference: greatest(settlement.total - cover.neighbouring_settlement, cover.neighbouring_settlement - settlement.total)
    cites: EPA/differential
  - id: differential.whole
    says: With no neighbouring column, the whole settlement is taken as differential.
    otherwise: yes
    then: {cover.difference: settlement.total}
    cites: EPA/differential
    basis: assumed

tables:
  - id: cover_soil_strain
    says: A cover soil cracks when stretched past its capacity.
    given: cover.strain
    gives: cover.soil_result
    rows: [[at most cover.strain_capacity, pass], [over cover.strain_capacity, fail]]
    cites: EPA/tensile-strain
  - id: cover_membrane_strain
    says: A membrane tears when stretched past its capacity.
    given: cover.strain
    gives: cover.membrane_result
    rows: [[at most cover.membrane_strain_capacity, pass], [over cover.membrane_strain_capacity, fail]]
    cites: EPA/membranes
  - id: cover_ranking
    topic: cover_soil
    says: Soils are ranked for each job of a cover.
    given: cover.soil
    gives: [cover.rank_water, cover.rank_gas, cover.rank_erosion, cover.rank_cracking, cover.rank_frost]
    rows:
      - [GW, 10, 10, 1, 1, 1]
      - [GP, 12, 9, 1, 1, 1]
      - [GM, 7, 7, 4, 3, 4]
      - [GC, 5, 4, 3, 5, 7]
      - [SW, 9, 8, 2, 1, 2]
      - [SP, 11, 7, 2, 1, 2]
      - [SM, 8, 6, 6, 2, 5]
      - [SC, 6, 5, 7, 4, 6]
      - [ML, 4, 3, 13, 6, 10]
      - [CL, 2, 2, 12, 8, 8]
      - [OL, "-", "-", 11, 7, 8]
      - [MH, 3, "-", 10, 9, 9]
      - [CH, 1, 1, 9, 10, 3]
      - [OH, "-", "-", 8, 9, "-"]
      - [Pt, "-", "-", 5, "-", "-"]
    cites: EPA/table-5
  - id: cover_bentonite
    topic: cover_soil
    says: A coarser cover soil needs more bentonite.
    given: cover.texture
    gives: cover.bentonite_rate
    rows:
      - [clay or sandy_silt, 1.0 lb/ft^2 to 1.5 lb/ft^2]
      - [silty_sand, 1.5 lb/ft^2 to 2.0 lb/ft^2]
      - [clean_sand, 2.0 lb/ft^2 to 2.5 lb/ft^2]
      - [gravel, 2.5 lb/ft^2 to 3.0 lb/ft^2]
    cites: EPA/table-6

notes:
  - id: cover.soil_cracks
    kind: condition
    says: >-
      The cover soil would crack: its strain is {cover.strain} and it takes {cover.strain_capacity}. Use a more plastic
      soil, or lessen or spread the settlement.
    says_if_open: The cover soil could crack.
    when: cover.soil_result is fail
    if_open: not_checked
    cites: EPA/tensile-strain
  - id: cover.membrane_tears
    kind: condition
    says: >-
      The cover's membrane would tear: its strain is {cover.strain} and it takes {cover.membrane_strain_capacity}. Use a
      thicker or more flexible one with a geotextile, or lessen the settlement.
    says_if_open: The cover's membrane, if it has one, could tear.
    when: cover.membrane_result is fail
    if_open: not_checked
    cites: EPA/membranes
  - id: cover.mitigate
    kind: advice
    says: >-
      Build the barrier of plastic clay, compacted up to {cover_wet_of_optimum} wet of optimum and not stiffened with lime.
      Keep stiff and soft wastes apart. If the cover sags, correct the cause, by grouting or deep compaction, before repairing it.
    cites: [EPA/cover-compaction, EPA/beam, EPA/corrective]
  - id: cover.strain_needs
    kind: not_checked
    topic: subsidence
    says: Strain in the cover.
    when: cover.strain is not given
    ask: [cover.span, cover.differential_settlement]
    cites: EPA/tensile-strain
  - id: cover.capacity_needs
    kind: not_checked
    topic: subsidence
    says: The cover's strain against what its soil can take. The source's chart of that was not in hand.
    when: cover.strain_capacity is not given
    ask: [cover.strain_capacity, cover.membrane_strain_capacity]
    cites: EPA/tensile-strain
  - id: cover.stress_needs
    kind: not_checked
    topic: subsidence
    says: The qualitative stresses in the cover, as a beam on a yielding bed.
    when: cover.bedded_moment is not given
    ask: [cover.thickness, cover.modulus, cover.unit_weight, cover.foundation_modulus]
    cites: EPA/beam
  - id: cover.soil_needs
    kind: not_checked
    topic: subsidence
    says: The ranking of the cover soil.
    when: cover.soil is not given
    ask: [cover.soil, cover.texture]
    cites: EPA/table-5
