format: 1
pack:
  title: United Kingdom (from a secondary source of 2006)
  source: Table 10 of the Teagasc report, which quotes BS 5502, CIRIA Report 126 and ADAS. None of those was in hand
  copy: September 2006
  encodes:
    - Soil with a permeability of at most 1e-9 m/s, at least 1 m thick, natural or built. This is a permeability, not a seepage rate.
  leaves_out:
    - Current UK law and guidance. Check them before any design. For England's slurry regulations, add the uk-england pack.
    - The limits on clay and plasticity in table 9, which every report gives as advice.
parameters:
  uk_permeability: {label: UK's highest permeability, value: 1e-9 m/s, measure: permeability, cites: Teagasc/table-10}
  uk_thickness: {label: UK's least thickness, value: 1 m, measure: length, cites: Teagasc/table-10}
facts:
  this.uk_barrier: {for: layers, label: "thickness of {this} that is tight enough", measure: length, domain: 0 to 1000 ft}
quantities:
  natural_soil.uk_barrier:
    label: soil that is tight enough for the UK
    measure: length
    says: The layers that are tight enough count together.
    is: sum(layers.each.uk_barrier)
    cites: Teagasc/table-10
    basis: inferred
tables:
  - id: uk.layer
    for: layers
    first: yes
    says: A layer counts only if it is in the barrier, and is tested within the UK's limit.
    given: [this.hopeful.credited, this.test_result]
    gives: this.uk_barrier
    rows:
      - [not given, any, 0 m]
      - [over uk_permeability, any, 0 m]
      - [any, given, this.over_rock]
      - {cells: [any, any, 0 m to this.over_rock], says: An untested layer may be within the UK's limit., ask: this.permeability}
    cites: Teagasc/table-10
rules:
  - id: uk.liner
    says: In the UK a soil liner has a least thickness and a highest permeability.
    then: {jurisdiction.minimum_thickness: uk_thickness, jurisdiction.maximum_permeability: uk_permeability}
    cites: Teagasc/table-10
  - id: uk.too_little_tight_soil
    says: In the UK an unlined pond needs enough soil within the limit of permeability.
    here: >-
      an unlined pond in the UK needs {uk_thickness} of soil at {uk_permeability} or less, and this floor has
      {natural_soil.uk_barrier}
    when:
      - natural_soil.uk_barrier < uk_thickness
      - natural_soil.thickness >= uk_thickness or (ground.rock_below_layers is no and ground.depth_to_bedrock <= natural_soil.thickness)
    then: {natural_soil.verdict: unsuitable}
    cites: Teagasc/table-10
  - id: uk.needs_deeper_boring
    says: The boring is too shallow to show the thickness that the UK asks for. Extend it.
    here: the boring ends {natural_soil.thickness} below the floor, short of the {uk_thickness} that the UK asks for
    when:
      - natural_soil.thickness < uk_thickness
      - ground.rock_below_layers is yes or ground.depth_to_bedrock > natural_soil.thickness
      # Ground that the guidance's computation rules out stays ruled out.
      - natural_soil.passes_screen is yes
        or least(natural_soil.hopeful.seepage, natural_soil.cautious.seepage) <= limit.specific_discharge
    then: {natural_soil.verdict: unknown}
    ask: layers.next.thickness
    overrides: [natural_soil.screen, natural_soil.meets_limit, natural_soil.exceeds_limit, natural_soil.drains_when_compacted]
    cites: Teagasc/table-10
    basis: inferred
notes:
  - id: uk.secondary_source
    kind: warning
    says: These UK limits come from a secondary source of 2006. Check the current rules.
    cites: Teagasc/table-10
