# The Teagasc model of sealing by slurry solids, and the water balance. No verdict reads any fact in this file.
format: 1
topic: sealing
quantities:
  slurry.constant_head_seepage:
    <<: &model {figure: yes, measure: seepage, when: slurry.specific_resistance is given, cites: [Teagasc/model, Teagasc/experiment-3]}
    label: seepage through cake and soil, pond kept full
    says: A cake of solids builds up as liquid passes, and slows it.
    is: >-
      cake_seepage(head = pond.liquid_depth, viscosity = slurry.viscosity, specific_resistance = slurry.specific_resistance,
        solids = slurry.solids, density = slurry.density, time = slurry.time,
        liner_thickness = barrier.thickness, liner_permeability = barrier.permeability)
  slurry.falling_head_seepage:
    <<: *model
    label: seepage through cake and soil, level left to fall
    says: In a pond that is not topped up, the head falls too.
    is: >-
      falling_head_cake_seepage(head = pond.liquid_depth, viscosity = slurry.viscosity,
        specific_resistance = slurry.specific_resistance, solids = slurry.solids, density = slurry.density,
        time = slurry.time, liner_thickness = barrier.thickness, liner_permeability = barrier.permeability)
  slurry.filling_rate:
    <<: *model
    label: rate of filling at which the cake alone holds seepage at the limit
    measure: filling_rate
    says: In a filling pond the cake can keep pace with the rising head.
    is: >-
      rising_head_inflow(seepage = limit.specific_discharge, viscosity = slurry.viscosity,
        specific_resistance = slurry.specific_resistance, solids = slurry.solids, density = slurry.density)
  water_balance.seepage:
    label: seepage by water balance
    measure: seepage
    figure: yes
    says: An existing pond's seepage is the loss that the weather does not explain.
    when: water_balance.level_drop is given
    is: >-
      water_balance_seepage(level_drop = water_balance.level_drop, rainfall = water_balance.rainfall,
                            pan_evaporation = water_balance.pan_evaporation, time = water_balance.time)
    cites: Teagasc/experiment-4
notes:
  - id: slurry.informs_only
    kind: advice
    says: >-
      The model drives flow by H/d, not by the (H + d)/d behind the limit, and agitation or drying breaks the
      cake. Do not use it to show that the limit of {barrier.seepage_limit} is met.
    when: slurry.constant_head_seepage is given
    cites: [Teagasc/worked-example, Teagasc/experiment-3]
  - id: slurry.not_modelled
    kind: not_checked
    says: How seepage falls as slurry solids build up.
    when: [barrier.thickness is given, slurry.constant_head_seepage is not given]
    ask: [slurry.specific_resistance, slurry.solids, slurry.viscosity, slurry.density]
    cites: Teagasc/model
  - id: water_balance.rough
    kind: advice
    says: A water balance is a small difference of large numbers, and a crust on the slurry upsets it. It cannot show that a pond is tight.
    when: water_balance.level_drop is given
    cites: [Teagasc/experiment-4, Teagasc/experiment-5]
  - id: water_balance.above_limit
    kind: warning
    says: The water balance gives {water_balance.seepage}, which is over the limit of {limit.specific_discharge}.
    says_if_open: A water balance on an existing pond may show seepage over the limit.
    when: water_balance.seepage > limit.specific_discharge
    if_open: not_checked
    cites: Teagasc/experiment-4
  - id: water_balance.not_made
    kind: not_checked
    says: The water balance, which needs all four readings and a net loss.
    when: [water_balance.level_drop is given, water_balance.seepage is not given]
    ask: [water_balance.rainfall, water_balance.pan_evaporation, water_balance.time]
    cites: Teagasc/experiment-4
