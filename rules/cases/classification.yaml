# Gradation, the USCS class, and criteria from outside the guidance.
format: 1
site:
  layers: [{fines: 65 %, liquid_limit: 38, plasticity_index: 18, gravel: 0 %}]
cases:
  # On log size, D30 is 0.1 × 10^(20/50) mm, and 0.075 mm passes 1 + 9 × log10(7.5) %.
  - name: Sizes are read from the sieve curve
    set: {layers.0.sieves: "0.01 mm: 1; 0.1 mm: 10; 1 mm: 60; 10 mm: 100", layers.0.fines: 9 %}
    expect: {soil.size_10: 0.1 mm, soil.size_30: 0.2512 mm, soil.size_60: 1 mm, soil.uniformity: 10, soil.curvature: 0.631,
             soil.fines_by_sieves: 8.876 %, note.gradation.falling_curve: no, note.classification.not_made: no,
             note.uscs.needs_grading: no}
  - name: Stated sizes (Teagasc table 5, Grange)
    set: {layers.0.d10: 0.001 mm, layers.0.d30: 0.012 mm, layers.0.d60: 0.7 mm}
    expect: {soil.uniformity: 700, soil.curvature: 0.206, note.gradation.fines_disagree: no, note.gradation.falling_curve: no}
  - name: Nothing is read beyond the sieves
    set: {layers.0.sieves: "0.075 mm: 65; 2 mm: 100"}
    expect: {soil.size_10: no value, soil.uniformity: no value, soil.curvature: no value}
  - name: A curve that falls is not used
    set: {layers.0.sieves: "0.075 mm: 65; 2 mm: 40"}
    expect: {note.gradation.falling_curve: yes, soil.size_60: no value}
  - name: The curve against the stated fines
    set: {layers.0.sieves: "0.075 mm: 65; 2 mm: 100"}
    vary: layers.0.fines
    watch: note.gradation.fines_disagree
    try: [[61.9 %, yes], [62 %, 68 %, no], [68.1 %, yes]]
  - name: A curve within the range of the symbol agrees with it
    set: {layers.0: {uscs: SP, sieves: "0.075 mm: 4; 2 mm: 100"}}
    expect: {note.gradation.fines_disagree: never}
  - name: Indices (Teagasc tables 7 and 19, Carlow)
    set: {layers.0: {liquid_limit: 34, plastic_limit: 18, clay: 22 %, water_content: 20 %}}
    expect: {soil.activity: 0.7273, soil.liquidity: 0.125, soil.consistency: 0.875}
  - name: No indices without their tests
    set: {layers.0.liquid_limit: ""}
    expect: {soil.activity: no value, soil.liquidity: no value, soil.consistency: no value, soil.uscs: no value,
             note.classification.not_made: yes, soil.meets_benson: no value, soil.meets_irish: no value, soil.meets_uk: no value,
             note.benson.advice: no, note.irish.advice: no, note.uk.advice: no, note.uscs.seldom_in_group: no}
  - name: A soil at its liquid limit
    vary: layers.0.water_content
    watch: note.gradation.nearly_liquid
    try: [[37.9 %, no], [38 %, 38.1 %, yes]]

  - name: The A-line, at a liquid limit of 40
    set: {layers.0.liquid_limit: 40}
    vary: layers.0.plasticity_index
    watch: soil.uscs
    try: [[14.5, ML], [14.6, 14.7, CL]]
  - name: The hatched zone
    set: {layers.0.liquid_limit: 22}
    vary: layers.0.plasticity_index
    watch: soil.uscs
    try: [[3.9, ML], [4, 4.1, 6.9, 7, CL-ML], [7.1, CL]]
  - name: The A-line through the hatched zone
    set: {layers.0.liquid_limit: 28}
    vary: layers.0.plasticity_index
    watch: soil.uscs
    try: [[5.8, ML], [5.84, 5.9, CL-ML]]
  - name: A clay of high liquid limit
    set: {layers.0.plasticity_index: 28}
    vary: layers.0.liquid_limit
    watch: soil.uscs
    try: [[49.9, CL], [50, 50.1, CH]]
  - name: A silt of high liquid limit
    vary: layers.0.liquid_limit
    watch: soil.uscs
    try: [[49.9, ML], [50, 50.1, MH]]
  - name: Fine-grained or coarse
    vary: layers.0.fines
    watch: soil.uscs
    try: [[49.9 %, SC], [50 %, 50.1 %, CL]]
  - name: A gravelly soil that is fine-grained
    set: {layers.0.gravel: 40 %}
    vary: layers.0.fines
    watch: soil.uscs
    try: [[49.9 %, GC], [50 %, 50.1 %, CL]]
  - name: A non-plastic soil needs no liquid limit
    set: {layers.0.liquid_limit: "", layers.0.plasticity_index: NP}
    vary: layers.0.fines
    watch: soil.uscs
    try: [[49.9 %, SM], [50 %, 50.1 %, ML]]
  - name: A coarse soil needs its gravel
    set: {layers.0.fines: 30 %, layers.0.gravel: ""}
    expect: {soil.uscs: no value}
  - name: Gravel against sand
    set: {layers.0.fines: 30 %}
    vary: layers.0.gravel
    watch: soil.uscs
    try: [[34.9 %, 35 %, SC], [35.1 %, GC]]
  - name: Kinds of fines in a sand
    set: {layers.0.fines: 30 %, layers.0.liquid_limit: 22}
    vary: layers.0.plasticity_index
    watch: soil.uscs
    try: [[2, SM], [5, SC-SM], [9, SC]]
  - name: Kinds of fines in a gravel
    set: {layers.0.fines: 30 %, layers.0.liquid_limit: 22, layers.0.gravel: 60 %}
    vary: layers.0.plasticity_index
    watch: soil.uscs
    try: [[2, GM], [5, GC-GM], [9, GC]]
  - name: Fines in a well-graded sand
    set: {layers.0: &graded {plasticity_index: NP, gravel: 10 %, fines: 2 %, d10: 0.1 mm, d30: 0.4 mm, d60: 1 mm}}
    vary: layers.0.fines
    watch: soil.uscs
    try: [[4.9 %, SW], [5 %, 5.1 %, 11.9 %, 12 %, SW-SM], [12.1 %, SM]]
  - name: Fines in a well-graded gravel
    set: {layers.0: {<<: *graded, gravel: 60 %}}
    vary: layers.0.fines
    watch: soil.uscs
    try: [[2 %, GW], [8 %, GW-GM]]
  - name: Curvature of a sand, from Cc 0.96 to 3.1
    set: {layers.0: {<<: *graded, d60: 1.2 mm}}
    vary: layers.0.d30
    watch: soil.uscs
    try: [[0.34 mm, SP], [0.3464101616 mm, 0.35 mm, 0.59 mm, 0.6 mm, SW], [0.61 mm, SP]]
  - name: Uniformity of a sand
    set: {layers.0: {<<: *graded, d30: 0.3 mm}}
    vary: layers.0.d60
    watch: soil.uscs
    try: [[0.45 mm, 0.59 mm, SP], [0.6 mm, 0.61 mm, SW]]
  - name: Uniformity of a gravel
    set: {layers.0: {<<: *graded, d10: 2 mm, d30: 5 mm, gravel: 70 %}}
    vary: layers.0.d60
    watch: soil.uscs
    try: [[7.9 mm, GP], [8 mm, 8.1 mm, GW]]
  - name: Clayey fines, well graded
    set: {layers.0: {<<: *graded, fines: 8 %, plasticity_index: 12, liquid_limit: 30}}
    vary: layers.0.gravel
    watch: soil.uscs
    try: [[10 %, SW-SC], [60 %, GW-GC]]
  - name: Clayey fines, poorly graded
    set: {layers.0: {<<: *graded, fines: 8 %, plasticity_index: 12, liquid_limit: 30, d30: 0.15 mm}}
    vary: layers.0.gravel
    watch: soil.uscs
    try: [[10 %, SP-SC], [60 %, GP-GC]]
  - name: Silty fines, poorly graded
    set: {layers.0: {<<: *graded, fines: 8 %, d30: 0.15 mm}}
    vary: layers.0.gravel
    watch: soil.uscs
    try: [[10 %, SP-SM], [60 %, GP-GM]]
  - name: Without a curve the grading stays open
    set: {layers.0: {plasticity_index: NP, gravel: 10 %, fines: 2 %}}
    expect: {soil.uscs: undetermined, note.uscs.needs_grading: yes}

  - name: Table 10D-3 never has a clean sand in group II
    set: {layers.0: {<<: *graded}}
    vary: layers.0.plasticity_index
    watch: note.uscs.never_in_group
    try: [[NP, no], [6, yes]]
  - name: Table 10D-3 on clays
    set: {layers.0.liquid_limit: 34}
    vary: layers.0.plasticity_index
    watch: note.uscs.seldom_in_group
    expect: {note.uscs.never_in_group: no}
    try: [[18, 2, no], [12, yes]]
  - name: Table 10D-3 on fat clays
    set: {layers.0.liquid_limit: 55}
    vary: layers.0.plasticity_index
    watch: note.uscs.seldom_in_group
    try: [[35, no], [28, yes]]
  - name: Table 10D-3 on silty sands
    set: {layers.0.plasticity_index: NP}
    vary: layers.0.fines
    watch: note.uscs.seldom_in_group
    try: [[30 %, no], [15 %, yes]]

  - name: Benson's liquid limit
    set: {layers.0.clay: 25 %, layers.0.plasticity_index: 10}
    vary: layers.0.liquid_limit
    watch: soil.meets_benson
    try: [[19.9, no], [20, 20.1, yes]]
  - name: Benson's PI
    set: {layers.0.clay: 20 %}
    vary: layers.0.plasticity_index
    watch: soil.meets_benson
    try: [[6.9, no], [7, 7.1, yes]]
  - name: Benson's fines
    set: {layers.0.clay: 20 %}
    vary: layers.0.fines
    watch: soil.meets_benson
    try: [[29.9 %, no], [30 %, 30.1 %, yes]]
  - name: Benson's clay, and his activity
    vary: layers.0.clay
    watch: soil.meets_benson
    try: [[14.9 %, no], [15 %, 15.1 %, 59.9 %, 60 %, yes], [60.1 %, no]]
  - name: The Irish range of PI
    set: {layers.0.clay: 20 %}
    vary: layers.0.plasticity_index
    watch: soil.meets_irish
    try: [[9.9, no], [10, 10.1, 29.9, 30, yes], [30.1, no]]
  - name: The Irish liquid limit
    set: {layers.0.clay: 20 %}
    vary: layers.0.liquid_limit
    watch: soil.meets_irish
    try: [[89.9, 90, yes], [90.1, no]]
  - name: The Irish fines
    set: {layers.0.clay: 15 %}
    vary: layers.0.fines
    watch: soil.meets_irish
    try: [[19.9 %, no], [20 %, 20.1 %, yes]]
  - name: The Irish clay
    vary: layers.0.clay
    watch: soil.meets_irish
    try: [[9.9 %, no], [10 %, 10.1 %, yes]]
  - name: The Irish gravel
    set: {layers.0.clay: 20 %}
    vary: layers.0.gravel
    watch: soil.meets_irish
    try: [[29.9 %, 30 %, yes], [30.1 %, no]]
  - name: The Irish largest stone
    set: {layers.0.clay: 20 %}
    vary: layers.0.largest_particle
    watch: soil.meets_irish
    try: [[1.9 in, 50 mm, yes], [2 in, 51 mm, no]]
  - name: The UK PI
    set: {layers.0.clay: 20 %, layers.0.liquid_limit: 85}
    vary: layers.0.plasticity_index
    watch: soil.meets_uk
    try: [[64.9, 65, yes], [65.1, no]]
  - name: The UK liquid limit
    set: {layers.0.clay: 20 %}
    vary: layers.0.liquid_limit
    watch: soil.meets_uk
    try: [[89.9, 90, yes], [90.1, no]]
  - name: The UK clay
    vary: layers.0.clay
    watch: soil.meets_uk
    try: [[9.9 %, no], [10 %, 10.1 %, yes]]
  - name: A soil out of range gets advice
    set: {layers.0.clay: 5 %}
    expect: {note.benson.advice: yes, note.irish.advice: yes, note.uk.advice: yes}
