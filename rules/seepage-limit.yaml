format: 1
topic: limit
facts:
  # A jurisdiction's pack concludes these five. The national rules only read them.
  jurisdiction.specific_discharge:
    label: jurisdiction's seepage limit
    measure: seepage
    round: down
    optional: yes
    combines: {takes: least, says: "Of several packs' seepage limits, the lowest applies.", cites: 10D/design-steps}
  jurisdiction.allows_sealing_credit:
    label: the jurisdiction allows a sealing credit
    type: yes_no
    optional: yes
    combines: {takes: yes, says: One pack may allow the credit on its own limit., cites: 10D/design-steps}
  jurisdiction.requires_liner:
    label: the jurisdiction demands a liner
    type: yes_no
    optional: yes
    combines: {takes: yes, says: A liner is needed if any pack demands one., cites: 10D/design-steps}
  jurisdiction.maximum_permeability:
    label: jurisdiction's highest liner permeability
    measure: permeability
    round: down
    optional: yes
    combines: {takes: least, says: "Of several packs' permeabilities, the lowest applies.", cites: 10D/design-steps}
  jurisdiction.minimum_thickness:
    label: jurisdiction's least liner thickness
    measure: thickness
    optional: yes
    combines: {takes: greatest, says: "Of several packs' thicknesses, the greatest applies.", cites: 10D/design-steps}

  # The rules below work these two out for each pack by itself, so that one pack's credit never loosens another's limit.
  jurisdiction.credited_discharge:
    label: jurisdiction's seepage limit where sealing is credited
    measure: seepage
    round: down
    optional: yes
    combines: {takes: least, says: "The lowest limit applies, each after its own pack's credit.", cites: 10D/design-steps}
  jurisdiction.bars_sealing_credit:
    label: the jurisdiction forbids a sealing credit
    type: yes_no
    optional: yes
    combines: {takes: yes, says: One pack is enough to forbid the credit., cites: 10D/design-steps}

  waste.digestion: {label: kind of animal, choices: [ruminant, monogastric, none]}
  this.seals: {for: [layers, borrow], label: "manure can seal {this}", type: yes_no}
  manure_sealing.eligible: {label: manure sealing can be counted on, type: yes_no, figure: yes}
  this.site_limit: {for: [layers, borrow], label: "site's limit on {this}", measure: seepage, round: down, optional: yes}
  this.legal_limit: {for: [layers, borrow], label: "jurisdiction's limit on {this}", measure: seepage, round: down, optional: yes}
  this.seepage_limit:
    for: [layers, borrow]
    label: seepage limit on {this}
    measure: seepage
    round: down
    domain: 0.001 to 1e9 gal/acre/day
  limit.stated: {label: site or jurisdiction states a limit, type: yes_no}
  limit.is_the_default: {label: the stated limit is the guidance's own, type: yes_no}

quantities:
  limit.specific_discharge:
    label: seepage limit
    measure: seepage
    round: down
    figure: yes
    says: Natural soil takes a sealing credit only if all the soil near the floor earns it.
    is: least(layers.each.seepage_limit where layers.each.depth_to_top < sealing_depth)
    cites: [10D/design-steps, 10D/summary]
    basis: assumed

tables:
  - id: digestion
    says: Cattle, sheep and goats are ruminants; pigs and poultry are monogastric.
    given: waste.animal
    gives: waste.digestion
    rows:
      - [dairy or beef or sheep or goat, ruminant]
      - [swine or poultry, monogastric]
      - {cells: [horse, monogastric], says: Horses are counted as monogastric., basis: assumed}
      - {cells: [none, none], says: The pond holds no manure.}
    cites: [10D/summary, 10D/introduction]

rules:
  - id: manure_sealing.monogastric
    for: [layers, borrow]
    says: Pig and poultry manure seals a soil only if the soil holds enough clay.
    when:
      - waste.digestion is monogastric
      - this.clay >= sealing_clay_monogastric
      - this.group is not I
    then: {this.seals: yes}
    cites: [10D/summary, 10D/when-a-liner]
  - id: manure_sealing.ruminant
    for: [layers, borrow]
    says: Ruminant manure seals a soil that holds a little clay.
    when:
      - waste.digestion is ruminant
      - this.clay >= sealing_clay_ruminant
      - this.group is not I
    then: {this.seals: yes}
    cites: [10D/summary, 10D/when-a-liner]
  - id: manure_sealing.none
    for: [layers, borrow]
    says: Sealing needs manure and enough clay, and is never counted on in group I.
    otherwise: yes
    then: {this.seals: no}
    cites: [10D/summary, 10D/introduction]
  - id: manure_sealing.at_grade
    says: The site's eligibility for sealing is that of the soil at the pond floor.
    then: {manure_sealing.eligible: soil.seals}
    cites: 10D/summary

  - id: limit.typed_default
    says: The guidance's own limit already counts on sealing, and takes no credit even when it is typed in.
    # A pack that lowers the default must not thereby give the printed figure a credit.
    when:
      - limits.specific_discharge >= least(default_seepage_limit * (100 % - default_limit_slack),
                                           printed_seepage_limit * (100 % - default_limit_slack))
      - limits.specific_discharge <= greatest(default_seepage_limit * (100 % + default_limit_slack),
                                              printed_seepage_limit * (100 % + default_limit_slack))
    then: {limit.is_the_default: yes}
    cites: 10D/example-3
  - id: limit.not_typed_default
    says: Any other stated limit may take the credit.
    otherwise: yes
    then: {limit.is_the_default: no}
    cites: 10D/example-2
  - id: site_limit.with_credit
    for: [layers, borrow]
    says: Where sealing is credited, a new pond may seep {sealing_factor} times the site's stated limit.
    when:
      - limits.specific_discharge is given
      - limit.is_the_default is no
      - limits.manure_sealing_credit is yes
      - this.seals is yes
    then: {this.site_limit: limits.specific_discharge * sealing_factor}
    cites: 10D/example-2
  - id: site_limit.as_stated
    for: [layers, borrow]
    says: Without a sealing credit the site's limit stands as stated.
    otherwise: yes
    when: limits.specific_discharge is given
    then: {this.site_limit: limits.specific_discharge}
    cites: 10D/design-steps
  - id: credited_discharge.allowed
    says: A pack that allows the sealing credit lets a new pond seep {sealing_factor} times that pack's limit.
    when: jurisdiction.allows_sealing_credit is yes
    then: {jurisdiction.credited_discharge: jurisdiction.specific_discharge * sealing_factor}
    cites: [10D/discharge-definition, 10D/example-2]
  - id: credited_discharge.not_allowed
    says: Any other pack's limit takes no credit.
    otherwise: yes
    then: {jurisdiction.credited_discharge: jurisdiction.specific_discharge}
    cites: 10D/design-steps
  - id: credited_discharge.barred
    says: A pack that refuses the credit, and has no limit of its own, refuses it on the limits of the other packs.
    when: [jurisdiction.allows_sealing_credit is no, not jurisdiction.specific_discharge >= 0 gal/acre/day]
    then: {jurisdiction.bars_sealing_credit: yes}
    cites: 10D/design-steps
    basis: assumed
  - id: legal_limit.with_credit
    for: [layers, borrow]
    says: A jurisdiction's limit takes the sealing credit only if the jurisdiction allows it.
    when:
      - jurisdiction.allows_sealing_credit is yes and not jurisdiction.bars_sealing_credit is yes
      - limits.manure_sealing_credit is yes
      - this.seals is yes
    then: {this.legal_limit: jurisdiction.credited_discharge}
    cites: [10D/discharge-definition, 10D/example-2]
  - id: legal_limit.as_stated
    for: [layers, borrow]
    says: A jurisdiction's limit stands as stated.
    otherwise: yes
    then: {this.legal_limit: jurisdiction.specific_discharge}
    cites: 10D/design-steps

  - id: limit.is_stated
    says: The site or its jurisdiction states a seepage limit.
    # A comparison stays open while a pack's limit waits for an answer, where 'is given' would fail.
    when: limits.specific_discharge is given or jurisdiction.specific_discharge >= 0 gal/acre/day
    then: {limit.stated: yes}
    cites: 10D/design-steps
  - id: limit.is_not_stated
    says: Neither the site nor its jurisdiction states a seepage limit.
    otherwise: yes
    then: {limit.stated: no}
    cites: 10D/design-steps
  - id: limit.stricter
    for: [layers, borrow]
    says: The stricter of the site's and the jurisdiction's limits applies.
    when: limit.stated is yes
    # The last term is never under a stated limit. It bounds the answer while it is open whether a pack's limit applies.
    then:
      this.seepage_limit: least(this.site_limit, this.legal_limit, greatest(this.site_limit, this.legal_limit, default_seepage_limit))
    cites: 10D/design-steps
  - id: limit.default
    for: [layers, borrow]
    says: With no stated limit the guidance's own applies. It already counts on sealing, so it takes no credit.
    when: limit.stated is no
    then: {this.seepage_limit: default_seepage_limit}
    cites: [10D/design-steps, 10D/example-3]

notes:
  - id: limit.default_without_sealing
    kind: warning
    says: >-
      The default limit of {default_seepage_limit} counts on manure sealing, and this waste will not
      seal the soil at the floor. Consider stating a stricter limit.
    bears_on: [natural_soil, compacted_clay, bentonite, dispersant]
    when:
      - limit.stated is no or limit.is_the_default is yes
      - soil.seals is no
    if_open: not_checked
    cites: [10D/example-3, 10D/summary]
  - id: limit.default_without_sealing_of_borrow
    for: [compacted_clay, bentonite, dispersant]
    kind: warning
    option: this
    if_open: not_checked
    says: >-
      The default limit of {default_seepage_limit} counts on manure sealing, which the soil of this liner
      will not get. Consider stating a stricter limit.
    when:
      - limit.stated is no or limit.is_the_default is yes
      - soil.seals is yes
      - (this.soil is borrow and borrow.seals is no) or any(layers.each.this.used is yes and layers.each.seals is no)
    cites: [10D/example-3, 10D/summary]
  - id: limit.sealing_not_known
    kind: not_checked
    says: Whether manure will seal this soil, as the default limit assumes, is not known.
    when:
      - limit.stated is no
      - soil.seals is open
    ask: [waste.animal, soil.clay]
    cites: [10D/example-3, 10D/summary]
  - id: limit.credit_not_taken
    kind: warning
    says: >-
      The sealing credit was asked for but not taken on the natural soil. It needs a stated limit other than
      {default_seepage_limit}, and soil that seals through the top {sealing_depth}.
    bears_on: [natural_soil, compacted_clay, bentonite, dispersant]
    when:
      - limits.manure_sealing_credit is yes
      - limit.stated is no or limit.is_the_default is yes
        or any(layers.each.seals is no and layers.each.depth_to_top < sealing_depth)
    cites: [10D/example-3, 10D/summary]
  - id: limit.stated_above_default
    kind: warning
    urgent: yes
    says: >-
      The seepage limit of {limits.specific_discharge} is this site's own, and is looser than the guidance's
      {default_seepage_limit}. Confirm that the regulator allows it.
    says_if_open: The site's own seepage limit may be looser than the guidance's. Confirm that the regulator allows it.
    bears_on: [natural_soil, compacted_clay, bentonite, dispersant]
    when:
      - limit.is_the_default is no
      - least(limits.specific_discharge, limit.specific_discharge) > default_seepage_limit
      - limits.specific_discharge is given
    cites: 10D/design-steps
    basis: assumed
  - id: limit.pack_above_default
    kind: warning
    urgent: yes
    says: >-
      The seepage limit of {jurisdiction.specific_discharge} is set by a rule pack, and is looser than the guidance's
      {default_seepage_limit}. Confirm that the regulator allows it.
    says_if_open: A rule pack's seepage limit may be looser than the guidance's. Confirm that the regulator allows it.
    bears_on: [natural_soil, compacted_clay, bentonite, dispersant]
    when:
      - jurisdiction.specific_discharge > default_seepage_limit
      - not limits.specific_discharge <= jurisdiction.specific_discharge
    cites: 10D/design-steps
    basis: assumed
  - id: limit.credit_above_default
    kind: warning
    urgent: yes
    says: >-
      With the sealing credit a new pond may seep more than {default_seepage_limit}, the most that the guidance has
      seen do no harm to ground water. Confirm that the regulator allows it.
    bears_on: [natural_soil, compacted_clay, bentonite, dispersant]
    when:
      - limits.manure_sealing_credit is yes
      - >-
        any(layers.each.seepage_limit > greatest(default_seepage_limit, least(limits.specific_discharge, jurisdiction.specific_discharge)))
        or (borrow.available is yes
            and borrow.seepage_limit > greatest(default_seepage_limit, least(limits.specific_discharge, jurisdiction.specific_discharge)))
    cites: [10D/design-steps, 10D/example-2]
