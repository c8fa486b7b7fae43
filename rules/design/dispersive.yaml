# Dispersive clay changes no verdict. It tightens the filter limit (filter-limit.yaml), and is warned of.
format: 1
topic: permeability
notes:
  - id: dispersive.clay
    for: &soils [layers, borrow]
    kind: warning
    if_open: not_checked
    urgent: yes
    bears_on: [natural_soil, compacted_clay, bentonite, dispersant]
    says: >-
      As a dispersive clay, {this} falls apart in water, and can wash out through a crack or into coarse soil. Guard it from
      inlet flow and waves. It may be tighter than its group suggests, but only a test earns credit for that.
    when: this.dispersive is yes
    cites: [TN717/II.E, NAVFAC/step-1, 10D/design-steps]
    basis: inferred
  - id: dispersive.dug_clay
    for: [compacted_clay, bentonite, dispersant]
    kind: warning
    option: this
    if_open: not_checked
    says_if_open: Soil dug for the liner could be a dispersive clay, which only a test shows (ASTM D6572 or D4647).
    urgent: yes
    says: >-
      Soil dug for the liner is a dispersive clay, which falls apart in water, and can wash out through a crack or into coarse
      soil. Guard it from inlet flow and waves. It is held to a finer filter limit.
    when: [this.soil is dug, dug.this.disperses is yes]
    cites: [TN717/II.E, NAVFAC/step-1, 10D/design-steps]
    basis: inferred
  - id: dispersive.and_high_calcium
    for: *soils
    kind: warning
    if_open: not_checked
    cross_check: yes
    says: >-
      By the answers given, {this} is both dispersive (rich in sodium) and high in calcium, which are opposite states.
      Each is taken at its worst. Check them: a dispersant does little for a clay that is dispersed already.
    when: [this.dispersive is yes, this.high_calcium is yes]
    cites: TN717/II.E
    basis: inferred
  - id: dispersive.not_known
    kind: not_checked
    says: Whether the clay is dispersive, which only a test for it shows (ASTM D6572 or D4647).
    when: >-
      any(layers.each.group is III or IV and layers.each.high_calcium is no and layers.each.dispersive is not given
          and layers.each.depth_to_top < deepest_dig)
      or (compacted_clay.soil is borrow and borrow.dispersive is not given)
    ask:
      - layers.each.dispersive where layers.each.group is III or IV and layers.each.depth_to_top < deepest_dig
      - borrow.dispersive where compacted_clay.soil is borrow
    cites: [TN717/II.E, NAVFAC/step-1]
