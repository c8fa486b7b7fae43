# Under 10 ft of liquid, a 1-ft liner passes 5,000 gal/acre/day at 5.41e-6 cm/s / 11 = 4.92e-7 cm/s.
format: 1
site:
  pond: {liquid_depth: 10 ft}
  waste: {animal: dairy}
  ground: {bedrock: sound, depth_to_bedrock: 30 ft, sensitive_aquifer: no, permeable_sides: no}
  layers:
    - &clay {thickness: 4 ft, fines: 65 %, plasticity_index: 18, clay: 25 %, high_calcium: no, blocky: no}
  borrow: none
  proposed: {option: compacted_clay, thickness: 12 in, permeability: 1e-7 cm/s}
cases:
  - name: A clay liner as drawn, against the limit
    set: &compacted_clay {proposed.option: compacted_clay, layers.0: *clay}
    vary: proposed.permeability
    watch: proposed.verdict
    try: [[4.9e-7 cm/s, meets], [5e-7 cm/s, fails], ["", undetermined]]
  - name: A clay liner is never built over karst
    set: {<<: *compacted_clay, ground.bedrock: karst}
    expect: {proposed.verdict: fails, note.proposed.compacted_clay.no_soil: never}
  - name: A clay liner that the site rules out
    set: {<<: *compacted_clay, limits.exclude: compacted_clay}
    expect: {proposed.verdict: fails, note.proposed.compacted_clay.no_soil: never}
  - name: A clay liner that a pack bans
    set: *compacted_clay
    suppose: {compacted_clay.by_law: unsuitable, compacted_clay.verdict: unsuitable}
    expect: {proposed.verdict: fails, note.proposed.compacted_clay.no_soil: never}
  - name: A clay liner with no soil at hand to make it
    set: {proposed.option: compacted_clay, layers.0: {<<: *clay, fill: yes}}
    expect: {note.proposed.compacted_clay.no_soil: yes}
  - name: A clay liner drawn over 3 ft thick is queried
    set: *compacted_clay
    vary: proposed.thickness
    watch: note.proposed.compacted_clay.very_thick
    try: [[36 in, never], [37 in, 460 in, yes]]
  - name: A clay liner specified tighter than its soil tested
    set: *compacted_clay
    vary: layers.0.compacted_permeability
    watch: note.proposed.compacted_clay.tighter_than_test
    try: [[2e-7 cm/s, yes], [1e-7 cm/s, "", never]]
  - name: A clay liner that is at hand needs no such warning
    set: *compacted_clay
    expect: {note.proposed.compacted_clay.no_soil: never}
  - name: A bentonite liner as drawn, against the limit
    set: &bentonite {proposed.option: bentonite, layers.0: &sand {thickness: 9 ft, uscs: SP}}
    vary: proposed.permeability
    watch: proposed.verdict
    try: [[4.9e-7 cm/s, meets], [5e-7 cm/s, fails], ["", undetermined]]
  - name: A bentonite liner is never built over karst
    set: {<<: *bentonite, ground.bedrock: karst}
    expect: {proposed.verdict: fails, note.proposed.bentonite.no_soil: never}
  - name: A bentonite liner that the site rules out
    set: {<<: *bentonite, limits.exclude: bentonite}
    expect: {proposed.verdict: fails, note.proposed.bentonite.no_soil: never}
  - name: A bentonite liner that a pack bans
    set: *bentonite
    suppose: {bentonite.by_law: unsuitable, bentonite.verdict: unsuitable}
    expect: {proposed.verdict: fails, note.proposed.bentonite.no_soil: never}
  - name: A bentonite liner with no soil at hand to make it
    set: {proposed.option: bentonite, layers.0: {<<: *sand, fill: yes}}
    expect: {note.proposed.bentonite.no_soil: yes}
  - name: A bentonite liner drawn over 3 ft thick is queried
    set: *bentonite
    vary: proposed.thickness
    watch: note.proposed.bentonite.very_thick
    try: [[36 in, never], [37 in, 460 in, yes]]
  - name: A bentonite liner specified tighter than its soil tested
    set: *bentonite
    vary: layers.0.bentonite_test.permeability
    watch: note.proposed.bentonite.tighter_than_test
    try: [[2e-7 cm/s, yes], [1e-7 cm/s, "", never]]
  - name: A bentonite liner that is at hand needs no such warning
    set: *bentonite
    expect: {note.proposed.bentonite.no_soil: never}
  - name: A treated liner as drawn, against the limit
    set: &dispersant {proposed.option: dispersant, layers.0: &limy {<<: *clay, high_calcium: yes}}
    vary: proposed.permeability
    watch: proposed.verdict
    try: [[4.9e-7 cm/s, meets], [5e-7 cm/s, fails], ["", undetermined]]
  - name: A treated liner is never built over karst
    set: {<<: *dispersant, ground.bedrock: karst}
    expect: {proposed.verdict: fails, note.proposed.dispersant.no_soil: never}
  - name: A treated liner that the site rules out
    set: {<<: *dispersant, limits.exclude: dispersant}
    expect: {proposed.verdict: fails, note.proposed.dispersant.no_soil: never}
  - name: A treated liner that a pack bans
    set: *dispersant
    suppose: {dispersant.by_law: unsuitable, dispersant.verdict: unsuitable}
    expect: {proposed.verdict: fails, note.proposed.dispersant.no_soil: never}
  - name: A treated liner with no soil at hand to make it
    set: {proposed.option: dispersant, layers.0: {<<: *limy, fill: yes}}
    expect: {note.proposed.dispersant.no_soil: yes}
  - name: A treated liner drawn over 3 ft thick is queried
    set: *dispersant
    vary: proposed.thickness
    watch: note.proposed.dispersant.very_thick
    try: [[36 in, never], [37 in, 460 in, yes]]
  - name: A treated liner specified tighter than its soil tested
    set: *dispersant
    vary: layers.0.dispersant_test.permeability
    watch: note.proposed.dispersant.tighter_than_test
    try: [[2e-7 cm/s, yes], [1e-7 cm/s, "", never]]
  - name: A treated liner that is at hand needs no such warning
    set: *dispersant
    expect: {note.proposed.dispersant.no_soil: never}

  - name: The minimum thickness
    vary: proposed.thickness
    watch: proposed.verdict
    try: [[12 in, meets], [11.9 in, fails], ["", undetermined]]
  - name: A jurisdiction's highest permeability
    suppose: {jurisdiction.maximum_permeability: 1e-7 cm/s}
    vary: proposed.permeability
    watch: proposed.verdict
    try: [[1e-7 cm/s, meets], [1.1e-7 cm/s, fails]]
  - name: No liner is credited below 5e-8 cm/s
    set: {proposed.permeability: 1e-9 cm/s}
    expect: {proposed.seepage: 508 gal/acre/day, note.proposed.below_floor: yes}
  - name: At that value it is taken as drawn
    set: {proposed.permeability: 5e-8 cm/s}
    expect: {note.proposed.below_floor: never, note.proposed.unlined_figures: never}
  - name: Bentonite does not go into clay
    set: {proposed.option: bentonite}
    expect: {proposed.verdict: fails}
  - name: Nor a dispersant into sand
    set: {proposed.option: dispersant, layers.0: *sand}
    expect: {proposed.verdict: fails}
  - name: Unless the right soil lies just under the floor
    set: {proposed.option: dispersant, layers: [{<<: *sand, thickness: 1 ft}, *limy]}
    expect: {proposed.verdict: meets}
  - name: And likewise for bentonite
    set: {proposed.option: bentonite, layers: [{<<: *clay, thickness: 1 ft}, *sand]}
    expect: {proposed.verdict: meets}
  - name: The other options go by the screening
    vary: proposed.option
    watch: proposed.verdict
    try: [[natural_soil, synthetic, concrete, meets]]
  - name: Which rules all three out over karst, where the pond can move
    set: {ground.bedrock: karst, ground.can_relocate: yes}
    vary: proposed.option
    watch: proposed.verdict
    try: [[natural_soil, synthetic, concrete, fails]]
  - name: Figures for an unlined pond are not used
    set: {proposed: {option: natural_soil}}
    vary: proposed.thickness
    watch: note.proposed.unlined_figures
    try: [[2 ft, yes], ["", no]]
  - name: Neither of them
    set: {proposed: {option: natural_soil, permeability: 1e-9 cm/s}}
    expect: {note.proposed.unlined_figures: yes, note.proposed.below_floor: never, proposed.seepage: no value}
  - name: The thickness of concrete is not checked
    set: {proposed: {option: concrete, thickness: 1 in}}
    expect: {note.proposed.thickness_not_checked: yes}
  - name: With no thickness drawn, nothing is said of it
    set: {proposed: {option: synthetic}}
    expect: {note.proposed.thickness_not_checked: no}
  - name: A soil liner's thickness is checked
    set: {proposed.option: compacted_clay}
    expect: {note.proposed.thickness_not_checked: no}
