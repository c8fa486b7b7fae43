# The key figures in a batch's output. A range gets a low and a high column, a value is shown once it is
# settled, and an option's design only where that option is suitable.
figures:
  soil.group: value
  limit.specific_discharge: value
  natural_soil.specific_discharge: range
  compacted_clay.thickness: design
  bentonite.thickness: design
  dispersant.thickness: design
# The units of the values taken from a survey or a ground investigation, by key or by measure. Others are in SI.
record_units: {estimated_permeability: um/s, permeability: m/s, maximum_dry_density: Mg/m3}

# The further sheets of a workbook: each one's title, then its headings.
sheets:
  ids: [Rules and warnings, Id, Found under, Meaning, Source, Basis]
  columns: [How to read this, Column, Meaning]
a_soil: a layer
columns:
  recommendation: The cheapest seepage control that the guidance allows, or undetermined where the data cannot decide.
  fallback: The cheapest that can be built on present data.
  likely: An estimate of the answer once the missing tests are made. It is never a recommendation.
  blockers: Checks that the fallback fails. A row with one is not to be built as entered.
  conditions: What the fallback needs besides.
  warnings: What the designer should know of the site or its records.
  may_apply: Conditions, warnings and legal setbacks that hang on a range or a missing answer.
  rule: The rule on the option at which the search stopped.
  ruled_out: The rule against each cheaper option.
  missing: The answers that could still change the recommendation. Layers count from 0, down from the pond floor.
  assumed: The answers that were assumed for the whole area, and not found at this site.
  packs: Every rule pack in force, over the national guidance.
  error: Why a row was not screened.
# Warnings that come from no rule. Those on a log are worded in phrases.yaml, and take these general words.
in_general: {depths: some depth, words: "…"}
see_notes: The column 'notes' has the details.
warnings:
  input.unread_column: A column that was not read may hold an input, which is then not assumed.
  input.small_percentage: "A percentage under 1 was read as written: 0.65 is 0.65 %, not 65 %."
  input.looks_like_a_log: The table looks like a log, but each row was screened as a site at the pond floor. Add --floor-depth.
  ladder.overruled: A pack's rule sets the recommendation, which is not the cheapest option that the other rules find suitable.
  log.noted: Something in the hole's record was skipped, doubted or read with caution. The column 'notes' says what.
# What the tally asks for in place of keys that are worked out from a log, by their section.
worked_out: {dug: "dug.* (tests on the strata above the floor, which could make a liner)"}
