format: 1
topic: compaction
parameters:
  degree_of_compaction: {label: degree of compaction required, value: 95 %, measure: percent, cites: 10D/borrow-water}
  # The source measures these from the line of optimums; here they are measured from the Proctor optimum.
  least_wet_of_optimum: {label: least water over optimum, value: 2 %, measure: percent, cites: 10D/density-and-water, basis: inferred}
  most_wet_of_optimum: {label: most water over optimum, value: 4 %, measure: percent, cites: 10D/density-and-water, basis: inferred}
  easy_moisture_change: {label: most that moisture changes on the fill, value: 3 %, measure: percent, cites: 10D/borrow-water}
facts:
  this.is_liner_soil: {for: &soils [layers, borrow], label: "{this} is to be compacted", type: yes_no, optional: yes}
  this.solids_gravity: {for: *soils, label: "specific gravity of {this}", measure: number, domain: 1.1 to 5}
  this.moisture: {for: *soils, label: "moisture of {this}", optional: yes, figure: yes,
                  choices: {too_dry: too dry, right: within the window, too_wet: too wet}}
  this.moisture_change: {for: *soils, label: "change of water content that {this} needs", measure: percent, optional: yes, figure: yes}

quantities:
  this.target_density:
    <<: &proctor {for: *soils, figure: yes, when: this.maximum_dry_density is given}
    label: least dry density for {this}
    measure: unit_weight
    round: up
    says: A liner is compacted to a set share of its Proctor density.
    is: degree_of_compaction * this.maximum_dry_density
    cites: 10D/example-4
  this.highest_water_content:
    <<: *proctor
    label: wettest that {this} can reach that density
    measure: percent
    says: A soil that is too wet cannot be rolled to the density.
    is: highest_placement_water_content(dry_density = this.target_density, specific_gravity = this.solids_gravity)
    cites: 10D/example-4
  this.achievable_density:
    <<: *proctor
    label: dry density that {this} can reach as it is
    measure: unit_weight
    says: The natural water content limits the density.
    is: achievable_dry_density(water_content = this.water_content, specific_gravity = this.solids_gravity)
    cites: 10D/example-4
  this.achievable_compaction:
    <<: *proctor
    label: compaction that {this} can reach as it is
    measure: percent
    says: The degree of compaction is the dry density over the Proctor maximum.
    is: this.achievable_density / this.maximum_dry_density
    cites: 10D/example-4
  this.window_high:
    <<: &window {for: *soils, figure: yes, measure: percent, when: this.optimum_water_content is given,
                 cites: [10D/density-and-water, TN717/IV.B]}
    label: wettest to place {this}
    round: down
    says: The compaction window ends a little wet of optimum, or where the density can no longer be reached.
    is: least(this.optimum_water_content + most_wet_of_optimum, this.highest_water_content)
  this.window_low:
    <<: *window
    label: driest to place {this}
    round: up
    says: The compaction window starts wet of optimum, where clods close up.
    is: least(this.optimum_water_content + least_wet_of_optimum, this.window_high)
  this.water_change:
    <<: *proctor
    label: water to add or lose for {this}
    measure: water_per_fill
    says: The water to add or lose follows from the density and the change of water content.
    is: water_to_change_moisture(dry_density = this.target_density, change = this.moisture_change)
    cites: 10D/borrow-water

rules:
  - id: liner_soil.at_grade
    for: layers
    says: The recommended liner is built of this layer.
    when: (recommendation is compacted_clay and this.compacted_clay.used is yes)
          or (recommendation is bentonite and this.bentonite.used is yes)
          or (recommendation is dispersant and this.dispersant.used is yes)
    then: {this.is_liner_soil: yes}
    cites: 10D/liner-definition
  - id: liner_soil.borrow
    says: The recommended liner is built of the borrow.
    when: (recommendation is compacted_clay and compacted_clay.soil is borrow)
          or (recommendation is dispersant and dispersant.soil is borrow)
    then: {borrow.is_liner_soil: yes}
    cites: 10D/liner-definition
  - id: specific_gravity.stated
    for: *soils
    says: A measured specific gravity is used.
    when: this.specific_gravity is given
    then: {this.solids_gravity: this.specific_gravity}
    cites: 10D/borrow-water
  - id: specific_gravity.usual
    for: *soils
    says: Without a test the usual specific gravity is used.
    otherwise: yes
    then: {this.solids_gravity: usual_specific_gravity}
    cites: 10D/borrow-water
  - id: moisture.too_wet
    for: *soils
    says: A soil wetter than the compaction window must be dried.
    when: this.water_content > this.window_high
    then: {this.moisture: too_wet, this.moisture_change: this.water_content - this.window_high}
    cites: [10D/borrow-water, 10D/example-4]
  - id: moisture.too_dry
    for: *soils
    says: A soil drier than the compaction window must be wetted.
    when: this.water_content < this.window_low
    then: {this.moisture: too_dry, this.moisture_change: this.window_low - this.water_content}
    cites: 10D/borrow-water
  - id: moisture.right
    for: *soils
    says: A soil inside the compaction window can be placed as it is.
    when: [this.water_content >= this.window_low, this.water_content <= this.window_high]
    then: {this.moisture: right}
    cites: 10D/density-and-water

notes:
  - id: moisture.dry_it
    <<: &condition {for: *soils, kind: condition, cites: 10D/borrow-water}
    says: At {this.water_content} water, {this} is too wet to compact. Dry it to {this.window_high} or less first.
    says_if_open: Where {this} goes into the liner, it must be no wetter than {this.window_high}. It holds {this.water_content}.
    specifies: moisture
    when: [this.moisture is too_wet, this.is_liner_soil is yes]
  - id: moisture.wet_it
    <<: *condition
    says: At {this.water_content} water, {this} is too dry to compact. Wet it to {this.window_low} or more first.
    says_if_open: Where {this} goes into the liner, it must be no drier than {this.window_low}. It holds {this.water_content}.
    specifies: moisture
    when: [this.moisture is too_dry, this.is_liner_soil is yes]
  - id: moisture.large_change
    for: *soils
    kind: advice
    says: >-
      The water content of {this} must change by more than disking or sprinkling on the fill can manage.
      Wet or drain the borrow area beforehand, or wait for another season.
    when: this.moisture_change > easy_moisture_change
    cites: 10D/borrow-water
  - id: moisture.no_window
    for: *soils
    kind: warning
    says: >-
      Well wet of optimum, {this} cannot reach {degree_of_compaction} compaction. Have the laboratory find the
      densities and water contents that give the design permeability.
    when: this.highest_water_content < this.optimum_water_content + least_wet_of_optimum
    cites: 10D/density-and-water
  - id: moisture.not_checked
    for: *soils
    kind: not_checked
    says: Whether {this} is too wet or too dry to compact.
    when: [this.is_liner_soil is yes, this.moisture is not given or this.target_density is not given]
    ask: [this.water_content, this.optimum_water_content, this.maximum_dry_density, this.specific_gravity]
    cites: 10D/borrow-water
