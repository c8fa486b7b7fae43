# How well a site is drilled, for a law that says how many borings there must be and how deep.
# A site with layers has none of these, nor has a hole of a batch, which is screened by itself.
format: 1
inputs:
  drilling.borings:
    <<: &drilled {optional: yes, left_out: untested, stage: worked_out, help: It is worked out from the borings.,
                  how: Give the logs as borings., read_by: a jurisdiction's pack, cites: 10D/design-steps}
    label: number of borings
    measure: number
    domain: 1 to 10000
    question: How many borings are there?
    example: "3"
  drilling.below_floor:
    <<: *drilled
    label: depth of the boring below the floor
    measure: length
    round: down
    domain: 0 to 10000 ft
    question: How far below the pond floor does this boring reach?
    example: 10 ft
  drilling.deeper_borings:
    <<: *drilled
    label: number of borings that reach deeper
    measure: number
    domain: 0 to 10000
    question: How many other borings reach further below the floor?
    example: "0"
