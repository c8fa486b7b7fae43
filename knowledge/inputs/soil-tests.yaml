# Further test results on a soil. None is needed for the screen. Only permeameter readings, a Boutwell or rough test, seams,
# and a water content or density that shows peat, change a verdict.
format: 1
inputs:
  this.sieves:
    <<: &test {for: [layers, borrow], optional: yes, left_out: untested, effort: laboratory}
    label: gradation of {this}
    type: curve
    x_measure: grain_size
    measure: percent
    domain: 0 to 100 %
    question: What share of {this} passes each sieve?
    help: Pairs of size and percent passing. The grain sizes for the USCS class and the filter check are read from them.
    how: Copy them from the sieve and hydrometer analysis, giving each sieve's opening and not its number.
    example: "0.002 mm: 4; 0.075 mm: 8; 0.425 mm: 30; 2 mm: 75; 4.75 mm: 95"
    order: 210
    cites: TN717/II.C.3
  this.d10:
    <<: &size {<<: *test, measure: grain_size, domain: 0.000001 to 500 mm, order: 212, cites: TN717/II.C.3,
               help: It stands in for the sieve curve., how: Read it from the gradation curve.}
    label: stated D10 of {this}
    question: What size do 10 % of the grains of {this} pass?
    example: 0.18 mm
  this.d30: {<<: *size, label: "stated D30 of {this}", question: "What size do 30 % of the grains of {this} pass?", example: 0.45 mm}
  this.d60: {<<: *size, label: "stated D60 of {this}", question: "What size do 60 % of the grains of {this} pass?", example: 1 mm}
  this.largest_particle:
    <<: *test
    label: largest particle in {this}
    measure: grain_size
    domain: 0.001 to 5000 mm
    question: How large are the largest stones in {this}?
    help: Large stones keep a lift from compacting evenly.
    how: Measure them in the test pit.
    example: 20 mm
    order: 214
    cites: Teagasc/liner-ranges
  this.water_content:
    <<: *test
    label: natural water content of {this}
    measure: percent
    domain: 0 to 1000 %
    question: What is the natural water content of {this}?
    help: The mass of water over the mass of dry soil.
    how: Send a sample in a sealed pail, for oven drying.
    example: 21.8 %
    columns: [moisture content, natural moisture content, nmc]
    order: 220
    cites: 10D/borrow-water
  this.optimum_water_content:
    <<: *test
    label: optimum water content of {this}
    measure: percent
    domain: 1 to 200 %
    question: What is the optimum water content of {this}?
    help: The water content at which it compacts most densely.
    how: Order a standard Proctor test (ASTM D698).
    example: 17 %
    columns: [omc, optimum moisture]
    order: 222
    cites: 10D/density-and-water
  this.maximum_dry_density:
    <<: *test
    label: maximum dry density of {this}
    measure: unit_weight
    domain: 30 to 170 pcf
    question: What is the maximum dry density of {this}?
    help: The peak of the compaction curve.
    how: Order a standard Proctor test (ASTM D698).
    example: 108.5 pcf
    columns: [mdd]
    order: 224
    cites: 10D/density-and-water
  this.specific_gravity:
    <<: *test
    label: stated specific gravity of {this}
    measure: number
    domain: 1.1 to 5
    default_note: the guidance's usual value
    question: What is the specific gravity of the solids of {this}?
    help: Without it the guidance's usual value is used.
    how: Order it with the Proctor test.
    example: "2.72"
    order: 226
    cites: 10D/borrow-water
  this.dry_density:
    <<: *test
    label: dry density in place of {this}
    measure: unit_weight
    domain: 5 to 170 pcf
    question: What is the dry density of {this} as it lies?
    help: With D10 it gives an estimate of permeability.
    how: Weigh an undisturbed core.
    example: 100 pcf
    order: 228
    cites: TN717/II.C.3.b
  this.water_temperature:
    <<: *test
    label: water temperature for {this}
    measure: temperature
    domain: 0 to 60 degC
    question: At what water temperature should the permeability of {this} be estimated?
    help: It is used only in Hazen's formula with temperature.
    how: Use the temperature of the pond or the ground water.
    example: 20 degC
    effort: desk
    order: 230
    cites: Teagasc/equation-3
  this.origin:
    <<: *test
    left_out: awaited
    label: origin of {this}
    choices: {loess: loess (wind-blown silt), alluvium: alluvium (laid by water), till: glacial till,
              limestone: weathered from limestone or dolomite, residual: weathered in place from other rock,
              other: something else}
    question: How was {this} laid down?
    help: Some deposits leak far more than their texture suggests.
    how: Look up the parent material in the soil survey.
    effort: desk
    order: 205
    cites: TN717/II.D.3
  this.permeability_method:
    <<: *test
    left_out: awaited
    label: kind of permeability test on {this}
    choices: [field, laboratory]
    question: Was the permeability of {this} measured in the field or on a core?
    help: A small core misses cracks and seams.
    how: Read the test report.
    effort: desk
    order: 206
    cites: TN717/III.A
  this.seams:
    for: layers
    label: seams of another soil in {this}
    several: highest
    type: yes_no
    optional: yes
    left_out: untested
    question: Does {this} hold seams or lenses of sand, silt or peat?
    help: Fines and PI describe the clay between the seams, and not the way that liquid would take.
    how: Look at the wall of a test pit or at an intact core.
    example: no
    if_unreadable: skip
    effort: field
    order: 207
    cites: 10D/permeability
  this.rough_permeability:
    for: layers
    label: rough test of the permeability of {this}
    several: highest
    measure: permeability
    domain: 1e-14 to 100 cm/s
    optional: yes
    left_out: untested
    question: What did a soakaway, percolation or other rough test on {this} give?
    help: Such a test can show a leak, but cannot prove a seal. So can a specimen that may have been remoulded.
    how: Read the infiltration rate from the test's record.
    example: 1.5e-5 m/s
    columns: [soakaway rate, soakaway, infiltration rate]
    if_unreadable: skip
    effort: field
    order: 207
    cites: 10D/testing
  this.estimated_permeability:
    <<: *test
    left_out: awaited
    label: published estimate of the permeability of {this}
    measure: permeability
    domain: 1e-14 to 100 cm/s
    question: What permeability does a soil survey estimate for {this}?
    help: It never counts as a test. One far above the soil group's range is warned of.
    how: Look up Ksat in the soil survey.
    example: 0.42 um/s
    columns: [survey ksat, estimated k]
    effort: desk
    order: 207
    cites: 10D/table-4
  this.boutwell_test.vertical:
    <<: &boutwell {<<: *test, for: layers, measure: permeability, domain: 1e-14 to 100 cm/s, several: highest, effort: field,
                   if_estimated: Only a test counts here. Leave it out until there is one.,
                   how: Read it from the tester's report., order: 208, cites: TN717/boutwell}
    label: vertical permeability of {this} in a Boutwell test
    question: What vertical permeability did a Boutwell (two-stage borehole) test on {this} give?
    help: It counts as a test of the soil as it lies. Enter the tester's result; the readings are not worked here.
    example: 3e-7 cm/s
  this.boutwell_test.horizontal:
    <<: *boutwell
    label: horizontal permeability of {this} in a Boutwell test
    question: What horizontal permeability did the Boutwell test on {this} give?
    help: A high one shows that liquid can leave sideways, and is warned of.
    example: 2e-6 cm/s

  this.constant_head.volume:
    <<: &reading {<<: *test, how: Copy it from the laboratory's data sheet., order: 240, cites: TN717/III.A,
                  help: "One reading of a permeameter test on an undisturbed specimen. For a remoulded one, give compacted_permeability."}
    label: water collected from {this}
    measure: small_volume
    domain: 0.001 to 1e6 mL
    question: How much water passed through {this} in the constant-head test?
    example: 250 mL
  this.constant_head.time:
    <<: &time {<<: *reading, measure: short_time, domain: 0.0001 to 10000 hour, example: 24 hour}
    label: time of the constant-head test on {this}
    question: How long did the constant-head test on {this} run?
  this.constant_head.head:
    <<: &length {<<: *reading, measure: small_length, domain: 0.1 to 5000 cm}
    label: constant head on {this}
    question: What head was held across the specimen of {this}?
    example: 50 cm
  this.constant_head.length:
    {<<: *length, label: "constant-head specimen length for {this}", question: "How long was the specimen of {this}?", example: 10 cm}
  this.constant_head.specimen_area:
    <<: &area {<<: *reading, measure: small_area, domain: 0.001 to 10000 cm^2, example: 80 cm^2}
    label: constant-head specimen area for {this}
    question: What was the cross-section of the specimen of {this}?
  this.falling_head.start_head:
    {<<: *length, label: "starting head on {this}", question: "What was the head on {this} at the start of the falling-head test?", example: 150 cm}
  this.falling_head.end_head:
    {<<: *length, label: "final head on {this}", question: "What was the head on {this} at the end of the falling-head test?", example: 120 cm}
  this.falling_head.time:
    {<<: *time, label: "time of the falling-head test on {this}", question: "How long did the falling-head test on {this} run?"}
  this.falling_head.length:
    {<<: *length, label: "falling-head specimen length for {this}", question: "How long was the specimen of {this}?", example: 10 cm}
  this.falling_head.specimen_area:
    {<<: *area, label: "falling-head specimen area for {this}", question: "What was the cross-section of the specimen of {this}?"}
  this.falling_head.standpipe_area:
    {<<: *area, label: "standpipe area for {this}", question: "What was the cross-section of the standpipe above {this}?", example: 0.5 cm^2}
