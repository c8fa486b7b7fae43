# Only suitable options are priced, and only from table 10D-1 or the user's own prices.
format: 1
topic: cost
parameters:
  lowest_fill_price: {label: lowest dated price of fill, value: 3 USD/yd^3, measure: price_per_volume, cites: 10D/table-1}
  highest_fill_price: {label: highest dated price of fill, value: 5 USD/yd^3, measure: price_per_volume, cites: 10D/table-1}
facts:
  cost.fill_price: {label: price of fill used, measure: price_per_volume, optional: yes}
  cost.this:
    for: [compacted_clay, bentonite, dispersant, synthetic, concrete]
    label: cost of the {this}
    measure: money
    optional: yes
    figure: yes
  cost.recommended: {label: cost of the recommendation, measure: money, optional: yes}
quantities:
  cost.earthwork.this:
    for: [bentonite, dispersant]
    label: earthwork alone for the {this}
    measure: money
    figure: yes
    says: A treated liner takes the same earthwork as a clay one, and any cover, before its additive.
    when: this.verdict is suitable
    is: this.earthwork * cost.fill_price
    cites: 10D/table-1
  bentonite.earthwork:
    label: fill for the bentonite liner and its cover
    measure: fill_volume
    says: The cover is placed and rolled like the liner.
    is: bentonite.fill + bentonite.cover_fill
    cites: 10D/example-5
  dispersant.earthwork:
    label: fill for the treated liner
    measure: fill_volume
    says: A liner treated with a dispersant has no cover counted.
    is: dispersant.fill
    cites: 10D/table-1
rules:
  - id: fill_price.stated
    says: The user's price of fill is used.
    when: prices.fill is given
    then: {cost.fill_price: prices.fill}
    cites: 10D/progressive-design
  - id: fill_price.dated
    says: Without one, the guidance's dated range is used. It is in dollars, and is never set against another currency.
    otherwise: yes
    when: prices.other_currency is not given
    then: {cost.fill_price: lowest_fill_price to highest_fill_price}
    cites: 10D/table-1
  - id: cost.of_clay
    says: A clay liner costs its volume of fill.
    when: compacted_clay.verdict is suitable
    then: {cost.compacted_clay: compacted_clay.fill * cost.fill_price}
    cites: 10D/table-1
  - id: cost.of_bentonite
    says: A bentonite liner costs its earthwork and its bentonite.
    then: {cost.bentonite: cost.earthwork.bentonite + bentonite.total * prices.bentonite}
    cites: 10D/progressive-design
  - id: cost.of_dispersant
    says: A dispersant-treated liner costs its earthwork and its soda ash.
    then: {cost.dispersant: cost.earthwork.dispersant + dispersant.soda_ash_total * prices.soda_ash}
    cites: 10D/progressive-design
  - id: cost.by_area
    for: [synthetic, concrete]
    says: A {this} costs its area times the user's price.
    when: this.verdict is suitable
    then: {cost.this: pond.lined_area * prices.this}
    cites: 10D/progressive-design
tables:
  - id: cost_of_recommendation
    says: Other options are compared with the cost of the recommended one, which is at least its earthwork.
    given: recommendation
    gives: cost.recommended
    rows:
      - [compacted_clay, cost.compacted_clay]
      - [bentonite, "greatest(cost.bentonite, cost.earthwork.bentonite)"]
      - [dispersant, "greatest(cost.dispersant, cost.earthwork.dispersant)"]
      - [synthetic, cost.synthetic]
    cites: 10D/progressive-design
notes:
  - id: cost.later_rung_is_cheaper
    for: [bentonite, dispersant, synthetic, concrete]
    kind: warning
    says: At these prices the {this} ({cost.this}) is cheaper than the recommendation, and is suitable too.
    says_if_open: The {this} may cost less than the recommendation.
    when: cost.this < cost.recommended
    if_open: not_checked
    cites: 10D/progressive-design
  - id: cost.dated
    kind: advice
    says: >-
      Fill is priced at {lowest_fill_price} to {highest_fill_price}, from an undated table. These prices are old:
      give your own before comparing options.
    specifies: quantities
    when:
      - prices.fill is not given
      - greatest(cost.compacted_clay, cost.earthwork.bentonite, cost.earthwork.dispersant) > 0 USD
    cites: 10D/table-1
  - id: cost.of_fill_not_quoted
    kind: not_checked
    says: The cost of fill at today's prices.
    when: [pond.lined_area is given, liner.is_earthen is yes, prices.fill is not given]
    ask: prices.fill
    cites: 10D/progressive-design
  - id: cost.of_bentonite_not_quoted
    kind: not_checked
    says: The cost of the bentonite.
    when: [cost.earthwork.bentonite is given, prices.bentonite is not given]
    ask: prices.bentonite
    cites: 10D/progressive-design
  - id: cost.of_soda_ash_not_quoted
    kind: not_checked
    says: The cost of the soda ash.
    when: [cost.earthwork.dispersant is given, prices.soda_ash is not given]
    ask: prices.soda_ash
    cites: 10D/progressive-design
  - id: cost.by_area_not_quoted
    for: [synthetic, concrete]
    kind: not_checked
    says: The cost of a {this}.
    when: [pond.lined_area is given, this.verdict is suitable, prices.this is not given]
    ask: prices.this
    cites: 10D/progressive-design
