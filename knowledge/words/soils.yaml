# What a logged description means. The rule book prints these lists, and a pack may add to them.
#
# The principal material is the one in capitals, if any is; else every material outside a minor phrase. Of two side by side
# the last counts (limestone gravel). A word also matches its plural.
# `codes` match the terms of an AGS file or a soil survey. Where a code and the words disagree, the worse counts.
format: 1
words:
  clay: {<<: &soil {role: material, cites: [10D/table-3, TN717/II.B], basis: assumed}, says: Clay may be lean or fat.,
         words: [clay], gives: {soil.uscs: CL or CH}}
  lean_clay: {<<: *soil, says: Lean clay., words: [clay], after: [lean], gives: {soil.uscs: CL}}
  fat_clay: {<<: *soil, says: Fat clay., words: [clay], after: [fat], gives: {soil.uscs: CH}}
  silt: {<<: *soil, says: Silt., words: [silt], gives: {soil.uscs: ML}}
  elastic_silt: {<<: *soil, says: Elastic silt., words: [silt], after: [elastic], gives: {soil.uscs: MH}}
  organic_fines: {<<: *soil, says: Organic clay or silt., words: [clay, silt, soil], after: [organic, peaty], gives: {soil.uscs: OL or OH}}
  sand: {<<: *soil, says: "Sand with no word on its fines is taken as clean, the cautious side.", words: [sand, quicksand, sd], gives: {soil.uscs: SP or SW}}
  sand_with_silt: {<<: *soil, says: Sand with some silt., words: [graded sand with silt], gives: {soil.uscs: SP-SM or SW-SM}}
  sand_with_clay: {<<: *soil, says: Sand with some clay., words: [graded sand with clay], gives: {soil.uscs: SP-SC or SW-SC}}
  silty_sand: {<<: *soil, says: Silty sand., words: [sand], after: [silty, loamy], gives: {soil.uscs: SM}}
  clayey_sand: {<<: *soil, says: Clayey sand., words: [sand], after: [clayey], gives: {soil.uscs: SC}}
  gravel: {<<: *soil, says: "Gravel, and anything coarser, is taken as clean.", words: [gravel, cobble, boulder, shingle, scree, stone fragment],
           gives: {soil.uscs: GP or GW}}
  gravel_with_silt: {<<: *soil, says: Gravel with some silt., words: [graded gravel with silt], gives: {soil.uscs: GP-GM or GW-GM}}
  gravel_with_clay: {<<: *soil, says: Gravel with some clay., words: [graded gravel with clay], gives: {soil.uscs: GP-GC or GW-GC}}
  silty_gravel: {<<: *soil, says: Silty gravel., words: [gravel], after: [silty], gives: {soil.uscs: GM}}
  clayey_gravel: {<<: *soil, says: Clayey gravel., words: [gravel], after: [clayey], gives: {soil.uscs: GC}}
  loam: {<<: *soil, says: Loam may be any silty or clayey soil of low plasticity., words: [loam], gives: {soil.uscs: ML or CL or SM or SC}}
  peat: {<<: *soil, says: Peat., words: [peat, muck], codes: [horizon O*], gives: {soil.uscs: Pt}, cites: 10D/permeability}
  pieces: {<<: *soil, says: Pieces of a material are not a stratum of it., words: [fragment, chip, clast, nodule, concretion, piece, fleck]}

  topsoil:
    <<: &feature {role: feature, cites: 10D/permeability, basis: assumed}
    says: Topsoil is unsound. At the surface it is stripped, and so is no part of the sides.
    words: [topsoil, top soil, sod, turf, root zone, plow layer, plough layer]
    gives: {stratum.kind: topsoil, soil.organic: yes}
  organic: {<<: *feature, says: Organic soil is unsound., words: [organic, organics, peaty, mucky], gives: {soil.organic: yes}}
  fill:
    <<: *feature
    says: Fill is taken as uncontrolled unless the stratum says otherwise.
    words: [fill, backfill, made ground, madeground, rubble, hardcore, spoil, refuse, asphalt, tarmac, tarmacadam, concrete,
            pavement, slag]
    gives: {soil.fill: yes}
  rubbish: {<<: *feature, says: Any rubbish in a soil shows it to be fill., even_if_minor: yes, gives: {soil.fill: yes},
            words: [brick, clinker, cinder, glass, trash, garbage, concrete fragment]}
  drain: {<<: *feature, says: A buried drain carries liquid as a crack does., even_if_minor: yes, gives: {soil.blocky: yes},
          words: [drain tile, tile drain, tile line, field tile, field drain, land drain]}
  blocky: {<<: *feature, says: Cracks make a soil blocky., words: [blocky, fissured, fissure, desiccated, cracked, slickensided, slickenside, root hole],
           even_if_minor: yes, gives: {soil.blocky: yes}}
  dispersive: {<<: *feature, says: A dispersive clay., words: [dispersive], even_if_minor: yes, gives: {soil.dispersive: yes}, cites: TN717/II.E}
  loess: {<<: &origin {<<: *feature, even_if_minor: yes, cites: TN717/II.D.3}, says: Loess., words: [loess], codes: [parent *loess], gives: {soil.origin: loess}}
  alluvium: {<<: *origin, says: Alluvium., words: [alluvium, alluvial], codes: [parent *alluvium], gives: {soil.origin: alluvium}}
  till: {<<: *origin, says: Glacial till., words: [till, boulder clay], codes: [parent *till], gives: {soil.origin: till}}
  residuum: {<<: *origin, says: Soil weathered in place., words: [residuum, residual], codes: [parent *residuum], gives: {soil.origin: residual}}
  carbonate_parent:
    <<: *feature
    says: A soil that a survey derives from carbonate rock may be high in calcium, and lie on karst, whatever is assumed of the area.
    codes: [parent *limestone*, parent *dolomite*, parent *chalk*, parent *marble*]
    gives: {soil.origin: limestone, soil.high_calcium: yes or no}
    if_assumed: {ground.bedrock: sound or fractured or karst}
  unread:
    <<: *feature
    role: unread
    says: A description that names nothing in these lists, on a stratum with no symbol, could mean peat or fill.
    gives: {soil.organic: yes or no, soil.fill: yes or no}
  floods:
    <<: &flooding {role: feature, cites: 10D/uplift, basis: assumed}
    says: A soil that a survey finds flooded, if only rarely, is on a floodplain.
    codes: [flooding rare, flooding occasional, flooding frequent, flooding very frequent]
    gives: {ground.floodplain: yes}
  never_floods: {<<: *flooding, says: A soil that is flooded in no month is not on a floodplain., codes: [flooding none], gives: {ground.floodplain: no}}
  mottling:
    role: water
    says: Mottling or free water counts as the seasonal high water table, at the top of its stratum.
    words: [mottled, mottling, mottle, gleyed, redoximorphic, redox, saturated, waterlogged, water bearing, seepage,
            groundwater, ground water, free water, water strike, water at]
    cites: 10D/uplift
    basis: assumed

  minor:
    <<: &grammar {cites: 10D/soil-properties, basis: assumed}
    role: minor
    says: What follows one of these, to the next comma or full stop, is a minor part and does not name the stratum.
    words: [with, w, trace, traces, little, some, few, occasional, rare, scattered, containing, from, of]
  negation: {<<: *grammar, role: negation, says: The next word does not count., words: ["no", not, non, without, slightly]}
  seam:
    <<: *grammar
    role: seam
    says: >-
      A seam of another soil may carry liquid. The stratum may then be either soil, and so may one whose symbol, words and
      legend disagree. It gets a warning, and needs a permeability test to go unlined.
    words: [seam, lens, lense, layer, band, parting, lamination, laminae, pocket, stringer, interbedded, interbed, streak, strk]
    gives: {soil.seams: yes}
  not_met:
    <<: *grammar
    role: absence
    says: Water or rock that was not met lies deeper than the boring.
    words: [none, dry, not encountered, none encountered, not met, not found, not observed, not reached, no water, no rock, NE, N/E,
            no groundwater, no ground water, no water table, no bedrock, no refusal]
  sands:
    <<: *grammar
    role: class
    says: >-
      A stratum that may be one of these takes no test result from another class of soil, through its unit or `soils`:
      a clay's tests would hide a sand.
    words: [GW, GP, GW-GM, GW-GC, GP-GM, GP-GC, GM, SW, SP, SW-SM, SW-SC, SP-SM, SP-SC, SM]
  silts: {<<: *grammar, role: class, says: "The same holds for silts, and for sands and gravels with clay in them.",
          words: [ML, MH, CL-ML, SC, SC-SM, GC, GC-GM]}
  organic_soils: {<<: *grammar, role: class, says: The same holds for organic soils., words: [OL, OH, Pt]}
