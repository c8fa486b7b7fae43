# The four conditions under which the guidance asks a designer to consider a liner.
# Each is reported wherever it holds, whatever the verdict.
format: 1
topic: natural_soil
notes:
  - id: consider.sensitive_aquifer
    kind: consideration
    urgent: yes
    says: The aquifer is shallow and unconfined, or a vital supply. This calls for the most thorough investigation and design.
    when: ground.sensitive_aquifer is yes
    cites: 10D/when-a-liner
  - id: consider.thin_soil_over_rock
    kind: consideration
    urgent: yes
    says: Less than {least_cover_over_rock} of tight soil lies between the floor and bedrock.
    when:
      - ground.rock_below_layers is no or not sum(layers.each.tight_thickness) >= least_cover_over_rock
      - ground.depth_to_bedrock < least_cover_over_rock
        or (ground.depth_to_bedrock <= natural_soil.thickness
            and sum(layers.each.tight_thickness) < least_cover_over_rock)
    cites: 10D/when-a-liner
  - id: consider.group_i
    kind: consideration
    says: Group I lies at or just under the floor, a coarse soil through which polluted water moves fast.
    bears_on: natural_soil
    when: any(layers.each.group is I and layers.each.depth_to_top < screen_thickness)
    cites: 10D/when-a-liner
  - id: consider.problem_soil
    kind: consideration
    says: Group II, or a high-calcium or blocky clay, lies at or just under the floor, and may leak more than is allowed.
    bears_on: natural_soil
    when: >-
      any(layers.each.depth_to_top < screen_thickness and (layers.each.group is II or layers.each.flocculated is yes
          or (layers.each.group is III or IV and layers.each.blocky is yes)))
    cites: 10D/when-a-liner
