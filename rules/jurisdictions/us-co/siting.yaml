# "Within" a distance is taken to include that distance.
format: 1
inputs:
  pond.co_built:
    label: date the pond was built or last enlarged by half
    type: date
    optional: yes
    default_note: a new pond
    lever: no
    question: When was the pond built, or last enlarged by half or more?
    help: Leave it out for a new pond, or one to be enlarged by half. Some of Colorado's setbacks spare a pond from before July 2008.
    how: Read the liner's certificate.
    example: 2005-09-01
    cites: CO/6
facts:
  co.setbacks_apply: {label: Colorado's setbacks bind the pond, type: yes_no}
parameters:
  co_setbacks_after: {label: last day of building without Colorado's setbacks, value: 2008-06-30, measure: date, cites: CO/6}
  co_ground_water: {label: Colorado's separation from ground water, value: 4 ft, measure: length, cites: CO/6-a}
  co_private_well: {label: Colorado's setback from a private well, value: 150 ft, measure: distance, cites: CO/6-b}
  co_public_well: {label: Colorado's setback from a community well, value: 300 ft, measure: distance, cites: CO/6-b}
  co_any_well: {label: Colorado's least distance from any supply well, value: 150 ft, measure: distance, cites: CO/wells}
  co_freeboard: {label: Colorado's least freeboard, value: 2 ft, measure: length, cites: CO/freeboard}
rules:
  - id: co.older_pond
    says: The setbacks do not bind a pond that was built before they began, and not since enlarged by half.
    when: pond.co_built <= co_setbacks_after
    then: {co.setbacks_apply: no}
    cites: CO/6
  - id: co.new_pond
    says: The setbacks bind any other pond.
    otherwise: yes
    then: {co.setbacks_apply: yes}
    cites: CO/6
notes:
  - id: co.ground_water_under_liner
    <<: &check {kind: blocker, if_open: not_checked, brief: yes}
    for: [compacted_clay, bentonite, dispersant]
    option: this
    says: >-
      Seasonal high ground water comes within {co_ground_water} of the underside of the liner, which Colorado forbids. Raise the
      floor. The exception is a liner that a Colorado engineer designs for the water's pressure.
    says_if_open: &open Colorado demands more than {co_ground_water} from the underside of the liner to seasonal high ground water.
    when: [co.setbacks_apply is yes, ground.depth_to_water_table - this.thickness <= co_ground_water]
    cites: CO/6-a
  - id: co.ground_water
    <<: *check
    for: [natural_soil, synthetic, concrete]
    option: this
    says: >-
      Seasonal high ground water comes within {co_ground_water} of the floor, which Colorado forbids. Raise the floor. The
      exception is a liner that a Colorado engineer designs for the water's pressure.
    says_if_open: *open
    when: [co.setbacks_apply is yes, ground.depth_to_water_table <= co_ground_water]
    cites: CO/6-a
  - id: co.measured_from_the_floor
    for: [natural_soil, concrete]
    kind: condition
    option: this
    says: >-
      Colorado's {co_ground_water} to ground water is checked here from the floor. Check it again from the underside of the
      soil or the slab that is certified as the liner.
    when: co.setbacks_apply is yes
    cites: CO/6-a
    basis: inferred
  - id: co.private_well
    <<: *check
    says: >-
      A private well is {setbacks.private_well} away, and Colorado allows no pond within {co_private_well} of one. Move the
      pond. Section 81.7 gives no waiver.
    says_if_open: Colorado demands more than {co_private_well} from a private well.
    when: [co.setbacks_apply is yes, setbacks.private_well <= co_private_well]
    cites: CO/6-b
  - id: co.public_well
    <<: *check
    says: >-
      A public well is {setbacks.public_well} away, and Colorado allows no pond within {co_public_well} of a community well.
      Move the pond. Section 81.7 gives no waiver.
    says_if_open: Colorado demands more than {co_public_well} from a public (community) well.
    when: [co.setbacks_apply is yes, setbacks.public_well <= co_public_well]
    cites: CO/6-b
  - id: co.setbacks_not_applied
    kind: warning
    urgent: yes
    says: >-
      The pond dates from {co_setbacks_after} or before, so the setbacks of 81.7(6) from ground water and wells are not
      applied. They bind it once it is enlarged by half.
    when: co.setbacks_apply is no
    cites: CO/6
  # A newer pond is held to at least as much by 81.7(6)(b).
  - id: co.any_well
    <<: *check
    says: >-
      A supply well is under {co_any_well} away, and Colorado's required practices keep even an older pond that far from one.
      Move the pond, or ask the Division whether the site's constraints excuse it.
    says_if_open: Colorado demands {co_any_well} from any supply well, even of an older pond.
    when: [co.setbacks_apply is no, setbacks.private_well < co_any_well or setbacks.public_well < co_any_well]
    cites: [CO/wells, CO/practices]
  - id: co.down_gradient
    kind: condition
    says: Confirm that the pond lies down-gradient of every supply well, as Colorado demands where the site allows.
    cites: [CO/wells, CO/practices]
  - id: co.freeboard
    <<: *check
    says: >-
      The freeboard is {pond.freeboard}, and Colorado demands {co_freeboard} above the storage for the design storm. Raise the
      banks and the liner, unless the Division approves another level that protects as well.
    says_if_open: Colorado demands {co_freeboard} of freeboard.
    when: pond.freeboard < co_freeboard
    cites: CO/freeboard
  - id: co.floodplain
    <<: *check
    says: >-
      The site is on a floodplain. Colorado keeps a pond off the mapped 100-year floodplain, unless flood proofing is designed
      and built.
    says_if_open: Colorado keeps a pond off the 100-year floodplain, unless it is flood-proofed.
    when: ground.floodplain is yes
    cites: CO/floodplain
