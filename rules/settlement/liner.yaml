# Settlement under a pond blocks its design until the liner is shown to take the strain.
format: 1
topic: subsidence
applies_when: settlement.described is yes
quantities:
  settlement.liner_strain:
    label: tensile strain in the liner
    measure: percent
    figure: yes
    says: A liner stretches like a cover, with the whole settlement taken as differential.
    is: cover_tensile_strain(settlement = settlement.total, length = settlement.span)
    cites: EPA/tensile-strain
    basis: assumed
notes:
  - id: settlement.strain_not_shown
    <<: &blocker {for: [natural_soil, compacted_clay, bentonite, dispersant, concrete], kind: blocker, option: this,
                  cites: EPA/tensile-strain, basis: assumed}
    says: >-
      The ground settles {settlement.total}, and the floor is not shown to take that without cracking. Check its strain,
      or remove or preload the soft ground.
    says_if_open: Settlement could crack the floor.
    when: [settlement.total > 0 in, settlement.span is not given or settlement.allowable_strain is not given]
    ask: [settlement.span, settlement.allowable_strain]
  - id: settlement.strain_too_high
    <<: *blocker
    says: >-
      Settlement of {settlement.total} strains the floor by {settlement.liner_strain}, and it takes
      {settlement.allowable_strain}. Remove or preload the soft ground, or use a geomembrane that can stretch.
    says_if_open: Settlement could strain the floor more than it can take.
    when: settlement.liner_strain > settlement.allowable_strain
  - id: settlement.membrane_strain_not_shown
    kind: blocker
    option: synthetic
    says: >-
      The ground settles {settlement.total}, and the geomembrane is not shown to stretch that far. Check its strain,
      or remove or preload the soft ground.
    says_if_open: Settlement could tear the geomembrane.
    when: [settlement.total > 0 in, not membrane_strain.result is pass or fail]
    ask: [geomembrane.depression_diameter, geomembrane.allowable_strain]
    cites: [EPA/membranes, Pearce/2]
    basis: assumed
