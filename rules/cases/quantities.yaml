# A floor of 200 by 100 ft under 10 ft at 3:1: its sides are 2 × (300 + 60) × 10 × √10 = 22,768 ft².
format: 1
site:
  pond: {liquid_depth: 10 ft, side_slope: "3:1", bottom_length: 200 ft, bottom_width: 100 ft}
  ground: {bedrock: sound, depth_to_bedrock: 30 ft, sensitive_aquifer: no, permeable_sides: yes}
  layers:
    - {thickness: 4 ft, fines: 65 %, plasticity_index: 18, high_calcium: no, blocky: no}
  borrow: none
cases:
  # 5e-8 cm/s is 1.417e-4 ft/day. The floor passes 11 times that and the sides 6 times.
  - name: A 12-in clay liner
    set: {layers.0.compacted_permeability: 5e-8 cm/s}
    expect:
      pond.lined_area: 42768 ft^2
      pond.volume: 302000 ft^3
      compacted_clay.fill: 1584 yd^3
      pond.total_seepage: 50.54 ft^3/day
      barrier.seepage_velocity: 1.139 to 1.898 ft/year
      barrier.travel_time: 0.5268 to 0.878 year
      cost.compacted_clay: 4752 to 7920 USD
      cost.synthetic: no value
      note.cost.dated: yes
      note.cost.of_fill_not_quoted: yes
      note.cost.by_area_not_quoted: yes
      note.cost.of_bentonite_not_quoted: no
      note.cost.of_soda_ash_not_quoted: no
      note.quantities.no_freeboard: yes
      note.quantities.not_made: no
      note.travel_time.not_made: yes
      note.slurry.not_modelled: yes
      note.slurry.informs_only: no
      note.water_balance.rough: no
      note.water_balance.not_made: no
      slurry.filling_rate: no value
      slurry.falling_head_seepage: no value
  - name: Freeboard adds to the lined area, and a porosity narrows the time
    set: {layers.0.compacted_permeability: 5e-8 cm/s, pond.freeboard: 2 ft, construction.porosity: 40 %}
    expect: {pond.lined_area: 48233 ft^2, barrier.travel_time: 0.7024 year, note.quantities.no_freeboard: no,
             note.travel_time.not_made: no}
  # The floor passes the limit of 0.01534 ft/day, and the sides 6/11 of that.
  - name: An untested liner is reckoned at the permeability that it must reach
    expect: {pond.total_seepage: 497.4 ft^3/day}
  - name: With no size there are no quantities
    set: {pond.bottom_length: ""}
    expect: {pond.volume: no value, compacted_clay.fill: no value, bentonite.total: no value, pond.total_seepage: no value,
             dispersant.soda_ash_total: no value, dispersant.polyphosphate_total: no value, cost.compacted_clay: no value,
             note.quantities.not_made: yes, note.quantities.no_freeboard: no}
  # 1e-7 cm/s through 4 ft: the floor passes 3.5 times that and the sides 2.25 times.
  - name: Natural soil
    set: {ground.permeable_sides: no, layers.0.permeability: 1e-7 cm/s}
    expect: {pond.total_seepage: 34.36 ft^3/day, barrier.travel_time: no value, cost.recommended: no value,
             note.cost.of_fill_not_quoted: no}
  - name: Bentonite, priced or not
    set: {layers.0: {thickness: 9 ft, fines: 3 %, plasticity_index: NP}, prices.fill: 4 USD/yd^3}
    vary: prices.bentonite
    watch: cost.recommended
    expect: {bentonite.cover_fill: 1584 yd^3, cost.earthwork.bentonite: 12672 USD,
             bentonite.total: 160.4 ton, barrier.thickness: 12 in, cost.compacted_clay: no value, note.cost.dated: no,
             note.cost.of_fill_not_quoted: no}
    try: [[100 USD/ton, $0.05/lb, 28710 USD], ["", undetermined]]
  - name: An unpriced bentonite is said to be so
    set: {layers.0: {thickness: 9 ft, fines: 3 %, plasticity_index: NP}}
    vary: prices.bentonite
    watch: note.cost.of_bentonite_not_quoted
    expect: {note.cost.dated: yes}
    try: [["", yes], [100 USD/ton, no]]
  - name: A dispersant, priced or not
    set: {layers.0.high_calcium: yes, prices.fill: 4 USD/yd^3}
    vary: prices.soda_ash
    watch: cost.recommended
    expect: {dispersant.soda_ash_total: 12830 lb, dispersant.polyphosphate_total: 6415 lb, barrier.thickness: 12 in}
    try: [[400 USD/ton, 8902 USD], ["", undetermined]]
  - name: An unpriced soda ash is said to be so
    set: {layers.0.high_calcium: yes}
    vary: prices.soda_ash
    watch: note.cost.of_soda_ash_not_quoted
    expect: {note.cost.dated: yes}
    try: [["", yes], [400 USD/ton, no]]
  # Fill at 27 USD/yd^3 makes the clay liner 1 USD/ft^2.
  - name: A later rung may be cheaper
    set: {prices.fill: 27 USD/yd^3}
    vary: prices.synthetic
    watch: note.cost.later_rung_is_cheaper
    expect: {recommendation: compacted_clay}
    try: [[0.99 USD/ft^2, 10 USD/m^2, yes], [1 USD/ft^2, 1.01 USD/ft^2, no]]
  - name: A synthetic liner against concrete
    set: {limits.specific_discharge: 10 gal/acre/day, prices: {synthetic: 2 USD/ft^2, concrete: 1 USD/ft^2}}
    expect: {cost.recommended: 85536 USD, note.cost.later_rung_is_cheaper: yes, note.cost.by_area_not_quoted: no,
             note.cost.dated: no, note.slurry.not_modelled: no}
  - name: An unsuitable option is not priced
    set: {limits.exclude: [synthetic, concrete], prices.synthetic: 2 USD/ft^2}
    expect: {cost.synthetic: no value, note.cost.by_area_not_quoted: no}

  # The Teagasc worked example, solved together. The falling head passes 0.084 m in the year, by bisection on
  # t = -aV - (aH + d/k) ln(1 - V/H) with a = 3.041e9 s/m. The filling rate is v + a v².
  - name: The slurry cake on a liner
    set:
      pond.liquid_depth: 3 m
      ground.permeable_sides: no
      layers.0.thickness: 1 m
      layers.0.permeability: 1e-9 m/s
      limits.specific_discharge: 4e-9 m/s
      slurry: {specific_resistance: 2.34e15 m/kg, solids: 11.59 kg/m^3, viscosity: 0.0011 Pa*s, density: 1000 kg/m^3}
    expect: {slurry.constant_head_seepage: 2.39e-9 m/s, slurry.falling_head_seepage: 2.329e-9 m/s,
             slurry.filling_rate: 5.266e-8 m/s, note.slurry.informs_only: yes, note.slurry.not_modelled: no}
  - name: The cake never passes a site
    set:
      ground.permeable_sides: no
      layers.0.permeability: 1e-5 cm/s
      slurry: {specific_resistance: 1e18 m/kg, solids: 100 kg/m^3, viscosity: 0.0011 Pa*s, density: 1000 kg/m^3}
    expect: {natural_soil.verdict: unsuitable}
  # (60 + 20 - 0.7 × 80) mm in 30 days.
  - name: A water balance against the limit
    set: {water_balance: {level_drop: 60 mm, rainfall: 20 mm, pan_evaporation: 80 mm, time: 30 day}}
    vary: limits.specific_discharge
    watch: note.water_balance.above_limit
    expect: {water_balance.seepage: 0.8 mm/day, note.water_balance.rough: yes, note.water_balance.not_made: no}
    try: [[0.79 mm/day, yes], [0.8 mm/day, 0.81 mm/day, no]]
  - name: A pond that gained water shows no seepage
    set: {water_balance: {level_drop: 10 mm, rainfall: 20 mm, pan_evaporation: 80 mm, time: 30 day}}
    expect: {water_balance.seepage: no value, note.water_balance.not_made: yes}
  - name: A floor with no length has nothing to price
    set: {pond.bottom_length: none}
    expect: {bentonite.cover_fill: no value, note.cost.of_fill_not_quoted: never, note.cost.by_area_not_quoted: never}
  - name: Dollar prices of fill are not added to another currency
    set: {prices.synthetic: 9 EUR/m^2}
    expect: {cost.compacted_clay: no value, note.cost.dated: no}
