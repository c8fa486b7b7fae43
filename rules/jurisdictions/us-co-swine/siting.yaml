# "Within" a distance is taken to include that distance.
format: 1
inputs:
  setbacks.co_reservoir:
    label: distance to a recreational reservoir downhill
    measure: distance
    domain: 0 to 1000 mi
    optional: yes
    lever: no
    question: How far is the nearest reservoir that lies down-gradient and is classed for Class I recreation?
    help: Answer none if there is none for miles, or if the pond lies below it.
    how: Check the Water Quality Control Commission's classification of the reservoir.
    example: 3000 ft
    columns: [reservoir distance]
    order: 126
    cites: CO-61/4-f-ii
parameters:
  co_swine_ground_water: {label: Colorado's separation of a swine pond from ground water, value: 10 ft, measure: length, cites: CO-61/4-f-i}
  co_swine_reservoir: {label: "swine pond's setback from a recreational reservoir", value: 300 ft, measure: distance, cites: CO-61/4-f-ii}
  co_swine_surface_water: {label: "swine pond's setback from surface water", value: 50 ft, measure: distance, cites: CO-61/4-f-iv}
  co_swine_private_well: {label: "swine pond's setback from a private well", value: 150 ft, measure: distance, cites: CO-61/4-f-v}
  co_swine_public_well: {label: "swine pond's setback from a community well", value: 300 ft, measure: distance, cites: CO-61/4-f-v}
  co_swine_freeboard: {label: least freeboard of a swine pond, value: 2 ft, measure: length, cites: CO-61/4-c-ii}
notes:
  - id: co_swine.ground_water
    <<: &check {kind: blocker, if_open: not_checked, brief: yes}
    says: >-
      Seasonal high ground water comes within {co_swine_ground_water} of the floor, which Colorado forbids. Raise the floor or
      move the pond. Only what was built by 10 March 1999 can get a variance.
    says_if_open: Colorado demands more than {co_swine_ground_water} from the pond down to seasonal high ground water.
    when: ground.depth_to_water_table <= co_swine_ground_water
    cites: [CO-61/4-f-i, CO-61/4-f-vii]
  # The text does not say whether the liner counts as part of the pond, so this failure is not certain.
  - id: co_swine.ground_water_under_liner
    for: [compacted_clay, bentonite, dispersant]
    kind: warning
    option: this
    urgent: yes
    says: >-
      Ground water comes within {co_swine_ground_water} of the underside of the liner. Raise the floor, unless the Division
      agrees to measure from the floor.
    when:
      - ground.depth_to_water_table > co_swine_ground_water
      - ground.depth_to_water_table - this.thickness <= co_swine_ground_water
    if_open: not_checked
    cites: CO-61/4-f-i
    basis: inferred
  - id: co_swine.private_well
    <<: *check
    says: >-
      A private well is {setbacks.private_well} away, and Colorado allows no swine pond within {co_swine_private_well} of one.
      Move the pond. Only what was built by 10 March 1999 can get a variance.
    says_if_open: Colorado demands more than {co_swine_private_well} from a private well.
    when: setbacks.private_well <= co_swine_private_well
    cites: [CO-61/4-f-v, CO-61/4-f-vii]
  - id: co_swine.public_well
    <<: *check
    says: >-
      A public well is {setbacks.public_well} away, and Colorado allows no swine pond within {co_swine_public_well} of a
      community well. Move the pond. Only what was built by 10 March 1999 can get a variance.
    says_if_open: Colorado demands more than {co_swine_public_well} from a public (community) well.
    when: setbacks.public_well <= co_swine_public_well
    cites: [CO-61/4-f-v, CO-61/4-f-vii]
  - id: co_swine.surface_water
    <<: *check
    says: >-
      Surface water is {setbacks.surface_water} away, and Colorado allows no swine pond within {co_swine_surface_water} of it.
      Move the pond. Only what was built by 10 March 1999 can get a variance.
    says_if_open: Colorado demands more than {co_swine_surface_water} from surface water, even a stream that flows only at times.
    when: setbacks.surface_water <= co_swine_surface_water
    cites: [CO-61/4-f-iv, CO-61/4-f-vii]
  - id: co_swine.reservoir
    <<: *check
    says: >-
      A recreational reservoir is {setbacks.co_reservoir} downhill, and Colorado allows no swine pond within
      {co_swine_reservoir} above one. Move the pond. Only what was built by 10 March 1999 can get a variance.
    says_if_open: Colorado demands more than {co_swine_reservoir} from a Class I recreational reservoir downhill.
    # Where all surface water is far enough, this need not be asked.
    when:
      - setbacks.co_reservoir <= co_swine_reservoir
      - setbacks.surface_water <= co_swine_reservoir or setbacks.co_reservoir is given
    cites: [CO-61/4-f-ii, CO-61/4-f-vii]
  - id: co_swine.floodplain
    <<: *check
    says: >-
      The site is on a floodplain. Colorado allows no swine pond on the 100-year floodplain, unless flood proofing is designed
      and built. What was built by 10 March 1999 can get a variance.
    says_if_open: Colorado forbids the 100-year floodplain, unless the pond is flood-proofed.
    when: ground.floodplain is yes
    cites: [CO-61/4-f-vi, CO-61/4-f-vii]
  - id: co_swine.freeboard
    <<: *check
    says: >-
      The freeboard is {pond.freeboard}, and Colorado demands {co_swine_freeboard} of an open pond or tank. Raise the banks and
      the liner. Section 61.13(4)(c) gives no waiver.
    says_if_open: Colorado demands {co_swine_freeboard} of freeboard.
    when: pond.freeboard < co_swine_freeboard
    cites: CO-61/4-c-ii
