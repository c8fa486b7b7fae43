format: 1
pack: {title: A made-up county, source: None, copy: undated, builds_on: us-co, encodes: [A thicker liner for new ponds], leaves_out: [All else]}
inputs:
  pond.permitted: {label: date of the permit, type: date, question: When was it permitted?, help: See the permit.,
                   example: 2027-03-01, cites: 10D/design-steps}
rules:
  - id: county.new_pond
    says: A pond permitted from 2027 has a liner of 2 ft.
    when: pond.permitted >= 2027-01-01
    then: {jurisdiction.minimum_thickness: 2 ft}
    cites: 10D/design-steps
    basis: assumed
