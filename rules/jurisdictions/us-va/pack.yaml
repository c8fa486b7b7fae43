format: 1
pack:
  title: Virginia
  source: Code of Virginia, section 62.1-44.17:1 (an extract)
  copy: "2022"
  encodes:
    - A new earthen facility needs a synthetic liner of 20 mils or more, or a compacted soil liner of 1 ft or more at 0.0014 in/hr or less.
    - No new facility on a 100-year floodplain.
    - A thinner membrane, or less than 1 ft of freeboard, as blockers.
    - Ground water monitoring near the water table, the waste level above it, and certification, as conditions.
  leaves_out:
    - Monitoring of waste and soil, and record keeping.
    - Everything outside the extract, and the regulations made under the statute.
sources:
  VA:
    title: Code of Virginia, section 62.1-44.17:1 (an extract)
    short: Va. Code § 62.1-44.17:1
    copy: "2022"
    file: law/virginia-code-62.1-44.17-1.txt
    sections:
      monitoring: {title: monitoring, find: The operation shall be monitored}
      liner: {title: liner, find: New earthen waste storage facilities shall}
      flood-plain: {title: flood plain, find: 100-year flood plain}
      freeboard: {title: freeboard}
parameters:
  va_liner_thickness: {label: Virginia's least soil liner, value: 1 ft, measure: thickness, cites: VA/liner}
  va_liner_permeability: {label: Virginia's highest liner permeability, value: 0.0014 in/hr, measure: permeability, cites: VA/liner}
  va_membrane_thickness: {label: Virginia's thinnest synthetic liner, value: 20 mil, measure: membrane_thickness, cites: VA/liner}
  va_monitoring_depth: {label: nearness to the water table that calls for monitoring, value: 1 ft, measure: length, cites: VA/monitoring}
  va_waste_above_water: {label: least height of waste over the water table, value: 2 ft, measure: length, cites: VA/monitoring}
  va_freeboard: {label: Virginia's least freeboard, value: 1 ft, measure: length, cites: VA/freeboard}
rules:
  - id: va.liner
    says: Virginia demands a liner, and sets the thickness and permeability of a soil one.
    then:
      jurisdiction.requires_liner: yes
      jurisdiction.minimum_thickness: va_liner_thickness
      jurisdiction.maximum_permeability: va_liner_permeability
    cites: VA/liner
  - id: va.flood_plain
    for: [natural_soil, compacted_clay, bentonite, dispersant, synthetic, concrete]
    says: Virginia allows no new waste storage on a 100-year floodplain.
    here: the site is on a floodplain, where Virginia allows no new waste storage
    when: ground.floodplain is yes
    then: {this.verdict: unsuitable}
    cites: VA/flood-plain
  - id: va.thin_membrane
    says: Virginia allows no thinner synthetic liner.
    when: geomembrane.thickness < va_membrane_thickness
    then: {geomembrane.verdict: unacceptable}
    cites: VA/liner
  - id: va.thin_membrane_as_drawn
    says: Virginia demands {va_membrane_thickness} or more of a synthetic liner.
    when: [proposed.option is synthetic, proposed.thickness < va_membrane_thickness]
    then: {proposed.verdict: fails}
    cites: VA/liner
notes:
  - id: va.membrane
    kind: condition
    option: synthetic
    says: In Virginia the liner must be at least {va_membrane_thickness} thick.
    cites: VA/liner
  - id: va.membrane_too_thin
    kind: blocker
    option: synthetic
    shown_anyway: yes
    says: The proposed geomembrane is {geomembrane.thickness} thick. Virginia demands {va_membrane_thickness} or more.
    says_if_open: The proposed geomembrane could be thinner than the {va_membrane_thickness} that Virginia demands.
    when: geomembrane.thickness < va_membrane_thickness
    cites: VA/liner
  - id: va.too_little_freeboard
    for: [compacted_clay, bentonite, dispersant, synthetic, concrete]
    kind: blocker
    option: this
    says: The freeboard is {pond.freeboard}. Virginia demands {va_freeboard} or more. Raise the banks and the liner.
    says_if_open: The freeboard could be less than the {va_freeboard} that Virginia demands.
    when: pond.freeboard < va_freeboard
    cites: VA/freeboard
  - id: va.monitoring
    kind: condition
    says: The floor is below the seasonal high water table or within {va_monitoring_depth} of it, so ground water must be monitored.
    when: ground.depth_to_water_table <= va_monitoring_depth
    cites: VA/monitoring
  - id: va.waste_level
    kind: condition
    says: The floor is below the water table, so the waste must be kept at least {va_waste_above_water} above that table.
    when: ground.depth_to_water_table < 0 ft
    cites: VA/monitoring
  - id: va.water_table_not_known
    kind: not_checked
    says: Whether Virginia calls for ground water monitoring.
    when: [lowest(ground.depth_to_water_table) <= va_monitoring_depth, highest(ground.depth_to_water_table) > va_monitoring_depth]
    ask: ground.depth_to_water_table
    cites: VA/monitoring
  - id: va.freeboard_and_certificate
    kind: condition
    says: >-
      Keep {va_freeboard} of freeboard through a 25-year, 24-hour storm. An engineer or an authorised conservation
      employee must certify the siting, design and construction.
    cites: [VA/freeboard, VA/liner]
invariants:
  - id: va.never_unlined
    says: In Virginia no pond goes unlined.
    always: natural_soil.verdict is unsuitable
    cites: VA/liner
