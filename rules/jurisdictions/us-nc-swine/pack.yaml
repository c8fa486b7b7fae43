format: 1
pack:
  title: North Carolina, swine farms
  source: North Carolina General Statutes 106-802 and 106-803
  copy: June 2022
  encodes:
    - >-
      106-803(a), as blockers: the setbacks of a lagoon from homes, public places, the property boundary and wells, on a farm of
      250 swine or more. That is a count of head, not of animal units.
    - 106-803(a2), as a blocker, no liquid waste system on a 100-year floodplain. Every pond is taken to need the permit that it speaks of.
  leaves_out:
    - Liners and seepage. These sections set no standard, so only the national guidance is applied.
    - The permits of chapter 143, article 21, which were not in hand, and whether the state will permit a new lagoon at all.
    - The written permission of 106-803(b), and the exception for the farm's own well. The blockers name them.
    - The setbacks of swine houses, and of the land on which waste is spread.
sources:
  NC:
    title: North Carolina General Statutes 106-803, on the siting of swine lagoons, with the definitions of 106-802
    short: N.C. Gen. Stat.
    copy: June 2022
    file: law/north-carolina-106-803.txt
    sections:
      a-1: {title: 106-803(a)(1), find: from any occupied residence}
      a-2: {title: 106-803(a)(2), find: from any school}
      a-3: {title: 106-803(a)(3), find: from any property boundary}
      a-4: {title: 106-803(a)(4), find: to a public water system}
      a-5: {title: 106-803(a)(5), find: from any other well}
      a1: {title: 106-803(a1), find: The outer perimeter, no_rule: Land on which waste is spread.}
      a2: {title: 106-803(a2), find: 100-year floodplain}
      b: {title: 106-803(b), find: written permission}
      swine-farm: {title: 106-802(5), find: porcine species}
inputs:
  waste.nc_swine_head:
    label: number of swine on the farm
    measure: number
    domain: 0 to 1e7
    optional: yes
    default_note: not known, so North Carolina's setbacks are applied
    lever: no
    question: How many swine will the tract raise?
    help: Count head of any age, not animal units. North Carolina's setbacks do not bind the smallest farms.
    how: Ask the owner.
    example: "2400"
    columns: [swine head, head of swine]
    order: 119
    cites: NC/swine-farm
  setbacks.nc_public_place:
    label: distance to a school, church, park or like place
    measure: distance
    domain: 0 to 1000 mi
    optional: yes
    lever: no
    question: How far is the nearest school, hospital, church, child care center, park or historic property?
    help: >-
      Count national and State parks, licensed child care centers, historic property that the State owns or lists, and an outdoor
      pool, tennis court or golf course open to the public or to a club of 50 or more. A bound will do, such as over 1 mile.
    how: Measure it on the county's parcel map.
    example: 3000 ft
    columns: [school distance, public place distance]
    order: 130
    cites: NC/a-2
parameters:
  nc_swine_farm: {label: head of swine that make a swine farm, value: 250, measure: number, cites: NC/swine-farm}
  nc_residence: {label: North Carolina's setback from a residence, value: 1500 ft, measure: distance, cites: NC/a-1}
  nc_public_place: {label: North Carolina's setback from a public place, value: 2500 ft, measure: distance, cites: NC/a-2}
  nc_boundary: {label: North Carolina's setback from a boundary, value: 500 ft, measure: distance, cites: NC/a-3}
  nc_public_well: {label: North Carolina's setback from a public well, value: 500 ft, measure: distance, cites: NC/a-4}
  nc_private_well: {label: North Carolina's setback from a private well, value: 500 ft, measure: distance, cites: NC/a-5}
facts:
  nc.setbacks_apply: {label: North Carolina's setbacks apply, type: yes_no}
rules:
  - id: nc.small_farm
    says: A tract with fewer than {nc_swine_farm} swine is not a swine farm.
    when: [waste.animal is swine, waste.nc_swine_head < nc_swine_farm]
    then: {nc.setbacks_apply: no}
    cites: NC/swine-farm
  - id: nc.swine_farm
    says: Any other site is held to the setbacks, even if its swine are not counted.
    otherwise: yes
    then: {nc.setbacks_apply: yes}
    cites: NC/swine-farm
notes:
  - id: nc.residence
    <<: &setback {kind: blocker, if_open: not_checked, brief: yes}
    says: >-
      A residence is {setbacks.residence} away, and North Carolina demands {nc_residence}. Move the pond, or get a waiver: the
      owner's written permission, recorded with the Register of Deeds.
    says_if_open: North Carolina demands {nc_residence} between the pond and a residence.
    when: [nc.setbacks_apply is yes, setbacks.residence < nc_residence]
    cites: [NC/a-1, NC/b]
  - id: nc.public_place
    <<: *setback
    says: >-
      A school, church, park or like place is {setbacks.nc_public_place} away, and North Carolina demands {nc_public_place}. Move
      the pond. Only a school, hospital or church can waive this, by recorded written permission.
    says_if_open: North Carolina demands {nc_public_place} between the pond and a school, church, park or like place.
    when: [nc.setbacks_apply is yes, setbacks.nc_public_place < nc_public_place]
    cites: [NC/a-2, NC/b]
  - id: nc.boundary
    <<: *setback
    says: >-
      The property boundary is {setbacks.boundary} away, and North Carolina demands {nc_boundary}. Move the pond, or get a waiver:
      the neighbour's written permission, recorded with the Register of Deeds.
    says_if_open: North Carolina demands {nc_boundary} between the pond and the property boundary.
    when: [nc.setbacks_apply is yes, setbacks.boundary < nc_boundary]
    cites: [NC/a-3, NC/b]
  - id: nc.public_well
    <<: *setback
    says: >-
      A public well is {setbacks.public_well} away, and North Carolina demands {nc_public_well}. Move the pond. The statute has
      no waiver.
    says_if_open: North Carolina demands {nc_public_well} between the pond and a public well.
    when: [nc.setbacks_apply is yes, setbacks.public_well < nc_public_well]
    cites: NC/a-4
  - id: nc.private_well
    <<: *setback
    says: >-
      A private well is {setbacks.private_well} away, and North Carolina demands {nc_private_well} from one that people drink from.
      Move the pond. A well on this tract is exempt if it serves only the tract and adjoining land in the same hands: then
      give the distance to the next.
    says_if_open: North Carolina demands {nc_private_well} between the pond and a private well.
    when: [nc.setbacks_apply is yes, setbacks.private_well < nc_private_well]
    cites: NC/a-5
  - id: nc.floodplain
    <<: *setback
    says: >-
      The site is on a floodplain, and North Carolina allows no part of a liquid waste system on the 100-year one. Move the
      pond. The statute has no waiver.
    says_if_open: North Carolina allows no pond on the 100-year floodplain.
    when: ground.floodplain is yes
    cites: NC/a2
  - id: nc.setbacks_lifted
    kind: warning
    if_open: not_checked
    says: With fewer than {nc_swine_farm} swine this is not a swine farm in North Carolina's law, so no setback is checked.
    says_if_open: Whether the farm is too small for North Carolina's setbacks.
    when: nc.setbacks_apply is no
    cites: NC/swine-farm
  - id: nc.permit
    kind: condition
    says: >-
      Ask the state whether it will permit this lagoon, and with what liner. Only North Carolina's siting law is applied
      here, and its permit rules were not in hand.
    cites: NC/a2
  - id: nc.other_animal
    kind: warning
    urgent: yes
    if_open: not_checked
    says: North Carolina's setbacks are for swine, and this pond is not. They are applied all the same. Check the rules for this waste.
    says_if_open: North Carolina's setbacks are for swine only.
    when: waste.animal is not swine
    cites: NC/swine-farm
