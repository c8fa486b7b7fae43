# Worked out from the strata above the floor, over all the borings. Each figure is the worst of the strata that count:
# those that qualify and need no thicker a liner than the thinnest that there is enough soil for.
format: 1
for_each:
  - {liner: compacted_clay, name: clay liner, needs: clay_thickness, k: clay_permeability, limit: seepage_limit}
  - {liner: bentonite, name: bentonite liner, needs: bentonite_thickness, k: bentonite_permeability, limit: bentonite_limit}
  - {liner: dispersant, name: treated liner, needs: dispersed_thickness, k: dispersed_permeability, limit: seepage_limit}
inputs:
  dug.$liner.depth:
    <<: &dug {optional: yes, left_out: untested, stage: worked_out, help: It is worked out from the borings.,
              how: Test the strata above the floor., cites: 10D/liner-definition}
    label: average depth of dug soil fit for a $name
    measure: length
    domain: 0 to 1000 ft
    question: How much of the soil above the floor, on average, is fit for a $name?
    example: 4 ft
  dug.$liner.thickness:
    <<: *dug
    label: $name needed of the dug soil
    measure: thickness
    domain: 0.01 to 100 ft
    question: How thick a $name does that soil need?
    example: 18 in
    worked_from: soil.$needs
    several: highest
  dug.$liner.permeability:
    <<: *dug
    label: design permeability of the dug soil in a $name
    measure: permeability
    domain: 1e-14 to 100 cm/s
    question: On what permeability is that $name designed?
    example: 1e-7 cm/s
    worked_from: soil.$k
    several: highest
  dug.$liner.seepage_limit:
    <<: *dug
    label: seepage limit on the dug soil in a $name
    measure: seepage
    round: down
    domain: 0.001 to 1e9 gal/acre/day
    question: To what limit is that $name held?
    example: 5000 gal/acre/day
    worked_from: soil.$limit
    several: lowest
  dug.$liner.tested:
    <<: *dug
    label: the dug soil has its test for a $name
    type: yes_no
    question: Has all of that soil been tested for a $name?
    worked_from: stratum.$liner.tested
    several: lowest
