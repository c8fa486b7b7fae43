# A pond exactly at one of these distances is taken to be "within" it.
format: 1
measures:
  ok_miles: {noun: a distance, us: mi, si: km, example: 3 mi, round: down, round_limits: up}
  ok_count: {noun: a plain number, us: "", si: "", example: "2000", figures: 6}
inputs:
  setbacks.ok_protected_land:
    <<: &setback
      measure: ok_miles
      domain: 0 to 1000 mi
      optional: yes
      lever: no
      example: 5 mi
      cites: OK-21/g
    label: distance to a scenic river, state historic site or national park
    question: How far is the nearest scenic river area, state-owned historic property or museum, or national park?
    help: Measure to its outside boundary. A bound will do, such as over 5 miles.
    how: Measure it on a county map.
    columns: [protected land distance]
    order: 131
  setbacks.ok_outstanding_water:
    <<: *setback
    label: distance to outstanding resource waters
    question: How far is the nearest water that Oklahoma lists as outstanding resource waters?
    help: Those of recreational or ecological significance count. A bound will do, such as over 5 miles.
    how: Look in the current Oklahoma Water Quality Standards.
    columns: [outstanding water distance]
    order: 132
  waste.ok_established:
    <<: &date
      type: date
      optional: yes
      default_note: not known, so no exemption is taken
      lever: no
      example: 2005-04-01
    label: date on which the operation was established
    question: When was the swine operation established?
    help: One that dates from 1998 or before may be exempt from Oklahoma's setbacks. Leave it out for a new one.
    how: Read the licence file.
    order: 133
    cites: [OK-21/g, OK-21/i]
  waste.ok_applied:
    <<: *date
    label: date of the first licence application
    question: When did the operation first apply to the Department for a licence?
    help: One that had applied by March 1998 is exempt from Oklahoma's setbacks. Leave it out for a new one.
    how: Read the licence file.
    order: 134
    cites: OK-21/i
parameters:
  ok_units_1: {<<: &units {measure: ok_count, cites: OK-21/a}, label: animal units at which Oklahoma's first band starts, value: 300}
  ok_units_2: {<<: *units, label: animal units above which its second band starts, value: 600}
  ok_units_3: {<<: *units, label: animal units above which its third band starts, value: 1000}
  ok_units_4: {<<: *units, label: animal units above which its fourth band starts, value: 2000}
  ok_units_5: {<<: *units, label: animal units above which its fifth band starts, value: 4000}
  ok_residence_1: {<<: &miles {measure: ok_miles, cites: OK-21/a}, label: setback from a residence in the first band, value: 1/4 mi}
  ok_residence_2: {<<: *miles, label: setback from a residence in the second band, value: 1/2 mi}
  ok_residence_3: {<<: *miles, label: setback from a residence in the third band, value: 3/4 mi}
  ok_residence_4: {<<: *miles, label: setback from a residence in the fourth band, value: 1.25 mi, printed: 1 1/4 miles}
  ok_residence_5: {<<: *miles, label: setback from a residence in the fifth band, value: 2 mi}
  ok_protected_land: {label: Oklahoma's setback from protected land, value: 3 mi, measure: ok_miles, cites: OK-21/g}
  ok_public_well: {label: Oklahoma's setback from a public well, value: 3 mi, measure: distance, cites: OK-21/g}
  ok_outstanding_water: {label: Oklahoma's setback from outstanding waters, value: 1 mi, measure: ok_miles, cites: OK-21/g}
  ok_exempt_units: {label: animal units up to which an old operation is exempt, value: 2000, measure: ok_count, cites: OK-21/i}
  ok_applied_by: {label: last day on which an application exempts, value: 1998-03-09, measure: date, cites: OK-21/i}
  ok_established_before: {label: day before which a smaller operation is exempt, value: 1998-06-01, measure: date, cites: OK-21/i}
  ok_established_by: {label: day after which a new operation has every setback, value: 1998-06-10, measure: date, cites: OK-21/g}
facts:
  ok.residence_setback: {label: Oklahoma's setback from a residence, measure: distance, round: up, optional: yes}
  ok.setbacks: {label: Oklahoma's setbacks that apply, choices: {all: all, residence: only that from a residence, exempt: none}}
tables:
  - id: ok.residence_setback_by_size
    says: A larger operation stands further from a residence. A count between two bands takes the greater distance.
    given: waste.animal_units
    gives: ok.residence_setback
    rows:
      - [under ok_units_1, "-"]
      - [at least ok_units_1 and at most ok_units_2, ok_residence_1]
      - [over ok_units_2 and at most ok_units_3, ok_residence_2]
      - [over ok_units_3 and at most ok_units_4, ok_residence_3]
      - [over ok_units_4 and at most ok_units_5, ok_residence_4]
      - [over ok_units_5, ok_residence_5]
    cites: OK-21/a
rules:
  - id: ok.applied_early
    says: An operation that had applied for its licence by {ok_applied_by} is exempt from the setbacks.
    when: waste.ok_applied <= ok_applied_by
    then: {ok.setbacks: exempt}
    overrides: ok.established_early
    cites: OK-21/i
  - id: ok.small_and_old
    says: So is one of {ok_exempt_units} animal units or fewer that was established before {ok_established_before}.
    when: [waste.ok_established < ok_established_before, waste.animal_units <= ok_exempt_units]
    then: {ok.setbacks: exempt}
    overrides: ok.established_early
    cites: OK-21/i
  - id: ok.established_early
    says: Only the setback from a residence binds an operation established by {ok_established_by}, or one that is not licensed and managed.
    when: waste.ok_established <= ok_established_by or waste.ok_licensed_managed is no
    then: {ok.setbacks: residence}
    cites: OK-21/g
  - id: ok.all_setbacks
    says: Any other operation is held to every setback, even if its dates are not known.
    otherwise: yes
    then: {ok.setbacks: all}
    cites: [OK-21/a, OK-21/g]
notes:
  - id: ok.residence
    <<: &blocker {kind: blocker, if_open: not_checked, brief: yes, cites: OK-21/g}
    says: >-
      A residence is {setbacks.residence} away, and Oklahoma allows no operation of this size within {ok.residence_setback}. Move
      the pond, or get the owner's written waiver and record it with the county clerk.
    says_if_open: Oklahoma allows no pond within {ok.residence_setback} of a residence, by the operation's size.
    when: [ok.setbacks is not exempt, setbacks.residence <= ok.residence_setback]
    cites: [OK-21/a, OK-21/f]
  - id: ok.public_well
    <<: *blocker
    says: >-
      A public well is {setbacks.public_well} away, and Oklahoma allows no licensed managed feeding operation within
      {ok_public_well}. Move the pond. The statute has no waiver.
    says_if_open: Oklahoma allows no pond within {ok_public_well} of a public well.
    when: [ok.setbacks is all, setbacks.public_well <= ok_public_well]
  - id: ok.protected_land
    <<: *blocker
    says: >-
      A scenic river area, state historic property or museum, or national park is {setbacks.ok_protected_land} away, and Oklahoma
      allows no licensed managed feeding operation within {ok_protected_land}. Move the pond. The statute has no waiver.
    says_if_open: Oklahoma allows no pond within {ok_protected_land} of a scenic river, state historic site or national park.
    when: [ok.setbacks is all, setbacks.ok_protected_land <= ok_protected_land]
  - id: ok.outstanding_water
    <<: *blocker
    says: >-
      Outstanding resource waters are {setbacks.ok_outstanding_water} away, and Oklahoma allows no licensed managed feeding
      operation within {ok_outstanding_water}. Move the pond. The statute has no waiver.
    says_if_open: Oklahoma allows no pond within {ok_outstanding_water} of outstanding resource waters.
    when: [ok.setbacks is all, setbacks.ok_outstanding_water <= ok_outstanding_water]
  - id: ok.exempt_by_age
    kind: warning
    if_open: not_checked
    says: >-
      By the operation's dates, the Oklahoma setbacks that are checked are: {ok.setbacks}. Confirm with the Department that a new
      pond or a larger herd keeps the exemption.
    says_if_open: Whether the operation's dates exempt it from Oklahoma's setbacks.
    when: waste.ok_applied <= ok_applied_by or waste.ok_established <= ok_established_by
    cites: [OK-21/i, OK-21/g]
invariants:
  - id: ok.new_never_exempt
    says: A licensed managed feeding operation that gives no dates is held to every setback.
    when: [waste.ok_licensed_managed is yes, waste.ok_established is not given, waste.ok_applied is not given]
    always: ok.setbacks is all
    cites: [OK-21/g, OK-21/i]
