# Short passages that the reviewer's pages put into messages, labels and the names of downloads.
no_file: Choose a file first.
nothing: (nothing)
the_soil: the soil
a_layer: a layer
each_layer: each layer
layer: layer {number}

edited: The inputs come from {file}, which was edited after it was written. They may not be those of the site.
edited_name: "FROM AN EDITED FILE: {name}"
unverified: The inputs come from {file}, which does not verify under today's rules.
inputs_refused: "does not verify, and its inputs are refused now: {refusal}"
inputs_refused_edited: "was edited after it was written, and its inputs are refused: {refusal}"
site_lost: The form did not bring its site back. Upload the file again.
no_option: Choose how the pond is to be sealed.
check_name: "{site} design check"

busy: The server holds {count} batches, and none can give way yet. Wait for one to end, or cancel one.
not_stored: The server could not store the files ({cause}). Remove an old batch, and try again.
assumed_borings: "{file} has borings, which belong to one site. Choose a site file with only what holds for every row."
no_rows: "{file} has headings but no rows. Check that it is the right file, and whole."
batch_too_large: >-
  The batch is past the limit of {limits.rows:,} rows, or of {limits.megabytes} MB while it is worked on. Split it into
  smaller files.
batch_too_slow: The batch was stopped at the limit of {limits.minutes:g} minutes. Split it into smaller files.
batch_broke: >-
  The batch stopped unexpectedly, and gave no results. Run it again, or split it. If it stops again, tell whoever runs
  this server: its log may have the cause.
results_name: "{file} results"
filtered_name: "{file} filtered results"
map_units_name: "{file} map units"

no_jurisdiction: Choose a jurisdiction from the list.
same_jurisdiction: Both are the same. Choose another to compare it with.
titled_pack: "{title} (uploaded)"
untitled_pack: Your pack
not_rules: is not a rule file. Choose the pack's files that end in .yaml, or one zip of them.
zip_not_alone: is a zip, and must be the only file. Choose it alone, or choose the rule files themselves.
zip_damaged: is damaged, locked, or packed in a way that is not read. Zip the pack again, or choose its files.
zip_leaves: holds '{path}', which would lie outside the pack's folder. Zip the pack's own folder.
zip_no_rules: holds no rule file. A pack's files end in .yaml.
zip_several_packs: holds rule files in more than one folder. Zip one pack's folder.
zip_same_names: holds two rule files of one name. Rename one.
zip_too_many: holds more than the limit of {most:,} entries. Zip only the pack's folder.
zip_too_large: unpacks to more than the limit of 1 MB or {files} rule files. Shorten the pack.
comparing_others: The server is comparing other packs. Try again in a minute.
pack_too_slow: The comparison was stopped at the limit of {most} seconds. Try a pack with fewer rules.
pack_broke: The comparison stopped unexpectedly. Tell whoever runs this server, whose log may have the cause.
