# The guidance fixes no distances, so only a pack reads these, and they are asked only where one does.
format: 1
measures:
  distance: {noun: a distance, us: ft, si: m, example: 1200 ft, figures: 5, round: down, round_limits: up}
inputs:
  waste.animal_units:
    label: size of the operation in animal units
    measure: number
    domain: 0 to 1e7
    read_by: a jurisdiction's pack
    lever: no
    question: How many animal units can the operation hold?
    help: Some laws ask more of a larger operation. Each state counts animal units in its own way, and they are not head of stock.
    how: Take the capacity from the permit or its application.
    example: "1200"
    columns: [animal units, animal unit capacity]
    if_unreadable: skip
    order: 118
    cites: 10D/design-steps
  setbacks.private_well:
    <<: &setback
      measure: distance
      domain: 0 to 1000 mi
      optional: yes
      read_by: a jurisdiction's pack
      lever: no
      help: From the nearest edge of the pond. A bound will do, such as over 1 mile. Answer none if there is none for miles around.
      example: 1200 ft
      if_unreadable: skip
      cites: 10D/when-a-liner
    label: distance to a private well
    question: How far is the nearest private well?
    how: Ask the owner and the neighbours, and search the state's well records.
    columns: [private well distance, distance to private well, nearest private well]
    related: [well, wells]
    order: 120
  setbacks.public_well:
    <<: *setback
    label: distance to a public well
    question: How far is the nearest well of a public water supply?
    how: Ask the water utility, or search the state's well records.
    columns: [public well distance, distance to public well, nearest public well]
    related: [well, wells]
    order: 121
  setbacks.surface_water:
    <<: *setback
    label: distance to surface water
    question: How far is the nearest stream, ditch, lake or other surface water?
    how: Measure it on the site plan or a topographic map.
    columns: [surface water distance, distance to stream, nearest surface water, nearest stream]
    related: [stream, creek, river, ditch, lake, watercourse]
    order: 122
  setbacks.sinkhole:
    <<: *setback
    label: distance to a sinkhole
    question: How far is the nearest known sinkhole?
    how: Check the state's sinkhole map, and walk the site.
    columns: [sinkhole distance, distance to sinkhole, nearest sinkhole]
    order: 123
  setbacks.residence:
    <<: *setback
    label: distance to a residence
    question: How far is the nearest occupied residence?
    how: Measure it on the site plan or an aerial photograph.
    columns: [residence distance, distance to residence, nearest residence]
    related: [residence, house, home, dwelling]
    order: 124
  setbacks.boundary:
    <<: *setback
    label: distance to the property boundary
    question: How far is the nearest property boundary?
    help: From the nearest edge of the pond. A bound will do, such as over 1000 ft.
    how: Measure it on the site plan.
    columns: [boundary distance, distance to property line, property line, property boundary]
    related: [boundary]
    order: 125
