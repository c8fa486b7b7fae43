# Construction, prices and the slurry. None is needed for the screen, and none changes a verdict.
format: 1
inputs:
  construction.saturated_unit_weight:
    label: saturated unit weight of the liner or floor
    measure: unit_weight
    domain: 65 to 180 pcf
    optional: yes
    left_out: awaited
    question: What does the compacted liner, or the natural floor if there is no liner, weigh when saturated?
    help: Its weight is all that holds it down against ground water.
    how: Ask the laboratory for it with the Proctor test.
    example: 125 pcf
    effort: laboratory
    order: 300
    cites: 10D/uplift
  construction.porosity:
    label: stated porosity
    measure: percent
    domain: 1 to 95 %
    optional: yes
    default_note: the usual range for a compacted liner
    question: What is the porosity of the soil that holds the liquid?
    help: It turns seepage into a velocity and a travel time.
    how: Ask the laboratory for it with the permeability test.
    example: 40 %
    effort: laboratory
    order: 302
    cites: 10D/discharge-definition
  construction.freezing:
    label: the liner may freeze
    type: yes_no
    optional: yes
    question: Could the liner lie exposed in freezing weather?
    help: Frost damages a soil liner for good.
    how: Consider the winter after building, and the slopes of a pond that is drawn down.
    order: 304
    cites: 10D/freeze-and-dry
  construction.bentonite.kind:
    <<: &bentonite {optional: yes, how: Ask the supplier for the product's data sheet., order: 310, cites: 10D/bentonite-quality}
    label: kind of bentonite
    choices: [sodium, calcium]
    question: Is the bentonite a sodium or a calcium type?
    help: Only sodium bentonite swells enough.
  construction.bentonite.grind:
    <<: *bentonite
    label: grind of the bentonite
    choices: [fine, coarse]
    question: Is the bentonite finely or coarsely ground?
    help: The published rates assume a fine powder.
  construction.bentonite.free_swell:
    <<: *bentonite
    label: free swell of the bentonite
    measure: small_volume
    domain: 0.1 to 100 mL
    question: What volume do 2 g of the bentonite swell to in 24 hours?
    help: It shows how active the bentonite is.
    example: 24 mL
  construction.bentonite.liquid_limit:
    <<: &limit {<<: *bentonite, measure: plasticity, domain: 1 to 1500, help: It is the other way to show that the bentonite is active.}
    label: liquid limit of the bentonite
    question: What is the liquid limit of the bentonite?
    example: "650"
  construction.bentonite.plasticity_index:
    {<<: *limit, label: PI of the bentonite, question: "What is the plasticity index of the bentonite?", example: "590"}

  # The examples show the form of an answer. They are not prices.
  prices.fill:
    <<: &price {optional: yes, how: Get a quotation. Give all prices in one currency., order: 400, cites: 10D/progressive-design}
    label: price of compacted fill
    measure: price_per_volume
    domain: 0.0001 to 1e9 USD/yd^3
    default_note: the dated range of table 10D-1, if the other prices are in dollars
    question: What does compacted fill cost?
    help: Dug, hauled, placed and rolled. Without it the guidance's dated range is used.
    example: 4 USD/yd^3
  prices.bentonite:
    <<: &additive {<<: *price, measure: price_per_mass, domain: 0.0001 to 1e10 USD/ton, example: 100 USD/ton,
                   help: Delivered and mixed in. No price is assumed without it.}
    label: price of bentonite
    question: What does bentonite cost?
  prices.soda_ash: {<<: *additive, label: price of soda ash, question: "What does soda ash cost?"}
  prices.synthetic:
    <<: &lining {<<: *price, measure: price_per_area, domain: 0.00001 to 1e8 USD/ft^2, example: 1 USD/ft^2,
                 help: Installed. No price is assumed without it.}
    label: price of a synthetic liner
    question: What does a synthetic liner cost?
  prices.concrete: {<<: *lining, label: price of a concrete liner, question: "What does a concrete liner cost?"}
  prices.other_currency:
    <<: *price
    label: the prices are not in US dollars
    type: yes_no
    left_out: untested
    stage: worked_out
    question: Are the prices in a currency other than US dollars?
    help: It is read from the prices.

  # The examples are those of the Teagasc report's diluted cattle slurry.
  slurry.specific_resistance:
    <<: &slurry {optional: yes, effort: laboratory, order: 500, cites: Teagasc/model,
                 how: Order a test of specific resistance to filtration on the slurry.}
    label: specific resistance of the slurry cake
    measure: specific_resistance
    domain: 1e8 to 1e19 m/kg
    question: What is the slurry's specific resistance to filtration?
    help: How hard it is to push water through its settled solids.
    example: 2.34e15 m/kg
  slurry.solids:
    {<<: *slurry, label: solids in the slurry, measure: density, domain: 0.01 to 500 kg/m^3,
     question: "How much solid matter does the slurry hold?", help: The dry mass in a volume of slurry., example: 11.59 kg/m^3}
  slurry.viscosity:
    {<<: *slurry, label: viscosity of the slurry, measure: viscosity, domain: 0.0001 to 10 Pa*s,
     question: "What is the viscosity of the slurry's liquid?", help: The dynamic viscosity of the filtrate., example: 0.0011 Pa*s}
  slurry.density:
    {<<: *slurry, label: density of the slurry, measure: density, domain: 900 to 1500 kg/m^3,
     question: "What is the density of the slurry?", help: It turns depth into pressure., example: 1000 kg/m^3}
  slurry.time:
    label: time since filling
    measure: time
    domain: 0.01 to 20000 day
    default: 365 day
    question: How long after filling should the seal be judged?
    help: The plot of seepage runs to this time.
    how: Use the time between emptyings, since agitation breaks the cake.
    example: 180 day
    order: 505
    cites: Teagasc/worked-example

  water_balance.level_drop:
    <<: &balance {optional: yes, effort: field, order: 520, cites: Teagasc/experiment-4, measure: thickness,
                  domain: 0 to 200 in, how: "Read a gauge in the pond, a rain gauge and a class A pan over the same days."}
    label: fall in level
    domain: -200 to 200 in
    question: How far did the level of the existing pond fall?
    help: Over a time with no inflow or pumping. A rise is negative.
    example: 60 mm
  water_balance.rainfall:
    {<<: *balance, label: rainfall, question: "How much rain fell in that time?", help: Rain hides seepage., example: 20 mm}
  water_balance.pan_evaporation:
    {<<: *balance, label: pan evaporation, question: "How much evaporated from the pan in that time?",
     help: It is scaled down for a large pond., example: 80 mm}
  water_balance.time:
    {<<: *balance, label: length of the balance, measure: time, domain: 0.1 to 4000 day,
     question: "How long was that time?", help: A longer time gives a surer figure., example: 30 day}
