# The words in which a rule is printed with no site in hand. Names stand in marks of their own, so that an "or" in a
# label is never taken for the rule's. Whatever is put in brackets here must stay so: they make a form unambiguous.
marks: {fact: "‹›", calculator: "‹›", parameter: "[]", choice: "“”"}
# What a label's own marks become.
unmarked: {"‹": "<", "›": ">", "[": "(", "]": ")", "“": "'", "”": "'"}

# Names
qualified: "{label} ({whose})"
alternatives: "{labels}, whichever goes with {this}"
articles: [the, a, an]
this: this one
this_option: this option
this_member: "this {member}"
these: {layers borrow: this soil}
that_member: "that {member}"
next_member: "the next {member}"
each_member: "each {member}"
members:
  each: "{member}"
  above: "{member} above this one"
  below: "{member} below this one"
  down_to: "{member} down to and including this one"
order: {each: from the top, above: going up, below: going down, down_to: from the top}

# Tests
comparison: "{left} {operator} {right}"
is: "{fact} is {choices}"
is_negated: "{fact} is not {choices}"
among: "{fact} is one of ({choices})"
among_negated: "{fact} is none of ({choices})"
given: "{fact} has a value"
given_negated: "{fact} has no value"
open: "{fact} is not settled"
open_negated: "{fact} is settled"

# Conditions
always: always
and: " and "
or: " or "
headings: {and: "all of these hold", or: "at least one of these holds"}
not: it is not so that
all: "for every {members},"
any: "for at least one {members},"

# Values
unknown: cannot be decided yet
awaited: not known yet
signs: {"+": " + ", "-": " − ", "*": " × ", "/": " ÷ "}
span: "anything from {low} to {high}"
functions:
  sum: "the sum of ({operands})"
  least: "the least of ({operands})"
  greatest: "the greatest of ({operands})"
  lowest: "the low end of ({operands})"
  highest: "the high end of ({operands})"
round_up: "{value} rounded up to a multiple of {step}"
call: "the formula {calculator} with ({arguments})"
argument: "{name} = {value}"
only_if: "{value}, only if ({test})"
spread: "{value}, for each {members}"
where: "{value}, for each {members} where ({test})"
while: "{value}, for each {members}, {order}, for as long as ({test})"

# Whole rules
conclusion: "{fact}: {value}"
no_conclusion: the table gives nothing
in_any_other_case: in any other case
widened: "{subject}, and likewise each {member}"
each_pack: each pack by itself, on that pack's own figures
notes:
  blocker: the design is blocked, and the report says why
  condition: the report makes this a condition of the design
  warning: the report gives this warning
  consideration: the report gives this as a reason to consider a liner
  advice: the report gives this advice
  not_checked: the report lists this as a check not made
  specification: the report puts this in the specification
  refusal: the site is refused with this message
note_of: "{note} (for {option})"
text:
  for: "For {subjects}: "
  when: "when {when}, then {then}"
  always: "{when}, {then}"
  unless: "; unless {rules} applies"
  unless_for: "; for {facts}, unless {rules} applies"
  one_of: "one of ({rules})"
  overrides: " Overrides {rules}."
  replaces: " Replaces {rules}."
  ask: " Asks for {inputs}."
