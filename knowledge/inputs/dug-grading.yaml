# As dug-soil.yaml. A liner of several strata is checked on the finest grading among them.
format: 1
topic: filter
for_each:
  - {liner: compacted_clay, name: clay liner}
  - {liner: bentonite, name: bentonite liner}
  - {liner: dispersant, name: treated liner}
inputs:
  dug.$liner.base_fines:
    <<: &dug {optional: yes, left_out: untested, stage: worked_out, help: It is worked out from the borings.,
              how: Order a sieve analysis of the strata above the floor., cites: NAVFAC/step-5}
    label: fines of the dug soil for a $name, without its gravel
    measure: percent
    domain: 0 to 100 %
    question: What are the most fines in that soil, once its gravel is left out?
    example: 70 %
    worked_from: soil.base_fines
    several: highest
  dug.$liner.base_d85:
    <<: *dug
    label: D85 of the dug soil for a $name, without its gravel
    measure: grain_size
    round: down
    domain: 0 to 4.75 mm
    question: What is the smallest D85 of that soil, once its gravel is left out?
    example: 0.06 mm
    worked_from: soil.base_d85
    several: lowest
  dug.$liner.disperses:
    <<: *dug
    label: dispersive clay in the dug soil for a $name
    type: yes_no
    question: Is any of that soil dispersive?
    worked_from: soil.disperses
    several: highest
