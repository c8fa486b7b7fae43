# What the forms hold, and in what order. The questions themselves are in knowledge/.
project:
  name: {label: Name of the site, example: North dairy pond}
  project.owner: {label: Owner}
  project.location: {label: Location}
  project.job: {label: Job number}
  project.prepared_by: {label: Prepared by}
  project.date: {label: Date}
pond: [pond.liquid_depth, pond.floor_depth, pond.floor_elevation, pond.side_slope, pond.bottom_length, pond.bottom_width,
       pond.freeboard]
setting: [waste.animal, ground.floodplain, jurisdiction]

# The grid of borings. It always shows these columns, and any other that is used or asked for.
grid:
  boring: [name, depth_to_water_table, depth_to_bedrock, elevation]
  strata: [top, base, uscs, description, unit]
  samples: [depth, fines, liquid_limit, plasticity_index, clay, permeability, compacted_permeability]
headings:
  name: Name
  depth_to_water_table: Depth to water
  depth_to_bedrock: Depth to rock
  elevation: Ground elevation
  bedrock: Kind of rock here
  notes: Notes
  top: Top
  base: Base
  depth: Depth
  uscs: USCS
  description: Description
  unit: Geologic unit
  codes: Codes
  estimated: Estimated
  liquid_limit: LL
  plastic_limit: PL
  plasticity_index: PI
  clay: Clay
  permeability: k, undisturbed
  compacted_permeability: k, compacted
all_estimated: all

# Results that a laboratory sends, each with the option whose design waits for it.
tests:
  permeability: ""
  compacted_permeability: compacted_clay
  bentonite_test.permeability: bentonite
  dispersant_test.permeability: dispersant
  fines: ""
  plasticity_index: ""
  liquid_limit: ""
  clay: ""
already_tested: That soil already has a result of {had}. Of several tests the worst counts, so if this is worse, change that one under “Your answers”.

logged:
  every_soil: the logged soil
  every_soil_help: The answer stands for every stratum that does not give its own. Where only some strata differ, give those their own under the borings.
  from_the_surface: From the ground surface. Write “none” if the boring did not meet it.
  depth_to_water_table: How deep is the seasonal high water table in {boring}?
  depth_to_bedrock: How deep is bedrock in {boring}?
  bedrock: What kind of bedrock lies under {boring}?

# What a column can be said to hold, by a heading that is known.
meanings:
  boring: The boring's name
  top: Top of the stratum
  base: Base of the stratum
  sample depth: Depth of the sample
  uscs: USCS symbol
  description: Description
  geologic unit: Geologic unit
  depth to water: Depth to the seasonal high water table
  water strike: Depth at which water was seen
  depth to rock: Depth to rock
  ground elevation: Ground elevation
  fines: Fines, passing the No. 200 sieve
  clay: Clay content
  liquid limit: Liquid limit
  plastic limit: Plastic limit
  plasticity index: Plasticity index
  permeability: Permeability, undisturbed
  compacted permeability: Permeability, compacted

importing:
  pasted: the pasted table
  also_pasted: pasted table {number}
  nothing: Paste a table, or choose a file.
  unchanged: names none of the borings in the grid, or adds nothing to them. Check the names in its first column.
