# Criteria from outside the guidance, for a soil that might be compacted into a liner. They only advise.
format: 1
topic: liner_soil
parameters:
  benson_liquid_limit: {label: Benson's least liquid limit, value: 20, measure: plasticity, cites: Teagasc/table-19}
  benson_plasticity: {label: Benson's least PI, value: 7, measure: plasticity, cites: Teagasc/table-19}
  benson_fines: {label: Benson's least fines, value: 30 %, measure: percent, cites: Teagasc/table-19}
  benson_clay: {label: Benson's least clay, value: 15 %, measure: percent, cites: Teagasc/table-19}
  benson_activity: {label: Benson's least activity, value: 0.3, measure: number, cites: Teagasc/table-19}
  landfill_liquid_limit: {label: highest liquid limit in Ireland and the UK, value: 90, measure: plasticity, cites: Teagasc/table-9}
  landfill_clay: {label: least clay in Ireland and the UK, value: 10 %, measure: percent, cites: Teagasc/liner-ranges}
  irish_least_plasticity: {label: least PI in Ireland, value: 10, measure: plasticity, cites: Teagasc/table-9}
  irish_most_plasticity: {label: highest PI in Ireland, value: 30, measure: plasticity, cites: Teagasc/table-9}
  # Printed as 20 to 30 %. The report accepts a soil with more, so it is read as a least value.
  irish_fines: {label: least fines in Ireland, value: 20 %, measure: percent, cites: Teagasc/liner-ranges, basis: inferred}
  irish_gravel: {label: most gravel in Ireland, value: 30 %, measure: percent, cites: Teagasc/liner-ranges}
  irish_largest_particle: {label: largest stone in Ireland, value: 50 mm, measure: grain_size, cites: Teagasc/liner-ranges}
  uk_most_plasticity: {label: highest PI in the UK, value: 65, measure: plasticity, cites: Teagasc/table-9}
facts:
  this.meets_benson: {for: &soils [soil, borrow], label: "{this} meets Benson's five criteria", type: yes_no, optional: yes, figure: yes, reason: yes}
  this.meets_irish: {for: *soils, label: "{this} is within the Irish landfill ranges", type: yes_no, optional: yes, figure: yes, reason: yes}
  this.meets_uk: {for: *soils, label: "{this} is within the UK ranges", type: yes_no, optional: yes, figure: yes, reason: yes}
rules:
  - id: benson.falls_short
    for: *soils
    says: A soil that misses any of Benson's criteria may not compact to 1 × 10⁻⁹ m/s.
    when:
      - this.liquid_limit is given
      - this.liquid_limit < benson_liquid_limit or this.plasticity < benson_plasticity or this.fines < benson_fines
        or this.clay < benson_clay or this.activity < benson_activity
    then: {this.meets_benson: no}
    cites: Teagasc/table-19
  - id: irish.falls_outside
    for: *soils
    says: Irish landfill liners have ranges of plasticity and grading.
    when:
      - this.liquid_limit is given
      - this.liquid_limit > landfill_liquid_limit or this.plasticity < irish_least_plasticity
        or this.plasticity > irish_most_plasticity or this.fines < irish_fines or this.clay < landfill_clay
        or this.gravel > irish_gravel or this.largest_particle > irish_largest_particle
    then: {this.meets_irish: no}
    cites: [Teagasc/liner-ranges, Teagasc/table-9]
  - id: uk.falls_outside
    for: *soils
    says: UK guidance limits the plasticity of a liner soil, and asks for some clay.
    when:
      - this.liquid_limit is given
      - this.liquid_limit > landfill_liquid_limit or this.plasticity > uk_most_plasticity or this.clay < landfill_clay
    then: {this.meets_uk: no}
    cites: [Teagasc/liner-ranges, Teagasc/table-9]
  - id: liner_soil.within_criteria
    for: *soils
    says: The soil misses none of these criteria, as far as it was tested.
    otherwise: yes
    when: this.liquid_limit is given
    then: {this.meets_benson: yes, this.meets_irish: yes, this.meets_uk: yes}
    cites: [Teagasc/table-19, Teagasc/table-9]
notes:
  - id: benson.advice
    <<: &advice {for: *soils, kind: advice, evidence: yes}
    says: By Benson's criteria {this} may not compact to 1 × 10⁻⁹ m/s. Test it before ruling it out.
    when: this.meets_benson is no
    cites: Teagasc/table-19
  - id: irish.advice
    <<: *advice
    says: For an Irish landfill liner, {this} is out of range. (Irish sieves are 2 mm and 0.063 mm.)
    when: this.meets_irish is no
    cites: [Teagasc/liner-ranges, Teagasc/table-9]
  - id: uk.advice
    <<: *advice
    says: For a UK liner, {this} is out of range.
    when: this.meets_uk is no
    cites: [Teagasc/liner-ranges, Teagasc/table-9]
