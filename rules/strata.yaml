# One stratum of a log, judged by itself. Here `soil` is that stratum, wherever it lies.
#
# The sides are the strata between the floor and the liquid surface. They are permeable if any stratum is, and else open if
# any is. ground.permeable_sides, where a site gives it, stands for what is left open; a yes always stands.
format: 1
topic: strata
applies_when: stratum.kind is given
facts:
  stratum.in_the_sides: {label: the stratum in a side slope, choices: [tight, permeable], optional: yes, read_by: the cut of a boring}
  stratum.badness: {label: rank of the stratum where two overlap, measure: number, optional: yes, read_by: the cut of a boring}

quantities:
  stratum.side_limit:
    label: seepage limit on the sides
    measure: seepage
    round: down
    says: The sides take no credit for manure sealing.
    # The last term is the guidance's limit where none is stated, and never under one that is.
    is: >-
      least(limits.specific_discharge, jurisdiction.specific_discharge,
            greatest(limits.specific_discharge, jurisdiction.specific_discharge, default_seepage_limit))
    cites: 10D/design-steps
    basis: assumed
  stratum.side_seepage:
    label: seepage into the stratum
    measure: seepage
    says: Liquid enters a tested stratum in the sides under a unit gradient.
    is: specific_discharge(permeability = soil.test_result, head = 0 ft, thickness = 1 ft)
    cites: 10D/discharge-definition
    basis: assumed
  stratum.untested_seepage:
    label: seepage into untested clay
    measure: seepage
    says: At worst, untested sound clay has the highest permeability of group III. Over a sensitive aquifer it must be tested.
    when: [soil.presumed_tight is yes, ground.sensitive_aquifer is no]
    is: specific_discharge(permeability = tight_permeability, head = 0 ft, thickness = 1 ft)
    cites: [10D/summary, 10D/table-4]
    basis: assumed

tables:
  - id: side
    first: yes
    says: The sides must be as tight as the floor.
    given: [stratum.kind, soil.weakness, stratum.side_seepage, stratum.untested_seepage]
    gives: stratum.in_the_sides
    cites: 10D/in-situ
    basis: assumed
    rows:
      - {id: side.topsoil, cells: [topsoil, any, any, any, tight], says: Topsoil is stripped before the pond is built.}
      - {id: side.rock, cells: [rock, any, any, any, permeable], says: Rock in the sides can carry liquid away in its joints.,
         here: can carry liquid away in its joints}
      - id: side.weak
        cells: [any, not none, any, any, permeable]
        says: "The sides must be as tight as the floor, and this stratum has a weakness: {soil.weakness}."
        here: is not sound ({soil.weakness})
      - id: side.leaks
        cells: [any, any, over stratum.side_limit, any, permeable]
        says: "The stratum tested at {soil.test_result}, and would pass more than the limit of {stratum.side_limit}."
        here: has a permeability of {soil.test_result}, and would pass more than the limit of {stratum.side_limit}
      - {id: side.tested, cells: [any, any, given, any, tight], says: A stratum in the sides is tight if its test meets the limit.}
      - {id: side.clay, cells: [any, any, any, at most stratum.side_limit, tight], says: Sound clay meets the limit without a test.}
      - id: side.needs_test
        cells: [any, any, any, any, unknown]
        says: Only a permeability test can show that this stratum is tight enough for an unlined side.
        here: is not yet shown to be tight enough to go unlined
        ask: soil.permeability
  - id: overlap
    first: yes
    says: Strata that overlap count as the worse, which has the higher rank. Of equal ranks, it is the more permeable.
    given: [stratum.kind, soil.weakness]
    gives: stratum.badness
    rows: [[rock, any, 4], [any, unsound, 3], [any, not none, 2], [any, any, 1]]
    cites: 10D/when-a-liner
    basis: assumed

rules:
  - id: dug.needs_test
    says: Group II may make a liner, but only a test of a compacted sample can show it.
    when: [stratum.kind is soil, soil.as_clay_liner is untested]
    then: {stratum.compacted_clay.fit: unknown}
    ask: soil.compacted_permeability
    cites: 10D/soil-type
