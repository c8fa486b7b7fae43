# `printed` is the number as the source prints it, where that differs from `value`.
format: 1
topic: soil
parameters:
  group_fines: {label: fines that part coarse soils from fine, value: 20 %, measure: percent, cites: 10D/table-2}
  group_ii_plasticity: {label: lowest PI of a coarse soil in group II, value: 5, measure: plasticity, cites: 10D/table-2}
  group_ii_top_plasticity: {label: highest printed PI of group II, value: 15, measure: plasticity, cites: 10D/table-2}
  group_iii_plasticity: {label: lowest PI of group III, value: 16, measure: plasticity, cites: 10D/table-2}
  group_iv_plasticity: {label: highest PI of group III, value: 30, measure: plasticity, cites: 10D/table-2}
  peat_water_content: {label: water content that shows organic soil, value: 100 %, measure: percent, cites: 10D/permeability, basis: assumed}
  peat_dry_density: {label: dry density that shows organic soil, value: 50 pcf, measure: unit_weight, cites: 10D/permeability, basis: assumed}
tables:
  - id: estimated_permeability
    for: layers
    says: Each soil group has a range of likely permeability.
    given: this.group
    gives: this.group_permeability
    rows:
      - [I, 3e-3 cm/s to 2 cm/s]
      - [II, 5e-6 cm/s to 5e-4 cm/s]
      - [III, 5e-8 cm/s to 1e-6 cm/s]
      - [IV, 1e-9 cm/s to 1e-7 cm/s]
    cites: 10D/table-4
facts:
  this.group_permeability:
    for: layers
    label: permeability estimated for {this}
    measure: permeability
    domain: 1e-9 to 2 cm/s
