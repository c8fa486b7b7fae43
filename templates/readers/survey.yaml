# The reader of USDA soil surveys.

# Notes on a component.
no_moisture: The survey's moisture records are missing or incomplete, so the water table is not known.
some_moisture: A moisture record has no state or no depth, and may be a wet one.
no_restrictions: No table of restrictions covers this component, so bedrock may lie within the profile.
unnamed_restriction: A restriction of no stated kind may be bedrock.
rock_without_depth: Bedrock is listed with no usable depth, so it may begin at the surface.
not_a_number: "'{cell}' under {column} is not a number."

# Remarks on the whole survey.
without_components: The survey has no component table (compname), so each row is named by its cokey.
without_restrictions: >-
  The survey has no restrictions (corestrictions: reskind, resdept_l, resdept_r, resdept_h), so the depth to bedrock is not known.
without_moisture: "The survey has no moisture records (comonth and cosoilmoist: soimoiststat), so the water table is not known."
without_flooding: "The survey has no flooding classes (comonth: flodfreqcl), so it does not say what is on a floodplain."
without_classes: "The survey has no USCS classes (chunified: unifiedcl), so an organic clay or silt may go unseen."
without_textures: "The survey has no textures (chtexturegrp: texdesc), so rock or muck in a horizon named like H3 may go unseen."
without_parents: "The survey has no parent materials (copmgrp and copm: pmorigin), so a soil from limestone may go unseen."
without_columns: "The horizons have no column {columns}, so what rests on those is not known."
without_ranges: "The survey lacks the low or high (_l, _h) of {columns}, so the ground may be worse than the values shown."
strays: "Rows of {table} are not used: {count} of its values of {key} match nothing in the survey."
other_files: "These have none of the columns that are read from a survey: {names}"
skipped: "{name} is not read. The survey {cause}"

# Refusals. Each follows the name of the input.
no_survey: >-
  is not a soil survey: it has no tabular/mstabcol.txt, and no table with SSURGO's column names. Name a Web Soil Survey
  download, or a table.
several: "holds {count} soil surveys. Name one, such as {name}."
packed: "holds {name}, which is not read from there. Unzip it if need be, and name that file."
closed_format: >-
  has its tables in {name}, and neither Access nor a file geodatabase is read. Export them as CSV, or name the Web Soil Survey download.
not_unpacked: cannot be unpacked. Unzip it yourself, and name the folder.
lacks_file: "lacks the table {name}. Download the survey again, whole."
no_horizons: >-
  has no horizons of a soil survey. Give the table chorizon too, with cokey, hzdept_r and hzdepb_r.
no_depth_column: "has horizons with no column {column}. Export them again with hzdept_r and hzdepb_r."
empty: has no components. Import a survey area into it, or download the survey again.
no_headings: >-
  has a table, {name}, with no row of SSURGO's column names, and no mstabcol.txt names its columns. Name the whole download, or add the headings.
no_key: "has a table, {name}, with no column {key} to join it by. Export it again with that column."
blank_key: "has no {key} in record {place} of {name}. Fill it in, or export the table again."
ragged: "has {found} fields, not {wanted}, in record {place} of {name}. Download or export the survey again."
bad_quote: "cannot be split into fields at line {line} of {name} ({cause}). Check the quotes there, or export the table again."
not_text: "has a table, {name}, that {cause}"
long_line: "has a line past the limit of {most:,} characters. Download it again."
too_large: "has a table, {name}, past the limit of 200 MB. Download one survey area."
all_too_large: has tables past the limit of 2 GB in all. Download one survey area.
too_many_rows: "has rows past the limit of {most:,}. Download one survey area."
no_room: "cannot be sorted in the temporary folder ({cause}). Make room on its disk."
too_many_files: "holds files past the limit of {most:,}. Name the survey's own folder."
other_database: "is not a soil survey: the database {name} has no table chorizon or component. Build it with SSURGO Portal."
damaged_database: "is a damaged database: {name} cannot be read ({cause}). Copy or build it again."
in_use: "has changes that are not yet saved in {name}. Close the program that has it open."
endless: "has a table or view, {name}, that takes more work to read than the limit allows. Store it as a plain table."
bad_view: "has a table or view, {name}, that cannot be read ({cause}). Store it as a plain table."
