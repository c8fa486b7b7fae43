# Karst, options ruled out, and the order of the ladder.
format: 1
site:
  pond: {liquid_depth: 10 ft}
  waste: {animal: dairy}
  ground: {bedrock: sound, depth_to_bedrock: 30 ft, sensitive_aquifer: no, permeable_sides: no}
  layers:
    - {thickness: 4 ft, fines: 65 %, plasticity_index: 18, clay: 25 %, high_calcium: no, blocky: no}
  borrow: none
cases:
  - name: Over karst the pond moves if it can
    set: {ground.bedrock: karst}
    vary: ground.can_relocate
    watch: recommendation
    expect: {natural_soil.verdict: unsuitable, compacted_clay.verdict: unsuitable, synthetic.verdict: unsuitable,
             note.karst.geomembrane: yes, note.karst.treat_openings: yes}
    try: [[yes, relocate], [no, concrete], ["", undetermined]]
  - name: Over karst only moving is in question
    set: {ground.bedrock: karst, layers.0: {}, borrow: "", pond.liquid_depth: ""}
    expect: {missing: [ground.can_relocate], fallback: no value}
  - name: Unknown bedrock is never taken for sound
    set: {ground.bedrock: "", ground.can_relocate: yes, borrow: ""}
    expect: {recommendation: undetermined, missing: [ground.bedrock], fallback: no value}
  - name: Sound rock raises no note on karst
    set: {ground.can_relocate: yes}
    expect: {note.karst.geomembrane: no, note.karst.treat_openings: no, note.ladder.nothing_left: no,
             note.relocate.cannot_move: no, relocate.verdict: unsuitable}
  - name: A limit that no soil liner meets falls back to a synthetic one
    set: {limits.specific_discharge: 10 gal/acre/day}
    expect: {recommendation: synthetic, missing: []}
  - name: Ruling options out climbs the ladder
    vary: limits.exclude
    watch: recommendation
    try:
      - [synthetic, natural_soil]
      - [natural_soil, compacted_clay]
      - ["natural_soil, compacted_clay", synthetic]
      - ["natural_soil, compacted_clay, synthetic", concrete]
      - ["natural_soil, compacted_clay, synthetic, concrete", relocate]
  - name: With everything ruled out there is no recommendation
    set: {limits.exclude: [natural_soil, compacted_clay, synthetic, concrete, relocate], ground.can_relocate: no}
    expect: {recommendation: no value, note.ladder.nothing_left: yes, note.relocate.cannot_move: yes}
  - name: A floodplain adds a condition and changes no verdict
    vary: ground.floodplain
    watch: note.liner.floodplain
    expect: {recommendation: natural_soil}
    try: [[yes, yes], [no, never], ["", may apply]]
  - name: Karst under the designer's cover
    set: {ground.bedrock: karst, ground.can_relocate: yes, limits.karst_cover: 30 ft}
    vary: ground.depth_to_bedrock
    watch: recommendation
    expect: {note.karst.designers_cover: yes, note.karst.cover_may_be_set: never}
    try: [[29.9 ft, relocate], [30 ft, natural_soil], ["", undetermined]]
  - name: The least cover that may be set
    set: {ground.bedrock: karst, ground.can_relocate: yes, limits.karst_cover: 10 ft}
    vary: ground.depth_to_bedrock
    watch: synthetic.verdict
    try: [[9.9 ft, unsuitable], [10 ft, suitable]]
  - name: With no cover set, karst counts at any depth
    set: {ground.depth_to_bedrock: 500 ft}
    vary: ground.bedrock
    watch: note.karst.cover_may_be_set
    expect: {note.karst.designers_cover: never}
    try: [[karst, yes], [sound, never]]
