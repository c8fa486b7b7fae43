# The national names of release 0.1.0. A pack that defines one of these again is refused, as it always was.
# Where a pack defines any other shipped name, the pack keeps it. This list never grows.
ids: >-
  barrier barrier.1 barrier.2 barrier.3 barrier.4 barrier.seepage_velocity barrier.travel_time benson.advice
  benson.falls_short bentonite.calcium bentonite.cover bentonite.designed_thickness bentonite.limit
  bentonite.low_quality bentonite.needed bentonite.not_for_clay bentonite.quality bentonite.quality_not_checked
  bentonite.rate_for_clean_sand bentonite.rate_for_other_soils bentonite.rate_is_a_ceiling bentonite.suits
  bentonite.too_fine_and_plastic bentonite.too_permeable bentonite.too_thick bentonite.total bentonite_never_in_clay
  classification.not_made clay_soil.by_group clay_soil.by_test clay_soil.group_i clay_soil.high_calcium
  clay_soil.no_borrow clay_soil.too_permeable clay_soil.too_permeable_by_law clay_soil.too_thick
  clay_soil.untested_group_ii coarse_kind.gravel coarse_kind.sand column.fit_refused column.linear column.polynomial
  compacted_clay.as_tested compacted_clay.from_borrow compacted_clay.from_grade compacted_clay.is_tested
  compacted_clay.is_untested compacted_clay.needs_test compacted_clay.no_soil_works compacted_clay.soil_works
  compacted_clay.test compacted_clay.test_below_floor concrete.any_soil consider.group_i consider.problem_soil
  consider.sensitive_aquifer consider.thin_soil_over_rock construction.break_clods construction.flatter_for_treated
  construction.mix_dispersant construction.roll_bentonite construction.roll_clay construction.stair_step
  construction_method construction_method.1 construction_method.2 cost.by_area cost.by_area_not_quoted cost.dated
  cost.earthwork.each cost.later_rung_is_cheaper cost.of_bentonite cost.of_bentonite_not_quoted cost.of_clay
  cost.of_dispersant cost.of_fill_not_quoted cost.of_soda_ash_not_quoted cost_of_recommendation cost_of_recommendation.1
  cost_of_recommendation.2 cost_of_recommendation.3 cost_of_recommendation.4 cover.against_drying cover.against_frost
  cover.bedded_moment cover.bedded_shear cover.bending_stress cover.capacity_needs cover.distortion
  cover.frost_not_checked cover.membrane_tears cover.mitigate cover.not_assessed cover.shear_stress cover.soil_cracks
  cover.soil_needs cover.spanning_bending_stress cover.spanning_shear_stress cover.strain cover.strain_needs
  cover.stress_needs cover_bentonite cover_bentonite.1 cover_bentonite.2 cover_bentonite.3 cover_bentonite.4
  cover_membrane_strain cover_membrane_strain.1 cover_membrane_strain.2 cover_ranking cover_ranking.1 cover_ranking.10
  cover_ranking.11 cover_ranking.12 cover_ranking.13 cover_ranking.14 cover_ranking.15 cover_ranking.2 cover_ranking.3
  cover_ranking.4 cover_ranking.5 cover_ranking.6 cover_ranking.7 cover_ranking.8 cover_ranking.9 cover_soil_strain
  cover_soil_strain.1 cover_soil_strain.2 differential.between_columns differential.stated differential.whole digestion
  digestion.1 digestion.2 digestion.3 digestion.4 dispersant.from_borrow dispersant.from_grade dispersant.no_soil_works
  dispersant.polyphosphate dispersant.polyphosphate_total dispersant.soda_ash dispersant.soda_ash_total
  dispersant.soil_works dispersant_never_in_sand_or_silt dispersant_soil.no_borrow dispersant_soil.not_high_calcium
  dispersant_soil.suits dispersant_soil.too_little_clay dispersant_soil.too_permeable dispersant_soil.too_thick
  doubtful.layers_below_bedrock drum_void drum_void.1 drum_void.2 drums.allowed_void drums.mitigate drums.stated_void
  each.a_line each.achievable_compaction each.achievable_density each.activity each.clay_needed each.clay_permeability
  each.clay_thickness each.consistency each.constant_head_result each.curvature each.d20_estimate each.dispersed_needed
  each.dispersed_thickness each.drawdown each.falling_head_result each.fill each.filter_estimate each.fines_by_sieves
  each.hazen_estimate each.hazen_outside_validity each.hazen_temperature_estimate each.highest_water_content each.lifts
  each.liquidity each.minimum_thickness each.required_permeability each.safety_factor each.size_10 each.size_30
  each.size_60 each.slichter_estimate each.specific_discharge each.target_density each.test_permeability each.uniformity
  each.uplift_head each.uplift_safety_factor each.uplift_thickness each.water_change each.window_high each.window_low
  estimate.d20_runs_high estimate.hazen_runs_high estimate.not_made estimated_permeability estimated_permeability.1
  estimated_permeability.2 estimated_permeability.3 estimated_permeability.4 fill_price.dated fill_price.stated
  filter.coarse_subgrade fines_kind.borderline fines_kind.clay fines_kind.silt flocculated.high_calcium flocculated.no
  floodplain.not_checked geomembrane.acceptable geomembrane.depth_of_depression geomembrane.incomplete
  geomembrane.unacceptable gradation.falling_curve gradation.fines_disagree gradation.nearly_liquid grading.poor
  grading.unknown grading.well gravel.bounded gravel.stated group_i_never_unlined impossible.barrier_in_the_rock
  impossible.clay_above_fines impossible.gravel_and_fines impossible.index_above_limit impossible.index_against_limits
  impossible.plastic_limit irish.advice irish.falls_outside karst.geomembrane karst.move_first karst.no_flexible_liner
  karst.treat_openings ladder ladder.1 ladder.2 ladder.3 ladder.4 ladder.5 ladder.6 ladder.7 ladder.excluded
  ladder.nothing_left layer.below_blanket layer.blocky layer.estimated layer.flocculated layer.in_blanket layer.measured
  layer.not_tight layer.tight legal_limit.as_stated legal_limit.with_credit limit.credit_not_taken limit.default
  limit.default_without_sealing limit.default_without_sealing_of_borrow limit.is_not_stated limit.is_stated
  limit.sealing_not_known limit.specific_discharge limit.stricter liner.check_the_standard liner.default_maximum
  liner.earthen liner.floodplain liner.lifts liner.protect liner.stated_maximum liner.too_permeable_by_law
  liner.treated_permeability liner.treated_test liner_soil.at_grade liner_soil.borrow liner_soil.within_criteria
  manure_sealing.at_grade manure_sealing.monogastric manure_sealing.none manure_sealing.ruminant
  membrane.material_not_known membrane_check.fails membrane_check.lacks_inputs membrane_check.passes
  membrane_check.what_would_pass membrane_puncture.needs membrane_puncture.provided membrane_puncture.required
  membrane_puncture.safety_factor membrane_runout.needs membrane_runout.provided membrane_runout.required
  membrane_slope.bare_stability membrane_slope.friction_needed membrane_slope.needs membrane_slope.provided
  membrane_slope.required membrane_slope.safety_factor membrane_slope.what_would_pass membrane_strain.needs
  membrane_strain.provided membrane_strain.required membrane_thickness.needs membrane_thickness.provided
  membrane_thickness.required membrane_venting.needs membrane_venting.provided membrane_venting.required
  minimum_thickness.bentonite minimum_thickness.bentonite.1 minimum_thickness.bentonite.2 minimum_thickness.bentonite.3
  minimum_thickness.bentonite.4 minimum_thickness.compacted_clay minimum_thickness.compacted_clay.1
  minimum_thickness.compacted_clay.2 minimum_thickness.compacted_clay.3 minimum_thickness.dispersant
  minimum_thickness.dispersant.1 minimum_thickness.dispersant.2 minimum_thickness.dispersant.3 moisture.dry_it
  moisture.large_change moisture.no_window moisture.not_checked moisture.right moisture.too_dry moisture.too_wet
  moisture.wet_it natural_soil.blanket natural_soil.blocky natural_soil.estimate_above_limit natural_soil.exceeds_limit
  natural_soil.group_i natural_soil.high_calcium natural_soil.liner_demanded natural_soil.meets_limit
  natural_soil.needs_deeper_boring natural_soil.needs_test natural_soil.permeability natural_soil.permeable_sides
  natural_soil.screen natural_soil.shallow_fractured_rock natural_soil.specific_discharge natural_soil.thickness
  no_clay_liner_under_a_foot no_credit_on_the_default_limit no_credit_under_the_clay_thresholds
  no_flexible_liner_over_karst no_liner_under_its_minimum origin.alluvium origin.fissured origin.limestone origin.loess
  origin.not_known plasticity.from_limits plasticity.given plasticity.non_plastic plasticity.unknown pond.floor_area
  pond.lined_area pond.total_seepage pond.volume porosity.stated porosity.usual quantities.no_freeboard
  quantities.not_made readings.no_result readings.not_yet_used relocate.cannot_move relocate.last_resort
  relocate.not_needed sample_weight sample_weight.1 sample_weight.2 sample_weight.3 settlement.approximate
  settlement.column.linear settlement.column.polynomial settlement.column_needs settlement.drum_needs
  settlement.layer_needs settlement.layers.primary settlement.layers.secondary settlement.layers.time_by_coefficient
  settlement.layers.time_by_liquid_limit settlement.layers.time_by_permeability settlement.layers.total
  settlement.mitigate settlement.more_than_its_voids settlement.not_assessed settlement.nothing_described
  settlement.of_drums settlement.of_layers settlement.time_needs settlement.total site_limit.as_stated
  site_limit.with_credit slurry.constant_head_seepage slurry.falling_head_seepage slurry.filling_rate
  slurry.informs_only slurry.not_modelled soil_group soil_group.1 soil_group.2 soil_group.3 soil_group.4 soil_group.5
  soil_group.6 specific_gravity.stated specific_gravity.usual survey.far_above_group synthetic.any_soil
  synthetic.hdpe_past_failure synthetic.is_in_view synthetic.not_checked synthetic.protect synthetic.seams
  synthetic.stretch synthetic.sunlight test.constant_head_suits test.core_against_field test.flexible_wall_suits
  test.laboratory_against_liner test.sample_weight travel_time.not_made uk.advice uk.falls_outside
  unchecked.outside_the_screen uplift.fails uplift.not_checked uplift.other_liners uplift.water_above_floor uscs.clean
  uscs.clean.1 uscs.clean.2 uscs.clean.3 uscs.clean.4 uscs.dual uscs.dual.1 uscs.dual.2 uscs.dual.3 uscs.dual.4
  uscs.dual.5 uscs.dual.6 uscs.dual.7 uscs.dual.8 uscs.fat_clay_never_group_ii uscs.fine uscs.fine.1 uscs.fine.2
  uscs.fine.3 uscs.fine.4 uscs.fine.5 uscs.fine_or_clayey_never_group_i uscs.needs_grading uscs.never_in_group
  uscs.non_plastic_silt uscs.seldom_in_group uscs.silty_or_clayey uscs.silty_or_clayey.1 uscs.silty_or_clayey.2
  uscs.silty_or_clayey.3 uscs.silty_or_clayey.4 uscs.silty_or_clayey.5 uscs.silty_or_clayey.6 water_balance.above_limit
  water_balance.not_made water_balance.rough water_balance.seepage
facts: >-
  barrier.permeability barrier.porosity barrier.seepage_limit barrier.seepage_velocity barrier.specific_discharge
  barrier.thickness barrier.travel_time bentonite.design_permeability bentonite.drawdown bentonite.fill bentonite.lift
  bentonite.lifts bentonite.maximum_thickness bentonite.minimum_thickness bentonite.needed bentonite.rate
  bentonite.required_permeability bentonite.seepage_limit bentonite.specific_discharge bentonite.standard_thickness
  bentonite.test_permeability bentonite.thickness bentonite.total bentonite.uplift_head bentonite.uplift_safety_factor
  bentonite.uplift_thickness bentonite.verdict borrow.a_line borrow.achievable_compaction borrow.achievable_density
  borrow.activity borrow.as_clay_liner borrow.available borrow.blocky borrow.clay borrow.clay_needed
  borrow.clay_permeability borrow.clay_thickness borrow.coarse_kind borrow.compacted_permeability borrow.consistency
  borrow.constant_head.head borrow.constant_head.length borrow.constant_head.specimen_area borrow.constant_head.time
  borrow.constant_head.volume borrow.constant_head_result borrow.curvature borrow.d10 borrow.d20_estimate borrow.d30
  borrow.d60 borrow.dispersed_needed borrow.dispersed_thickness borrow.dry_density borrow.estimated_permeability
  borrow.falling_head.end_head borrow.falling_head.length borrow.falling_head.specimen_area
  borrow.falling_head.standpipe_area borrow.falling_head.start_head borrow.falling_head.time borrow.falling_head_result
  borrow.filter_estimate borrow.fines borrow.fines_by_sieves borrow.fines_kind borrow.flocculated borrow.full_sample
  borrow.grading borrow.gravel borrow.gravel_share borrow.group borrow.hazen_estimate borrow.hazen_outside_validity
  borrow.hazen_temperature_estimate borrow.high_calcium borrow.highest_water_content borrow.index_sample
  borrow.is_liner_soil borrow.largest_particle borrow.legal_limit borrow.liquid_limit borrow.liquidity
  borrow.maximum_dry_density borrow.meets_benson borrow.meets_irish borrow.meets_uk borrow.moisture
  borrow.moisture_change borrow.optimum_water_content borrow.origin borrow.permeability borrow.permeability_method
  borrow.plastic_limit borrow.plasticity borrow.plasticity_index borrow.seals borrow.seepage_limit borrow.sieves
  borrow.site_limit borrow.size_10 borrow.size_30 borrow.size_60 borrow.slichter_estimate borrow.solids_gravity
  borrow.specific_gravity borrow.target_density borrow.uniformity borrow.uscs borrow.water_change borrow.water_content
  borrow.water_temperature borrow.window_high borrow.window_low borrow.with_dispersant
  compacted_clay.design_permeability compacted_clay.drawdown compacted_clay.fill compacted_clay.lift
  compacted_clay.lifts compacted_clay.maximum_thickness compacted_clay.minimum_thickness
  compacted_clay.required_permeability compacted_clay.seepage_limit compacted_clay.soil
  compacted_clay.specific_discharge compacted_clay.standard_thickness compacted_clay.test_permeability
  compacted_clay.tested compacted_clay.thickness compacted_clay.uplift_head compacted_clay.uplift_safety_factor
  compacted_clay.uplift_thickness compacted_clay.verdict concrete.verdict construction.bentonite.free_swell
  construction.bentonite.grind construction.bentonite.kind construction.bentonite.liquid_limit
  construction.bentonite.plasticity_index construction.freezing construction.porosity construction.saturated_unit_weight
  cost.bentonite cost.compacted_clay cost.concrete cost.dispersant cost.earthwork.bentonite cost.earthwork.dispersant
  cost.fill_price cost.recommended cost.synthetic cover.bedded_moment cover.bedded_shear cover.bending_stress
  cover.bentonite_rate cover.described cover.difference cover.differential_settlement cover.distortion
  cover.foundation_modulus cover.membrane_result cover.membrane_strain_capacity cover.modulus
  cover.neighbouring_settlement cover.rank_cracking cover.rank_erosion cover.rank_frost cover.rank_gas cover.rank_water
  cover.shear_stress cover.soil cover.soil_result cover.span cover.spanning_bending_stress cover.spanning_shear_stress
  cover.strain cover.strain_capacity cover.texture cover.thickness cover.unit_weight dispersant.design_permeability
  dispersant.drawdown dispersant.fill dispersant.lift dispersant.lifts dispersant.maximum_thickness
  dispersant.minimum_thickness dispersant.polyphosphate dispersant.polyphosphate_total dispersant.required_permeability
  dispersant.seepage_limit dispersant.soda_ash dispersant.soda_ash_total dispersant.soil dispersant.specific_discharge
  dispersant.standard_thickness dispersant.test_permeability dispersant.thickness dispersant.uplift_head
  dispersant.uplift_safety_factor dispersant.uplift_thickness dispersant.verdict geomembrane.allowable_strain
  geomembrane.allowable_stress geomembrane.cover_soil.friction_angle geomembrane.cover_soil.interface_friction
  geomembrane.cover_soil.required_safety_factor geomembrane.cover_soil.slope_length geomembrane.cover_soil.thickness
  geomembrane.cover_soil.unit_weight geomembrane.cushion.arching_factor geomembrane.cushion.creep_factor
  geomembrane.cushion.degradation_factor geomembrane.cushion.mass geomembrane.cushion.membrane_resistance
  geomembrane.cushion.packing_factor geomembrane.cushion.protrusion geomembrane.cushion.shape_factor
  geomembrane.deflection geomembrane.depression_diameter geomembrane.depth_of_depression geomembrane.lower_friction
  geomembrane.material geomembrane.mobilized_length geomembrane.normal_stress geomembrane.proposed
  geomembrane.runout.allowable_stress geomembrane.runout.length geomembrane.runout.lower_friction
  geomembrane.runout.normal_stress geomembrane.runout.upper_friction geomembrane.settlement_angle geomembrane.thickness
  geomembrane.upper_friction geomembrane.venting.gas_flux geomembrane.venting.gas_unit_weight
  geomembrane.venting.pressure geomembrane.venting.transmissivity geomembrane.venting.width geomembrane.verdict
  ground.bedrock ground.can_relocate ground.depth_to_bedrock ground.depth_to_water_table ground.floodplain
  ground.permeable_sides ground.sensitive_aquifer jurisdiction.allows_sealing_credit jurisdiction.maximum_permeability
  jurisdiction.minimum_thickness jurisdiction.requires_liner jurisdiction.specific_discharge layers.0.a_line
  layers.0.achievable_compaction layers.0.achievable_density layers.0.activity layers.0.as_clay_liner layers.0.blanket
  layers.0.blocky layers.0.clay layers.0.clay_needed layers.0.clay_permeability layers.0.clay_thickness
  layers.0.coarse_kind layers.0.compacted_permeability layers.0.consistency layers.0.constant_head.head
  layers.0.constant_head.length layers.0.constant_head.specimen_area layers.0.constant_head.time
  layers.0.constant_head.volume layers.0.constant_head_result layers.0.curvature layers.0.d10 layers.0.d20_estimate
  layers.0.d30 layers.0.d60 layers.0.dispersed_needed layers.0.dispersed_thickness layers.0.dry_density
  layers.0.estimated_permeability layers.0.falling_head.end_head layers.0.falling_head.length
  layers.0.falling_head.specimen_area layers.0.falling_head.standpipe_area layers.0.falling_head.start_head
  layers.0.falling_head.time layers.0.falling_head_result layers.0.filter_estimate layers.0.fines
  layers.0.fines_by_sieves layers.0.fines_kind layers.0.flocculated layers.0.full_sample layers.0.grading
  layers.0.gravel layers.0.gravel_share layers.0.group layers.0.group_permeability layers.0.hazen_estimate
  layers.0.hazen_outside_validity layers.0.hazen_temperature_estimate layers.0.high_calcium
  layers.0.highest_water_content layers.0.index_sample layers.0.is_liner_soil layers.0.largest_particle
  layers.0.legal_limit layers.0.liquid_limit layers.0.liquidity layers.0.maximum_dry_density layers.0.meets_benson
  layers.0.meets_irish layers.0.meets_uk layers.0.moisture layers.0.moisture_change layers.0.optimum_water_content
  layers.0.origin layers.0.permeability layers.0.permeability_method layers.0.plastic_limit layers.0.plasticity
  layers.0.plasticity_index layers.0.seals layers.0.seepage_limit layers.0.seepage_permeability layers.0.sieves
  layers.0.site_limit layers.0.size_10 layers.0.size_30 layers.0.size_60 layers.0.slichter_estimate
  layers.0.solids_gravity layers.0.specific_gravity layers.0.target_density layers.0.thickness layers.0.tight
  layers.0.tight_thickness layers.0.uniformity layers.0.uscs layers.0.water_change layers.0.water_content
  layers.0.water_temperature layers.0.window_high layers.0.window_low layers.0.with_dispersant limit.specific_discharge
  limit.stated limits.exclude.bentonite limits.exclude.compacted_clay limits.exclude.concrete limits.exclude.dispersant
  limits.exclude.natural_soil limits.exclude.relocate limits.exclude.synthetic limits.manure_sealing_credit
  limits.maximum_liner_thickness limits.open_lot_runoff limits.specific_discharge liner.is_earthen liner.method
  manure_sealing.eligible membrane_puncture.provided membrane_puncture.required membrane_puncture.result
  membrane_puncture.safety_factor membrane_runout.provided membrane_runout.required membrane_runout.result
  membrane_runout.safety_factor membrane_slope.friction_needed membrane_slope.provided membrane_slope.required
  membrane_slope.result membrane_slope.safety_factor membrane_strain.provided membrane_strain.required
  membrane_strain.result membrane_strain.safety_factor membrane_thickness.provided membrane_thickness.required
  membrane_thickness.result membrane_thickness.safety_factor membrane_venting.provided membrane_venting.required
  membrane_venting.result membrane_venting.safety_factor natural_soil.blanket natural_soil.permeability
  natural_soil.specific_discharge natural_soil.thickness natural_soil.verdict pond.bottom_length pond.bottom_width
  pond.floor_area pond.freeboard pond.lined_area pond.liquid_depth pond.side_slope pond.total_seepage pond.volume
  prices.bentonite prices.concrete prices.fill prices.soda_ash prices.synthetic recommendation relocate.verdict
  settlement.column.coefficients settlement.column.constrained_modulus settlement.column.depth settlement.column.linear
  settlement.column.modulus settlement.column.poisson_ratio settlement.column.polynomial settlement.column.test_points
  settlement.column.unit_weight settlement.degree settlement.described settlement.drums.inner_void
  settlement.drums.inside_void settlement.drums.outer_void settlement.drums.placement settlement.drums.thickness
  settlement.layers.0.added_stress settlement.layers.0.compression_index settlement.layers.0.consolidation_coefficient
  settlement.layers.0.density_slope settlement.layers.0.drainage_path settlement.layers.0.dry_density
  settlement.layers.0.initial_stress settlement.layers.0.liquid_limit settlement.layers.0.permeability
  settlement.layers.0.primary settlement.layers.0.secondary settlement.layers.0.secondary_index
  settlement.layers.0.thickness settlement.layers.0.time_by_coefficient settlement.layers.0.time_by_liquid_limit
  settlement.layers.0.time_by_permeability settlement.layers.0.total settlement.layers.0.void_ratio settlement.of_column
  settlement.of_drums settlement.of_layers settlement.time_ratio settlement.total slurry.constant_head_seepage
  slurry.density slurry.falling_head_seepage slurry.filling_rate slurry.solids slurry.specific_resistance slurry.time
  slurry.viscosity synthetic.in_view synthetic.verdict waste.animal waste.digestion water_balance.level_drop
  water_balance.pan_evaporation water_balance.rainfall water_balance.seepage water_balance.time
parameters: >-
  a_line_origin a_line_slope atterberg_rounding bathtub_slope benson_activity benson_clay benson_fines
  benson_liquid_limit benson_plasticity bentonite_fines bentonite_free_swell bentonite_lift bentonite_liquid_limit
  bentonite_mixing_depth bentonite_per_inch bentonite_plasticity bentonite_plasticity_index clay_lift clean_sand_fines
  close_call coefficient_stress compaction_saturation constant_head_floor cover_wet_of_optimum cushion_coefficient
  d20_coefficient d20_exponent d20_fines d20_reference d20_uniformity default_seepage_limit degree_of_compaction
  depth_rounding dispersant_lift dual_symbol_fines easy_moisture_change fewest_passes field_test_floor
  filter_coefficient fine_grained_fines graded_gravel_uniformity graded_least_curvature graded_most_curvature
  graded_sand_uniformity grain_estimate_fines gravity group_fines group_ii_plasticity group_ii_top_plasticity
  group_iii_plasticity group_iv_plasticity hatched_zone_high hatched_zone_low hazen_base hazen_coefficient
  hazen_fine_ratio hazen_largest_d10 hazen_per_degree hazen_smallest_d10 hazen_uniformity hazen_warm_coefficient
  hdpe_least_failure_strain hdpe_most_failure_strain high_liquid_limit highest_fill_price irish_fines irish_gravel
  irish_largest_particle irish_least_plasticity irish_most_plasticity landfill_clay landfill_liquid_limit
  least_boring_depth least_cover_over_rock least_foot_pressure least_liner_porosity least_wet_of_optimum loose_lift
  lowest_design_permeability lowest_fill_price most_foot_pressure most_liner_porosity most_passes most_wet_of_optimum
  no_liner_permeability no_liner_thickness number_200_sieve pan_factor polyphosphate_share protective_cover
  puncture_safety screen_liquid_depth screen_thickness sealing_clay_monogastric sealing_clay_ruminant sealing_factor
  sieve_agreement slichter_coefficient slichter_exponent slichter_largest_d10 slichter_smallest_d10 sliding_safety
  soda_ash_per_lift survey_excess t90_offset t90_per_liquid_limit t90_unit thickest_liner time_factor_changeover
  time_factor_offset time_factor_per_decade treated_liner_slope uk_most_plasticity uplift_safety usual_specific_gravity
  void_inside_drums void_round_lying_drums void_round_upright_drums water_unit_weight
sources: >-
  10D EPA Pearce TN717 Teagasc
measures: >-
  acceleration angle area bulk_mass cushion_coefficient density density_slope diffusivity dispersant_rate fabric_mass
  fill_volume filling_rate flow force_per_width foundation_modulus gas_flux grain_coefficient grain_size high_stress
  length liquid_volume long_time mass mass_per_area membrane_thickness moment_per_width money number per_temperature
  percent permeability plasticity price_per_area price_per_mass price_per_volume protrusion rate_per_thickness seepage
  short_time slope small_area small_length small_volume specific_resistance stress temperature thickness time
  time_per_area transmissivity unit_weight velocity viscosity water_per_fill
sections: >-
  borrow construction cover geomembrane ground layers limits pond prices settlement settlement.layers slurry waste
  water_balance
checklists: >-
  limits problems
topics: >-
  classification compaction consolidation construction cost cover_soil cover_strain cover_stress ladder limit liner_soil
  liners membrane membrane_puncture membrane_runout membrane_slope membrane_strain membrane_thickness membrane_venting
  natural_soil permeability quantities sealing soil subsidence uplift
options: >-
  bentonite compacted_clay concrete dispersant natural_soil relocate synthetic
errata: >-
  arc_length_root benson_clay cake_after_an_hour cake_and_liner cake_gradient dispersant_standard dublin_till
  example_numbers free_swell_unit gallons_per_acre grain_ratio group_bounds long_slope lower_layer_stress
  placement_water_fraction sand_permeability_row seepage_velocity soda_ash_unit strain_arctangent water_per_cubic_yard
