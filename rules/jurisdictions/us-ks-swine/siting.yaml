format: 1
parameters:
  ks_middle_units: {label: animal units from which Kansas's middle setback applies, value: 1000, measure: ks_count, cites: KS-180/a-3}
  ks_middle_most_units: {label: animal units up to which it applies, value: 3724, measure: ks_count, cites: KS-180/a-3}
  ks_water_small: {label: Kansas's setback of a small facility from surface water, value: 100 ft, measure: distance, cites: KS-180/a-3}
  ks_water_middle: {label: Kansas's setback of a middling facility from surface water, value: 250 ft, measure: distance, cites: KS-180/a-3}
  ks_water_large: {label: Kansas's setback of a large facility from surface water, value: 500 ft, measure: distance, cites: KS-180/a-3}
  ks_private_well: {label: Kansas's setback from a private well, value: 250 ft, measure: distance, cites: KS-180/a-4}
  ks_public_well: {label: Kansas's setback from a public well, value: 1000 ft, measure: distance, cites: KS-180/a-5}
facts:
  ks.water_setback: {label: Kansas's setback from surface water, measure: distance, round: up, domain: 0 to 1000 mi}
tables:
  - id: ks.water_setback_by_size
    says: A larger facility stands further from surface water. A count between two bands takes the greater distance.
    given: waste.animal_units
    gives: ks.water_setback
    rows:
      - [under ks_middle_units, ks_water_small]
      - [at least ks_middle_units and at most ks_middle_most_units, ks_water_middle]
      - [over ks_middle_most_units, ks_water_large]
    cites: KS-180/a-3
notes:
  - id: ks.surface_water
    <<: &setback {kind: blocker, if_open: not_checked, brief: yes}
    says: >-
      Surface water is {setbacks.surface_water} away, and Kansas demands {ks.water_setback}, by the facility's size. Move the
      pond. A private pond or reservoir whose whole shore has one owner is exempt, but not its outflow.
    says_if_open: Kansas demands {ks.water_setback} between the pond and surface water.
    when: setbacks.surface_water < ks.water_setback
    cites: [KS-180/a-3, KS-180/c]
  - id: ks.private_well
    <<: *setback
    says: >-
      A private well is {setbacks.private_well} away, and Kansas demands {ks_private_well}. Move the pond. A well within the
      facility's own perimeter is exempt, as is one not in use for drinking water: then give the distance to the next.
    says_if_open: Kansas demands {ks_private_well} between the pond and a private well.
    when: setbacks.private_well < ks_private_well
    cites: [KS-180/a-4, KS-180/d]
  - id: ks.public_well
    <<: *setback
    says: >-
      A public well is {setbacks.public_well} away, and Kansas demands {ks_public_well} from a publicly owned one in use. Move
      the pond. The statute has no waiver.
    says_if_open: Kansas demands {ks_public_well} between the pond and a public well.
    when: setbacks.public_well < ks_public_well
    cites: KS-180/a-5
  - id: ks.floodplain
    <<: *setback
    says: The site is on a floodplain. Kansas permits that only if the facilities are flood-proofed. Move the pond, or flood-proof it.
    says_if_open: Kansas allows no pond on a 100-year floodplain unless it is flood-proofed.
    when: ground.floodplain is yes
    cites: KS-180/a-2
  - id: ks.oil_and_gas_wells
    kind: condition
    says: Kansas must find that no unplugged oil or gas well lies under the pond. Report at once any that digging uncovers.
    cites: KS-181/m
