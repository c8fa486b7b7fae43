format: 1
parameters:
  ok_water_separation: {label: Oklahoma's least depth to ground water, value: 10 ft, measure: length, cites: OK-12/c}
  ok_waived_separation: {label: Oklahoma's least depth to ground water with a waiver, value: 4 ft, measure: length, cites: OK-12/e}
  ok_boring_depth: {label: Oklahoma's least depth of a boring below the floor, value: 10 ft, measure: length, cites: OK-12/c}
rules:
  - id: ok.liner
    says: Oklahoma demands a liner, and speaks of it as designed and built. Soil left as it lies is not taken as one.
    then: {jurisdiction.requires_liner: yes}
    cites: [OK-12/b, OK-12/g]
    basis: inferred
notes:
  - id: ok.ground_water
    kind: blocker
    if_open: not_checked
    brief: yes
    says: >-
      The depth to ground water below the floor is {ground.depth_to_water_table}, and Oklahoma demands {ok_water_separation} of a
      licensed managed feeding operation. Raise the floor. The Department may waive this down to {ok_waived_separation}, and no further.
    says_if_open: Oklahoma demands {ok_water_separation} between the floor and the highest ground water on record.
    when: [waste.ok_licensed_managed is yes, ground.depth_to_water_table < ok_water_separation]
    cites: [OK-12/c, OK-12/e]
  - id: ok.past_any_waiver
    kind: blocker
    if_open: not_checked
    says: No waiver can allow a floor less than {ok_waived_separation} above ground water. Raise it, or move the pond.
    says_if_open: Whether the floor has the {ok_waived_separation} over ground water that any waiver needs.
    when: [waste.ok_licensed_managed is yes, ground.depth_to_water_table < ok_waived_separation]
    cites: OK-12/e
  - id: ok.shallow_boring
    kind: blocker
    says: >-
      The deepest log ends less than {ok_boring_depth} below the floor, and Oklahoma demands one to that depth. Drill deeper,
      or raise the floor.
    when: [waste.ok_licensed_managed is yes, drilling.below_floor < ok_boring_depth, drilling.deeper_borings == 0]
    cites: OK-12/c
  - id: ok.boring_not_checked
    kind: not_checked
    brief: yes
    says: Oklahoma demands a boring to {ok_boring_depth} below the floor. To check that, give the pond's logs as borings of one site.
    when: [waste.ok_licensed_managed is yes, drilling.below_floor is not given or drilling.deeper_borings is not given]
    cites: OK-12/c
  - id: ok.boring
    kind: condition
    says: >-
      File the boring's log, with an engineer's statement that the highest ground water on record is {ok_water_separation} below
      the pond. That is checked here from the floor. Ask the Department whether it measures from the liner's underside.
    when: waste.ok_licensed_managed is yes
    cites: OK-12/c
  - id: ok.leak_detection
    kind: condition
    says: Before filling the pond, install a leak detection system, or monitoring wells upgradient and downgradient of it.
    when: waste.ok_licensed_managed is yes
    cites: OK-12/f
  - id: ok.certificate
    kind: condition
    says: >-
      An engineer must certify that the pond has no hydrologic connection to the state's waters, giving the permeability and
      thickness of the soil under it and in its walls. The liner must meet the Board's standards, which were not in hand.
    cites: [OK-12/b, OK-12/g]
  - id: ok.concrete
    kind: condition
    option: concrete
    says: Oklahoma names only natural, geomembrane and other synthetic liners. Ask the Department whether concrete needs one too.
    cites: OK-12/b
invariants:
  - id: ok.never_unlined
    says: In Oklahoma no swine pond goes unlined.
    always: natural_soil.verdict is unsuitable
    cites: OK-12/b
