# Layered sites that are easy to get wrong.
format: 1
site:
  pond: {liquid_depth: 12 ft, side_slope: "3:1", bottom_length: 200 ft, bottom_width: 100 ft}
  waste: {animal: dairy}
  ground: {depth_to_water_table: 20 ft, depth_to_bedrock: 50 ft, bedrock: sound, sensitive_aquifer: no,
           permeable_sides: no, floodplain: no, can_relocate: yes}
  # Four soils, by name. Every case has layers of its own.
  layers:
    - &lean_clay {fines: 80 %, plasticity_index: 20, clay: 30 %, high_calcium: no, blocky: no}
    - &fat_clay {fines: 92 %, plasticity_index: 40, clay: 55 %, high_calcium: no, blocky: no}
    - &silt {fines: 90 %, plasticity_index: 12, clay: 18 %, high_calcium: no, blocky: no}
    - &sand {fines: 3 %, plasticity_index: NP, clay: 1 %, high_calcium: no, blocky: no}
  borrow: none
cases:
  - name: Four inches of clay on sand
    set:
      layers:
        - {<<: *fat_clay, thickness: 4 in}
        - {<<: *sand, thickness: 10 ft}
    expect: {recommendation: bentonite}
  - name: Six tested inches of clay on sand, over a sensitive aquifer
    set:
      ground.sensitive_aquifer: yes
      layers:
        - {<<: *lean_clay, thickness: 6 in, permeability: 5e-8 cm/s}
        - {<<: *sand, thickness: 10 ft}
    expect: {recommendation: bentonite}
  - name: Sand does not count toward the 2 ft
    set:
      layers:
        - {<<: *fat_clay, thickness: 1 ft}
        - {<<: *sand, thickness: 10 ft}
    expect: {recommendation: compacted_clay}
  - name: A clay bed under a sand is no barrier
    set:
      layers:
        - {<<: *lean_clay, thickness: 0.1 ft}
        - {<<: *sand, thickness: 10 ft}
        - {<<: *fat_clay, thickness: 10 ft}
    expect: {recommendation: bentonite}
  - name: A test of a leaky skin does not vouch for the clay under it
    set:
      ground.sensitive_aquifer: yes
      layers:
        - {<<: *silt, thickness: 3 in, permeability: 5e-5 cm/s}
        - {<<: *lean_clay, thickness: 10 ft}
    expect: {recommendation: undetermined}
  - name: Typing the default limit earns no sealing credit
    set:
      limits.specific_discharge: 5000 gal/acre/day
      limits.manure_sealing_credit: yes
      layers:
        - {<<: *lean_clay, thickness: 2 ft, permeability: 5e-6 cm/s}
    expect: {recommendation: compacted_clay}
  - name: No natural soil is credited below 5e-8 cm/s
    set:
      limits.specific_discharge: 100 gal/acre/day
      layers:
        - {<<: *fat_clay, thickness: 2 ft, permeability: 2e-9 cm/s}
    expect: {recommendation: synthetic}
  - name: A deep lagoon on 2 ft of untested clay
    set:
      pond.liquid_depth: 30 ft
      layers:
        - {<<: *fat_clay, thickness: 2 ft}
    expect: {recommendation: undetermined}
  - name: A clay that leaks even when compacted
    set:
      layers:
        - {<<: *lean_clay, thickness: 4 ft, compacted_permeability: 1e-5 cm/s}
    expect: {recommendation: synthetic}
  - name: Permeameter readings are a test
    set:
      layers:
        - {<<: *lean_clay, thickness: 4 ft, constant_head: {volume: 250 mL, time: 10 minute, head: 50 cm, length: 10 cm, specimen_area: 56 cm^2}}
    expect: {recommendation: compacted_clay}
  - name: Peat
    set:
      layers:
        - {<<: *fat_clay, thickness: 6 ft, liquid_limit: 180, water_content: 250 %, dry_density: 20 pcf}
    expect: {recommendation: synthetic}
  - name: Six inches of clay, then sand, over fractured rock
    set:
      ground.bedrock: fractured
      ground.depth_to_bedrock: 2.5 ft
      layers:
        - {<<: *fat_clay, thickness: 6 in}
        - {<<: *sand, thickness: 2 ft}
    expect: {recommendation: bentonite}
  - name: Three inches of clay do not make a 12 in liner
    set:
      pond.liquid_depth: 16 ft
      layers:
        - {<<: *lean_clay, thickness: 3 in, permeability: 1e-6 cm/s}
        - {<<: *sand, thickness: 10 ft}
    expect: {recommendation: bentonite}
  - name: Two inches of sand over clay are dug out, not treated
    set:
      layers:
        - {<<: *sand, thickness: 2 in}
        - {<<: *lean_clay, thickness: 10 ft}
    expect: {recommendation: compacted_clay}
  - name: Logging the sand under a good blanket does not fail it
    set:
      layers:
        - {<<: *lean_clay, thickness: 3 ft, permeability: 9e-7 cm/s}
        - {<<: *sand, thickness: 20 ft}
    expect: {recommendation: natural_soil}
  - name: A blocky layer ends the barrier, and is no dead end
    set:
      pond.liquid_depth: 14 ft
      layers:
        - {<<: *lean_clay, thickness: 1 ft, permeability: 8e-7 cm/s}
        - {<<: *fat_clay, thickness: 6 ft, blocky: yes}
    expect: {recommendation: compacted_clay}
  - name: A test of the treated soil designs the treated liner
    set:
      layers:
        - {<<: *lean_clay, thickness: 6 ft, high_calcium: yes, dispersant_test: {permeability: 6e-7 cm/s}}
    expect: {recommendation: dispersant, dispersant.thickness: 18 in}
  - name: Karst under more cover than the designer asks for
    set:
      ground.bedrock: karst
      ground.depth_to_bedrock: 120 ft
      limits.karst_cover: 50 ft
      layers:
        - {<<: *lean_clay, thickness: 20 ft}
    expect: {recommendation: natural_soil}
  - name: A deep clay does not seal a leaky floor
    set:
      layers:
        - {<<: *silt, thickness: 10 ft, permeability: 9e-5 cm/s, compacted_permeability: 2e-5 cm/s}
        - {<<: *lean_clay, thickness: 6 ft}
    expect: {recommendation: synthetic}
  - name: An inch of clay earns no sealing credit
    set:
      waste.animal: swine
      limits.specific_discharge: 1/8 in/day
      limits.manure_sealing_credit: yes
      layers:
        - {<<: *lean_clay, thickness: 1 in}
        - {<<: *sand, thickness: 10 ft, fines: 28 %, clay: 4 %, permeability: 1.5e-5 cm/s, compacted_permeability: 8e-6 cm/s}
    expect: {recommendation: bentonite}
  - name: One sand seam is dug out
    set:
      layers:
        - {<<: *lean_clay, thickness: 11 in}
        - {<<: *sand, thickness: 2 in}
        - {<<: *lean_clay, thickness: 20 ft}
    expect: {recommendation: compacted_clay}
  - name: A test with bentonite outranks the rule of thumb
    set:
      layers:
        - {<<: *silt, thickness: 10 ft, permeability: 5e-5 cm/s, compacted_permeability: 3e-6 cm/s, bentonite_test: {permeability: 1e-7 cm/s}}
    expect: {recommendation: bentonite}
