# The limit, and the credit for manure sealing.
format: 1
site:
  pond: {liquid_depth: 10 ft}
  waste: {animal: dairy}
  ground: {bedrock: sound, depth_to_bedrock: 30 ft, sensitive_aquifer: no, permeable_sides: no}
  layers:
    - {thickness: 4 ft, fines: 65 %, plasticity_index: 18, clay: 25 %, high_calcium: no, blocky: no}
  borrow: none
cases:
  - name: Clay for pig manure
    set: {waste.animal: swine}
    vary: layers.0.clay
    watch: manure_sealing.eligible
    try: [[14.9 %, no], [15 %, yes], [15.1 %, yes], ["", undetermined]]
  - name: Clay for cattle manure
    vary: layers.0.clay
    watch: manure_sealing.eligible
    try: [[4.9 %, no], [5 %, yes], [5.1 %, yes]]
  - name: Which animals seal a soil of 10 % clay
    set: {layers.0.clay: 10 %}
    vary: waste.animal
    watch: manure_sealing.eligible
    try: [[dairy, beef, sheep, goat, yes], [swine, poultry, horse, none, no]]
  - name: Which animals seal a soil of 25 % clay
    vary: waste.animal
    watch: manure_sealing.eligible
    try: [[horse, poultry, yes], [none, no]]
  - name: Group I never seals
    set: {layers.0.fines: 18 %, layers.0.clay: 16 %, layers.0.plasticity_index: 3}
    vary: waste.animal
    watch: manure_sealing.eligible
    try: [[dairy, swine, no]]
  - name: The default limit takes no credit
    set: {limits.manure_sealing_credit: yes}
    expect: {limit.specific_discharge: 5000 gal/acre/day, note.limit.credit_not_taken: yes,
             note.limit.default_without_sealing: no, note.limit.sealing_not_known: no}
  - name: A stated limit takes the credit only when asked
    set: {limits.specific_discharge: 1/8 in/day}
    vary: limits.manure_sealing_credit
    watch: limit.specific_discharge
    expect: {note.limit.credit_not_taken: no, note.limit.default_without_sealing: no, note.limit.sealing_not_known: no}
    try: [[yes, 1.25 in/day], [no, "", 0.125 in/day]]
  - name: No credit for a soil that does not seal
    set: {limits.specific_discharge: 1/8 in/day, limits.manure_sealing_credit: yes, layers.0.clay: 4 %}
    expect: {limit.specific_discharge: 3394 gal/acre/day, note.limit.credit_not_taken: yes}
  - name: The default limit without sealing is warned of
    set: {waste.animal: none}
    expect: {note.limit.default_without_sealing: yes}
  - name: The default limit with sealing unknown
    set: {layers.0.clay: ""}
    expect: {note.limit.sealing_not_known: yes, recommendation: natural_soil}
  - name: A liner of borrow is judged by the borrow's clay
    set:
      layers.0: {thickness: 4 ft, fines: 10 %, plasticity_index: NP, clay: 2 %}
      borrow: {fines: 60 %, plasticity_index: 20, high_calcium: no}
      limits: {specific_discharge: 1/56 in/day, manure_sealing_credit: yes}
    vary: borrow.clay
    watch: compacted_clay.seepage_limit
    expect: {manure_sealing.eligible: no, limit.specific_discharge: 485 gal/acre/day}
    try: [[4 %, 485 gal/acre/day], [25 %, 4850 gal/acre/day]]
  - name: A borrow that will not seal, under the default limit
    set: {layers.0.high_calcium: yes, borrow: {fines: 60 %, plasticity_index: 20, high_calcium: no}}
    vary: borrow.clay
    watch: note.limit.default_without_sealing_of_borrow
    try: [[4 %, yes], [25 %, no]]
  - name: The borrow's sealing is no concern where it is not used
    set: {layers.0.clay: 4 %, limits.specific_discharge: 1/8 in/day}
    expect: {note.limit.default_without_sealing_of_borrow: no}
  - name: The stricter of two limits applies
    suppose: {jurisdiction.specific_discharge: 1000 gal/acre/day}
    vary: limits.specific_discharge
    watch: limit.specific_discharge
    try: [[900 gal/acre/day, 900 gal/acre/day], [1100 gal/acre/day, "", 1000 gal/acre/day]]
  - name: A jurisdiction's limit takes no credit unless its pack allows it
    suppose: {jurisdiction.specific_discharge: 1000 gal/acre/day}
    set: {limits.manure_sealing_credit: yes}
    expect: {limit.specific_discharge: 1000 gal/acre/day}
  - name: Where the pack allows it, the credit must still be asked for
    suppose: {jurisdiction.specific_discharge: 1000 gal/acre/day, jurisdiction.allows_sealing_credit: yes}
    vary: limits.manure_sealing_credit
    watch: limit.specific_discharge
    try: [[yes, 10000 gal/acre/day], [no, 1000 gal/acre/day]]
  - name: A pack that refuses the credit on its own limit keeps that limit
    suppose: {jurisdiction.specific_discharge: 1000 gal/acre/day, jurisdiction.allows_sealing_credit: no}
    expect: {jurisdiction.credited_discharge: 1000 gal/acre/day, jurisdiction.bars_sealing_credit: no value}
  - name: A pack with no limit of its own refuses the credit for all packs
    suppose: {jurisdiction.allows_sealing_credit: no}
    set: {limits.manure_sealing_credit: yes}
    expect: {jurisdiction.bars_sealing_credit: yes, limit.specific_discharge: 5000 gal/acre/day}
  - name: The default limit takes no credit when it is typed, within 1 %
    set: {limits.manure_sealing_credit: yes}
    vary: limits.specific_discharge
    watch: limit.specific_discharge
    try: [[4949 gal/acre/day, 49490 gal/acre/day], [4950 gal/acre/day, 4950 gal/acre/day],
          [5050 gal/acre/day, 5050 gal/acre/day], [5051 gal/acre/day, 50510 gal/acre/day]]
  - name: The typed default is warned of like the other
    set: {limits.specific_discharge: 5000 gal/acre/day, limits.manure_sealing_credit: yes}
    vary: layers.0.clay
    watch: note.limit.default_without_sealing
    expect: {note.limit.credit_not_taken: yes}
    try: [[4 %, yes], [25 %, never]]
  - name: Natural soil takes the credit only if the top 2 ft all seal
    set: &over_silt
      limits: {specific_discharge: 1/8 in/day, manure_sealing_credit: yes}
      layers.1: {thickness: 9 ft, fines: 28 %, plasticity_index: NP, clay: 4 %}
    vary: layers.0.thickness
    watch: limit.specific_discharge
    expect: {manure_sealing.eligible: yes, bentonite.seepage_limit: 0.125 in/day, compacted_clay.seepage_limit: 1.25 in/day}
    try: [[1.99 ft, 0.125 in/day], [2 ft, 1.25 in/day]]
  - name: And it is said when it does not
    set: *over_silt
    vary: layers.0.thickness
    watch: note.limit.credit_not_taken
    try: [[1.99 ft, yes], [2 ft, never]]
  - name: A site's own limit above the default is warned of
    vary: limits.specific_discharge
    watch: note.limit.stated_above_default
    try: [["", 1/8 in/day, 5000 gal/acre/day, 5040 gal/acre/day, never], [5060 gal/acre/day, 10 in/day, yes]]
  - name: A credited limit above the default is warned of
    set: {limits.manure_sealing_credit: yes}
    vary: limits.specific_discharge
    watch: note.limit.credit_above_default
    try: [[500 gal/acre/day, 5000 gal/acre/day, never], [501 gal/acre/day, yes]]
  - name: So is the borrow's
    set: {limits.specific_discharge: 1/8 in/day, layers.0.clay: 4 %, borrow: {fines: 60 %, plasticity_index: 20, clay: 25 %}}
    vary: limits.manure_sealing_credit
    watch: note.limit.credit_above_default
    try: [[yes, yes], [no, never]]
  - name: A liner of a lower layer that will not seal
    set: {layers.0.thickness: 1 ft, layers.1: {thickness: 9 ft, fines: 3 %, plasticity_index: NP, clay: 1 %}}
    vary: limits.specific_discharge
    watch: note.limit.default_without_sealing_of_borrow
    try: [["", 5000 gal/acre/day, yes], [1/8 in/day, never]]
  - name: A pack's limit above the default is warned of, unless the site's own is stricter
    suppose: {jurisdiction.specific_discharge: 5010 gal/acre/day}
    vary: limits.specific_discharge
    watch: note.limit.pack_above_default
    try: [["", 5020 gal/acre/day, yes], [5010 gal/acre/day, 5000 gal/acre/day, never]]
  - name: A pack's limit at the default is not
    suppose: {jurisdiction.specific_discharge: 5000 gal/acre/day}
    expect: {note.limit.pack_above_default: never}
