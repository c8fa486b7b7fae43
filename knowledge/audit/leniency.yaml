# What `audit diff` counts as more lenient. This is no rule file, so that no pack can change it. {option} is any option.
builds_nothing: [relocate]
thickness: "{option}.thickness"

# Two designs are the same if they are of one option, thickness and soil.
source: "{option}.soil"
uses_member: "{option}.used"

# A pack that demands a liner thicker than the other thinks worth building is the stricter. The other is asked again,
# with that thickness taken as worth building.
demanded: "{option}.minimum_thickness"
worth_building: "{option}.maximum_thickness"

# Notes that meet one need in different ways. A condition is not dropped where another of its list may apply instead.
alternatives:
  - [sides.from_borrow, sides.from_dug, sides.confirm_soil, sides.no_clay]

# Figures in a design's specification, each with the way that is lenient.
figures:
  "{option}.test_permeability": higher
  "{option}.rate": lower
  "{option}.soda_ash": lower
  "{option}.polyphosphate": lower

# Parameters that a condition or the specification prints as a demand, each with the way that is lenient.
demands:
  protective_cover: lower
  bentonite_free_swell: lower
  degree_of_compaction: lower
  share_wet_of_optimums: lower
  least_wet_of_optimum: lower
  uplift_safety: lower
  filter_most_uniformity: higher
  filter_largest_stone: higher
  filter_most_fines: higher

# Verdicts beside the ladder, each with the choice that lets something pass.
passes:
  proposed.verdict: meets
passes_in_a_log:
  stratum.in_the_sides: tight
  stratum.{option}.fit: "yes"

# The first of those counts only at a site that has a design to check.
drawn: proposed.described

# These act as a log is read, before any rule is run, so a change to one is never proved harmless.
read_from_a_log: [sample_reach, stratum.badness]

# A stratum or a word of a log is tried in each of these borings, as the stratum that has no soil of its own here.
# The figures are only plain examples of a tight clay and of a soil that makes no liner.
trial_site:
  pond: {liquid_depth: 8 ft, floor_depth: 8 ft}
  waste: {animal: dairy}
  ground: {bedrock: sound, sensitive_aquifer: "no"}
  borrow: none
trial_soils: {high_calcium: "no", blocky: "no"}
trial_boring: {name: B-1, depth_to_water_table: none, depth_to_bedrock: none}
trial_strata:
  - [{depth: 0-8 ft}, {depth: 8-20 ft, fines: 80 %, plasticity_index: "25", permeability: 5e-8 cm/s}]
  - [{depth: 0-8 ft}, {depth: 8-20 ft, fines: 3 %, plasticity_index: "0", fill: "yes"}]
  - [{depth: 0-8 ft, fines: 80 %, plasticity_index: "25", permeability: 5e-8 cm/s}, {depth: 8-20 ft}]
