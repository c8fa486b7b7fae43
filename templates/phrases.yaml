# The short phrases that explanations are assembled from.
holds: {"<": is under, "<=": is at most, ">": is over, ">=": is at least, "=": equals, "!=": differs from}
open: {"<": may be under, "<=": may be at most, ">": may be over, ">=": may be at least, "=": may equal, "!=": may differ from}
dates:
  holds: {"<": is before, "<=": is on or before, ">": is after, ">=": is on or after, "=": is, "!=": is not}
  open: {"<": may be before, "<=": may be on or before, ">": may be after, ">=": may be on or after, "=": may be, "!=": may not be}
comparison: "{left} {operator} {right}"
named_value: "{label} ({value})"
state: "{label}: {value}"
state_is: "{label} is {value}"
state_has: "{label} has {value}"
state_yes_no: "the answer to “{label}” is {value}"
the: "the {label}"
and_last: "; and "
takes_an: '(?:8|1[18](?![0-9])|[aeio])'
not_known: not known
undetermined: undetermined
not_given: not given
no_value: no value
either: " or "
both: " and "
span: "{low} to {high}"
functions:
  sum: "the sum of ({operands})"
  least: "the least of ({operands})"
  greatest: "the greatest of ({operands})"
  round_up: "{first}, rounded up to a multiple of {last}"
  lowest: "the low end of {operands}"
  highest: "the high end of {operands}"
in_prose: {sum: "the sum of {operands}", least: "the least of {operands}", greatest: "the greatest of {operands}"}
of_two: {least: "the lesser of {first} and {last}", greatest: "the greater of {first} and {last}"}
no_answer: "{calculator} has no answer for these values"
must_be: "{term} must be {sign}"
signs: {positive: above zero, not negative: zero or more, any: given}
reason: "{says} At this site, {evidence}."
open_reason: "{says} That is still open, since {evidence}."
next_member: "{section} below the last one described"
guessed_encoding: The file is not valid UTF-8, and was read as {encoding}. Check its accented and foreign letters. If they are wrong, name its code page with --encoding, or save it as UTF-8.
disclaimer: >-
  Linerwise is a screening aid built on an undated copy of NRCS Appendix 10D. It is not a sealed design.
because: ", because {cause}"
questions:
  jurisdiction:
    label: jurisdiction
    text: Whose rules apply?
    help: A pack lays a state's or a country's rules over the national guidance.
    how: Choose the place where the pond will be built.
    why: The guidance gives way to a stricter state rule.
    national: National guidance alone
    and: ", together with "
  design:
    label: optional design questions
    text: Go on to the optional questions that complete the design?
    help: They cannot change the recommendation. They give thickness, quantities and conditions.
    why: The report can work out only the figures that it has answers for.
  topics:
    label: further checks
    text: Which further checks do you have data for?
    help: Each asks a few more questions. Choose none to finish.
    why: The report lists every check that it could not make.
  dont_know: I don't know
  none_or_dont_know: There is none, or I don't know
  none_of_these: None of these
  why_checklist: Each of these can change the recommendation.
may_apply: "May apply: {says}"
row_name: "row {row}"
assumed_keys: "Assumed, not found at this site: {keys}."
sheet_read: "Reading the sheet '{sheet}', which has the most site keys. The other sheets are not read."
undrawn: >-
  The computer that made this PDF has no font for some of its characters, which show as boxes: {characters}.
  Install a font that has them, or write them another way, and make the PDF again. The HTML report keeps them.
undrawn_others: and others
held_open: "{path} is open in another program. Close it now, or the results will be kept under another name."
uncalculated: "#formula never worked out (open the workbook and save it)"
switched_off: >-
  applies at the site below, and stops applying if {key} is left out. Compare the value without 'is given',
  or give the input a default
waits_for: "The data cannot decide this yet. It waits for: {answers}."
not_settled: A cheaper option serves, so the data for this one need not be gathered.
each_of: "each of {items}"
gives_no_value: "The formula gives no value{why}."
given_as: "{value} (given as {typed})"
setback_not_read: "Given, but not checked, since no pack in force sets a limit on it: {distances}."
of_unit: "unit “{unit}”"
by_its_tests: known by its tests
more_answers: and more
either_side: may lie on either side of
points: "{count} points"
design_as_drawn: the design as drawn
failed_checks: checks that fail
from_the_floor: "{label} at {boring}, from the floor"
close_call: "Close call: if the {label} ({value}) were {share} {way}, {outcome}."
higher: greater
lower: less
would_recommend: "the recommendation would change to {option}"
would_build: "what can be built today would change to {option}"
would_build_nothing: nothing could be built on present data
in_row: "row {row}, {error}"
overrides.pack: "The pack “{pack}” overrides {what}."
overrides.rule: "the shipped rule{s} {names}"
overrides.parameter: "the shipped parameter{s} {names}"
overrides.words: "the shipped word list{s} {names}"
overrides.value: "{name} ({now} in place of {was})"
overrides.label: "That is the {label}."
overrides.says: "In place of “{old}” it says “{new}”"
overrides.more: "{count} more"
source.site: the site file
source.national: the national guidance
source.perhaps: "{source}, depending on an answer that is still open"
overruled.for: "A pack's rule, {rule}, recommends {option}, which the other rules find {verdict}."
overruled.against: "A pack's rule, {rule}, passes over {option}, which the other rules find suitable."
overruled.open: "A pack's rule, {rule}, may pass over {option}, which the other rules find suitable."
at_borings: "{names}: {text}"
at_borings_clause: "at {names}, {text}"
in_the_sides: "In the sides, at {place}: {says}"
in_the_sides_clause: "in the sides, {place} {here}"
place.stratum: "{boring}, {depths}"
place.gap: "the gap in {boring}, {depths}"
place.rock: "the rock in {boring}, at {depths}"
place.above_ground: "the fill above the ground at {boring}"
place.sample: "{boring}, sample at {depths}"
place.any: the strata
place.every: Any stratum that does not give its own
word_list: "In a log, '{words}': {says}"
place.deeper: "the soil below the end of {boring}"
place.unlogged: "the soil that is not logged in {boring}"
place.depth_to_water_table: "depth to the water table in {boring}"
place.depth_to_bedrock: "depth to bedrock in {boring}"
place.bedrock: "kind of bedrock at {boring}"
log.gap: "{boring}, {depths}: nothing is logged, so nothing is taken as known of this soil."
log.overlap: "{boring}, {depths}: strata overlap, and the worse is used. Correct their depths."
log.soil_below_rock: "{boring}, {depths}: soil is logged below the depth given for rock, and is not counted."
log.mottling: "{boring}, {depths}: mottling or water is logged, and its top is taken as the seasonal high water table."
log.seams: "{boring}, {depths}: '{words}' has seams of another soil, which a sample can miss. Log each as a stratum, or test its permeability in place."
log.not_understood: "{boring}, {depths}: '{words}' names no soil or rock that Linerwise knows, and so could be peat or fill. Add its uscs symbol."
log.symbol_against_words: "{boring}, {depths}: the symbol does not fit '{words}', so the soil may be either. Correct one."
log.symbol_on_rock: "{boring}, {depths}: '{words}' is read as rock, though it has a soil's symbol. If it is soil, reword it."
log.key_against_words: "{boring}, {depths}: the answer to '{words}' goes against the description. The answer is used."
log.keeps_its_own: "{boring}, {depths}: this soil takes no test result from another class of soil, through its unit or 'soils'. Test it."
log.broken_rock: "{boring}, {depths}: '{words}' is not taken as sound rock. If you know its kind, give this boring its own 'bedrock'."
log.sample_not_used: "{boring}, {depths}: a sample lies in rock or outside every stratum, and is not used."
log.sample_spans: "{boring}, {depths}: a test spans strata. Its permeability counts for each, but only against a soil of another class than that at its middle."
log.sample_unplaced: "{boring}: a test has no depth. It may be from any stratum, and counts only against them."
log.code_against_words: "{boring}, {depths}: a legend, horizon or remark does not fit '{words}', so the worse counts."
log.coded_as_rock: "{boring}, {depths}: '{words}' has a legend, horizon or remark that names a rock or a void, and is taken as rock."
log.upside_down: "{boring}, {depths}: the top of '{words}' is below its base, so the soil there is not taken as known. Give depths from the surface, not levels."
log.one_depth: "{boring}, {depths}: '{words}' has only one depth, and is not taken to go deeper unless it is rock."
log.left_out: "{boring}: '{words}' has no thickness and names no soil or rock, and is left out."
log.no_depths: "{boring}: a stratum, '{words}', has no depths that can be read. Correct them."
log.too_long: "{boring}: there are more than the limit of {words} strata or samples. Check the column that names the holes."
log.too_many_layers: "{boring}: there are more than the limit of {words} strata under the floor. Merge like ones."
log.from_samples: "{boring}: only samples are logged. The soil between two is taken as the worse, and is not known where they are over {words} apart. If a depth is the top of a stratum, head it 'Top'."
log.non_plastic: "{boring}, {depths}: the plastic limit is above the liquid limit, so the sample is taken as non-plastic."
log.at_odds: "{boring}, {depths}: the value of {words} is at odds with the sample's other results, and is not trusted."
log.fractions: "{boring}: the column '{words}' never passes 1, so each value is taken as a percentage or a fraction, whichever is worse. Write 65 for 65 %."
log.unread_column: "{boring}: a column that is not read may hold {words}, which may then be anything. Head the column so, or rename it."
log.unknown_specimen: "{boring}: a permeability is of a specimen not known to be undisturbed. It can show a leak, but not a seal."
log.remark: "{boring}, {depths}: '{words}' is written beside the strata, and counts only against them."
log.remark_on_hole: "{boring}: a remark says '{words}'. No depth in it is read."
log.remark_not_understood: "{boring}, {depths}: the remark '{words}' is not understood. Check that it does not matter."
log.sample_of_another_class: "{boring}, {depths}: a sample is of another class of soil than its stratum, whose tests do not speak for it. Test it, or log it as a stratum."
log.stray_tests: "{boring}: tests under {words} match no logged hole. If they are of this one, correct the name."
log.fault: "{boring}: {words}"
log.noted: "{boring}: {words}"
log.sides_overruled: "{boring}, in its log, shows permeable sides, so the answer 'no' to ground.permeable_sides is not used."
log.floor_in_rock: "{boring}, at the floor, is in rock."
log.floor_above_ground: "{boring}, at the floor, is above natural ground. Nothing is known of the fill that would lie under it."
log.fit_strata: "Fit for the liner: {strata}."
