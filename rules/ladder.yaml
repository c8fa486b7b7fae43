format: 1
topic: ladder
facts:
  this.verdict:
    for: &options [natural_soil, compacted_clay, bentonite, dispersant, synthetic, concrete, relocate]
    label: "{this}"
    choices: [suitable, unsuitable]
    prevails: unsuitable
  recommendation:
    label: recommendation
    optional: yes
    choices:
      natural_soil: natural soil
      compacted_clay: compacted clay liner
      bentonite: bentonite liner
      dispersant: dispersant-treated liner
      synthetic: synthetic liner
      concrete: concrete liner or tank
      relocate: another site

rules:
  - id: ladder.excluded
    for: *options
    says: The designer has ruled this option out.
    here: the designer has ruled this option out
    when: limits.exclude.this is yes
    then: {this.verdict: unsuitable}
    cites: 10D/progressive-design
  - id: synthetic.any_soil
    says: A synthetic liner does not depend on the soil, and serves where no soil liner will.
    then: {synthetic.verdict: suitable}
    cites: [10D/progressive-design, 10D/method-b]
  - id: concrete.any_soil
    says: Concrete does not depend on the soil.
    then: {concrete.verdict: suitable}
    cites: 10D/progressive-design
  - id: relocate.last_resort
    says: No way of sealing a pond here is suitable.
    here: no way of sealing a pond here is suitable
    when:
      - natural_soil.verdict is unsuitable
      - compacted_clay.verdict is unsuitable
      - bentonite.verdict is unsuitable
      - dispersant.verdict is unsuitable
      - synthetic.verdict is unsuitable
      - concrete.verdict is unsuitable
    then: {relocate.verdict: suitable}
    cites: 10D/liner-definition
  - id: relocate.not_needed
    says: The ground can be sealed, so seepage gives no reason to move the pond.
    otherwise: yes
    then: {relocate.verdict: unsuitable}
    cites: 10D/progressive-design

tables:
  - id: ladder
    says: The recommendation is the cheapest suitable option, once every cheaper one is ruled out.
    given: [natural_soil.verdict, compacted_clay.verdict, bentonite.verdict, dispersant.verdict,
            synthetic.verdict, concrete.verdict, relocate.verdict]
    gives: recommendation
    rows:
      - [suitable,   any,        any,        any,        any,        any,        any,      natural_soil]
      - [unsuitable, suitable,   any,        any,        any,        any,        any,      compacted_clay]
      - [unsuitable, unsuitable, suitable,   any,        any,        any,        any,      bentonite]
      - [unsuitable, unsuitable, unsuitable, suitable,   any,        any,        any,      dispersant]
      - [unsuitable, unsuitable, unsuitable, unsuitable, suitable,   any,        any,      synthetic]
      - [unsuitable, unsuitable, unsuitable, unsuitable, unsuitable, suitable,   any,      concrete]
      - [unsuitable, unsuitable, unsuitable, unsuitable, unsuitable, unsuitable, suitable, relocate]
    cites: 10D/progressive-design

notes:
  - id: ladder.nothing_left
    kind: warning
    says: Every option is unsuitable or ruled out. Take one off the list under limits.exclude.
    when: [limits.exclude.relocate is yes, recommendation is not given]
    cites: 10D/progressive-design
  - id: relocate.cannot_move
    kind: warning
    option: relocate
    says: The site is said to be fixed, yet nothing may be built on it. Review the options that were ruled out.
    when: ground.can_relocate is no
    cites: 10D/liner-definition
  - id: unchecked.outside_the_screen
    kind: not_checked
    says: Storage volume, embankment stability, and any setback or other state rule that no loaded pack encodes.
    cites: [10D/design-steps, 10D/when-a-liner]
