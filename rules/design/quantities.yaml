format: 1
topic: quantities
parameters:
  least_liner_porosity: {label: least usual porosity of a liner, value: 30 %, printed: "0.3", measure: percent, cites: 10D/discharge-definition}
  most_liner_porosity: {label: greatest usual porosity of a liner, value: 50 %, printed: "0.5", measure: percent, cites: 10D/discharge-definition}
  capacity_slack: {label: difference of capacity that is let pass, value: 10 %, measure: percent, cites: 10D/specific-discharge, basis: assumed}
facts:
  # The soil that holds the liquid under the recommendation: the natural soil, or a soil liner.
  barrier.thickness: {label: thickness that holds the liquid, measure: length, optional: yes}
  barrier.permeability: {label: permeability that holds the liquid, measure: permeability, optional: yes}
  barrier.specific_discharge: {label: seepage as recommended, measure: seepage, optional: yes}
  barrier.seepage_limit: {label: seepage limit as recommended, measure: seepage, round: down, optional: yes}
  pond.lined_depth: {label: depth to the top of the liner, measure: length, domain: 0.01 to 350 ft}
  barrier.porosity: {label: porosity that the liquid crosses, measure: percent, optional: yes}
quantities:
  pond.floor_area:
    <<: &sized {figure: yes, when: pond.bottom_length is given, cites: 10D/specific-discharge}
    label: floor area
    measure: area
    says: The floor is a rectangle.
    is: pond.bottom_length * pond.bottom_width
  pond.lined_area:
    <<: *sized
    label: area to line
    measure: area
    says: The liner covers the floor, and the sides to the top of any freeboard.
    is: >-
      pond.floor_area + side_area(length = pond.bottom_length, width = pond.bottom_width, slope = pond.side_slope,
                                  depth = pond.lined_depth)
  pond.volume:
    <<: *sized
    label: liquid volume
    measure: liquid_volume
    says: The pond is an upturned, cut-off pyramid.
    is: pond_volume(length = pond.bottom_length, width = pond.bottom_width, depth = pond.liquid_depth, slope = pond.side_slope)
  this.fill:
    <<: &lined {figure: yes, when: pond.lined_area is given}
    for: [compacted_clay, bentonite, dispersant]
    label: compacted fill
    measure: fill_volume
    says: The fill is the lined area times the thickness.
    is: pond.lined_area * this.thickness
    cites: 10D/table-1
  bentonite.cover_fill:
    <<: *lined
    label: soil to cover the bentonite liner
    measure: fill_volume
    says: A bentonite liner is covered with compacted soil.
    is: pond.lined_area * protective_cover
    cites: 10D/example-5
  bentonite.total:
    <<: *lined
    label: bentonite in all
    measure: bulk_mass
    says: The bentonite is its rate times the lined area.
    is: bentonite.rate * pond.lined_area
    cites: 10D/bentonite-design
  dispersant.soda_ash_total:
    <<: *lined
    label: soda ash in all
    measure: mass
    says: The soda ash is its rate times the lined area.
    is: dispersant.soda_ash * pond.lined_area
    cites: 10D/example-6
  dispersant.polyphosphate_total:
    <<: *lined
    label: or polyphosphate in all
    measure: mass
    says: The polyphosphate is its rate times the lined area.
    is: dispersant.polyphosphate * pond.lined_area
    cites: 10D/dispersant-types
  pond.total_seepage:
    <<: *lined
    label: seepage through the floor and sides, at most
    measure: flow
    says: The sides are taken to be sealed like the floor, under half the depth of liquid.
    is: >-
      total_seepage(permeability = barrier.permeability, head = pond.liquid_depth, thickness = barrier.thickness,
        floor_area = pond.floor_area,
        side_area = side_area(length = pond.bottom_length, width = pond.bottom_width, slope = pond.side_slope, depth = pond.liquid_depth))
    cites: 10D/specific-discharge
  barrier.seepage_velocity:
    label: seepage velocity
    measure: velocity
    figure: yes
    says: Liquid moves only through the pores, and so faster than the specific discharge.
    is: seepage_velocity(specific_discharge = barrier.specific_discharge, porosity = barrier.porosity)
    cites: 10D/discharge-definition
  barrier.travel_time:
    label: time for liquid to pass through
    measure: long_time
    figure: yes
    says: The travel time is the thickness over the seepage velocity.
    is: travel_time(specific_discharge = barrier.specific_discharge, porosity = barrier.porosity, thickness = barrier.thickness)
    cites: TN717/II.A
tables:
  - id: barrier
    says: Seepage is reckoned through the soil that is recommended to hold the liquid.
    given: recommendation
    gives: [barrier.thickness, barrier.permeability, barrier.specific_discharge, barrier.seepage_limit]
    rows:
      - cells:
          - natural_soil
          - natural_soil.cautious.barrier
          - >-
            required_permeability(limit = natural_soil.cautious.seepage, head = pond.liquid_depth,
                                  thickness = natural_soil.cautious.barrier)
          - natural_soil.cautious.seepage
          - limit.specific_discharge
        says: Natural soil is reckoned as one layer, of the permeability that gives its cautious seepage.
      - [compacted_clay, compacted_clay.thickness, compacted_clay.built_permeability, compacted_clay.specific_discharge,
         compacted_clay.seepage_limit]
      - [bentonite, bentonite.thickness, bentonite.built_permeability, bentonite.specific_discharge, bentonite.seepage_limit]
      - [dispersant, dispersant.thickness, dispersant.built_permeability, dispersant.specific_discharge, dispersant.seepage_limit]
    cites: 10D/specific-discharge
rules:
  - id: lined_depth.with_freeboard
    says: The liner reaches the top of the freeboard.
    when: pond.freeboard is given
    then: {pond.lined_depth: pond.liquid_depth + pond.freeboard}
    cites: 10D/specific-discharge
  - id: lined_depth.to_the_liquid
    says: With no freeboard given, quantities stop at the liquid level.
    otherwise: yes
    then: {pond.lined_depth: pond.liquid_depth}
    cites: 10D/specific-discharge
  - id: porosity.stated
    says: A stated porosity is used.
    when: construction.porosity is given
    then: {barrier.porosity: construction.porosity}
    cites: 10D/discharge-definition
  - id: porosity.usual
    says: A compacted liner has a usual range of porosity.
    otherwise: yes
    when: liner.is_earthen is yes
    then: {barrier.porosity: least_liner_porosity to most_liner_porosity}
    cites: 10D/discharge-definition
notes:
  - id: capacity.disagrees
    kind: warning
    if_open: not_checked
    says: >-
      The stated capacity is {pond.capacity}, but the dimensions hold {pond.volume} of liquid. Check the floor's size,
      the slope and the liquid depth: the design rests on them.
    says_if_open: The stated capacity could disagree with the pond's dimensions.
    when:
      - pond.volume < pond.capacity * (100 % - capacity_slack) or pond.volume > pond.capacity * (100 % + capacity_slack)
    cites: 10D/specific-discharge
    basis: assumed
  - id: quantities.no_freeboard
    kind: advice
    says: No freeboard is given, so the lined area stops at the liquid level. No quantity allows for waste or shrinkage.
    specifies: quantities
    when: [pond.lined_area is given, pond.freeboard is not given]
    cites: 10D/specific-discharge
  - id: quantities.not_made
    kind: not_checked
    says: Quantities, total seepage and cost.
    when: pond.lined_area is not given
    ask: [pond.bottom_length, pond.bottom_width, pond.side_slope]
    cites: 10D/specific-discharge
  - id: travel_time.not_made
    kind: not_checked
    option: natural_soil
    says: Seepage velocity and travel time.
    when: construction.porosity is not given
    ask: construction.porosity
    cites: TN717/II.A
