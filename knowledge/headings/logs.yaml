# How tables of borings head their columns: gINT, OpenGround, the AGS4 dictionary, laboratories and drillers.
# Case, signs and a unit are passed over, and FromDepth is 'from depth'. Of two columns with one role, the earlier name counts.
roles:
  hole: [boring id, boring no, boring number, boring name, boring, borehole id, borehole no, borehole number, borehole name,
         borehole, bore hole, bore hole id, location id, loca id, point id, hole id, hole no, hole number, hole name, hole, bh id,
         bh no, bh, test pit, test pit no, test pit id, trial pit, pit, pit id, pit no, exploration, exploration id, hydro code,
         bore id, bore, well id, well name, well, pedon, pedon id, profile, profile id, location name, location, site id,
         site name, site, name, id]
  top: [top, from, depth top, top depth, depth from, from depth, depth to top, start depth, depth start, geol top, stratum top,
        layer top, top of layer, top of stratum, upper depth, horizon top, start]
  base: [base, to, bottom, depth base, base depth, depth bottom, bottom depth, depth to, to depth, depth to base,
         depth to bottom, end depth, depth end, geol base, stratum base, stratum bottom, layer base, layer bottom,
         base of layer, bottom of layer, lower depth, horizon bottom, bot, end]
  depth: [depth, depths, depth range, depth interval, interval]
  thickness: [thickness, layer thickness, stratum thickness]
  sample_top: [specimen depth, spec dpth, sample depth, test depth, sample top, samp top, sample from, sample depth top, test zone top,
               test top, specimen top]
  sample_base: [sample base, sample bottom, samp base, sample to, sample depth base, test zone base, test zone bottom,
                test base, specimen base]
  sample: [sample, sample id, sample no, sample number, sample ref, sample reference, samp ref, samp id, spt sample number,
           specimen, specimen reference, lab no, lab id]
  specimen: [specimen condition, sample condition, ptst cond, specimen type, sample type, samp type, preparation]
  description: [description, soil description, material description, stratum description, strata description,
                lithology description, lithologic description, layer description, geol desc, visual description,
                field description, sample description, drillers log, driller description, desc, lithology, material, soil type,
                soil, texture, strata, simple lith, lith, formation]
  legend: [legend code, legend, geol leg, graphic, lith code, major lith code, lithology code, soil code, code]
  remark: [remark, remarks, comment, comments, notes, note]
  horizon: [horizon, horizon name, hz name, hzname, designation]
  unit: [geologic unit, geological unit, soil unit, stratum unit, stratigraphic unit]
  units: [depth unit, depth units, length unit, k unit, k units, permeability unit, permeability units, unit, units, uom]
  elevation: [ground elevation, surface elevation, ground surface elevation, ground level, loca gl, collar elevation, elevation,
              elev, ref elev]
  water: [depth to water table, depth to water, depth to groundwater, depth to ground water, groundwater depth,
          ground water depth, water depth, water table depth, water table, seasonal high water table, groundwater,
          ground water, gw depth, gwt, dtw]
  # These may be levels, or one reading of many, so the seasonal high is taken as no deeper.
  water_seen: [water strike, water strike depth, strike depth, wstg dpth, water level, groundwater level, static water level,
               standing water level, swl]
  rock: [depth to bedrock, depth to rock, bedrock depth, rock depth, rockhead, depth to refusal, refusal depth,
         top of rock, top of bedrock]

# These may mean something else, unless a unit of length follows.
with_a_unit:
  rock: [rock, bedrock, rock at, refusal, refusal at, auger refusal, tor]
  water_seen: [water, h2o, wl]
  elevation: [gl]

# Any other heading that has a word from each of these lists. The first that fits counts.
mentioned:
  - [hole, [boring, borehole, hole, well, pit, bore], ["no", number, id, name]]
  - [fines, ["200", 0 075, 0 075mm, "75um", fines], [sieve, passing, pass, finer, "200", fines]]
  - [water_seen, [water, groundwater, strike], [depth, level, atd, encountered, at]]
  - [water_seen, [water, groundwater, wl, h2o], [hr, hrs, hour, hours], [ft, m]]
  - [remark, [description, remark, remarks, comment, comments, notes, reason, observation, observations]]
  - [legend, [classification, class, symbol, lithology, material]]

# Words for a permeability. Any other heading in a unit of permeability is a rough test.
permeability: [k, k20, ksat, kv, kh, permeability, perm, conductivity]

# After a hole's name, where its log runs on.
continued: [cont, "cont'd", contd, continued]

# Beside the names that the inputs list for themselves.
soils:
  uscs: [symbol, group symbol, uscs group, uscs group symbol, uscs classification, uscs code, unified, soil symbol]
  fines: [fc, finer than no 200, grag fine]
  liquid_limit: [llpl ll]
  plastic_limit: [llpl pl]
  plasticity_index: [llpl pi, plastic index]
  clay: [grag clay, clay fraction]
  water_content: [moisture content, natural moisture content, natural water content, moisture, mc, nmc, wc, lnmc mc]
  permeability: [k20, k 20, kv, kh, ks, perm, coefficient of permeability, ptst k]

# In a sheet's or a file's name.
titles:
  water: [water, groundwater]
  samples: [lab, laboratory, sample, samples, test, tests, atterberg, sieve, permeability]

# What a heading, a remark, or a specimen's condition or type says of a permeability. Any other specimen gives a rough test.
specimens:
  compacted_permeability: [remoulded, remolded, compacted, recompacted, reconstituted, proctor]
  rough_permeability: [disturbed, bulk, bag, grab, soakaway, percolation, perc, estimated, estimate, assumed]
  permeability: [undisturbed, intact, in situ, field, shelby, tube]

# After a unit of elevation, as in 'm AOD'.
above_datum: [aod, od, ahd, amsl, msl, asl, navd88, navd]

# After a unit of depth, as in 'mbgl'.
below_ground: [bgl, bgs, below ground level, below ground surface, below ground, below surface]
