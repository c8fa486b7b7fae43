# How a pack written against an earlier release is read today. It applies only to a user's own pack.

# These were judged for the first layer alone, and now are for each. A pack's rule on one holds for every layer.
widened: [this.as_clay_liner, this.clay_permeability, this.clay_needed, this.clay_thickness, this.with_bentonite,
          this.bentonite_limit, this.bentonite_needed, this.bentonite_thickness, this.with_dispersant,
          this.dispersed_needed, this.dispersed_thickness, this.seals, this.site_limit, this.legal_limit,
          this.seepage_limit, this.solids_gravity, this.moisture, this.moisture_change, this.target_density,
          this.highest_water_content, this.achievable_density, this.achievable_compaction, this.window_high,
          this.window_low, this.water_change]

ban: unsuitable

# For a pack's rule that overrides or replaces one of these:
#   now      the rules that do its work today (itself, if not given)
#   beneath  further rules that an override reaches, since the old rule stood above their work
#   moves    the facts that its conclusion has moved to. A rule that only gives the `ban` is not moved.
rules:
  natural_soil.needs_test:
    beneath: [natural_soil.needs_deeper_boring, natural_soil.screen, natural_soil.meets_limit, natural_soil.exceeds_limit,
              natural_soil.drains_when_compacted, natural_soil.not_proved]
  natural_soil.needs_deeper_boring:
    beneath: [natural_soil.screen, natural_soil.meets_limit, natural_soil.exceeds_limit, natural_soil.drains_when_compacted,
              natural_soil.not_proved]
  natural_soil.screen:
    beneath: [natural_soil.meets_limit, natural_soil.exceeds_limit, natural_soil.not_proved]
  natural_soil.meets_limit: {beneath: [natural_soil.not_proved]}
  natural_soil.exceeds_limit: {beneath: [natural_soil.not_proved]}
  natural_soil.shallow_fractured_rock: {beneath: [natural_soil.thin_over_rock]}
  natural_soil.specific_discharge:
    now: [natural_soil.cautious.seepage, natural_soil.hopeful.seepage]
    moves: {natural_soil.specific_discharge: natural_soil.cautious.seepage natural_soil.hopeful.seepage}
  karst.no_flexible_liner: {now: [karst.no_flexible_liner, karst.no_membrane]}
  impossible.barrier_in_the_rock: {now: []}

  compacted_clay.needs_test: {now: [compacted_clay.needs_test, compacted_clay.borrow_needs_test]}
  compacted_clay.from_grade: {now: [compacted_clay.from_grade, compacted_clay.from_run, compacted_clay.from_untested_run]}
  dispersant.from_grade: {now: [dispersant.from_grade, dispersant.from_run]}
  liner.treated_permeability:
    moves: {bentonite.design_permeability: bentonite.least_permeability, dispersant.design_permeability: dispersant.least_permeability,
            this.design_permeability: this.least_permeability}
  bentonite.not_for_clay: &by_layer
    moves: {bentonite.verdict: soil.with_bentonite, bentonite.seepage_limit: soil.bentonite_limit,
            bentonite.design_permeability: soil.bentonite_permeability, bentonite.needed: soil.bentonite_needed,
            bentonite.thickness: soil.bentonite_thickness}
  bentonite.too_fine_and_plastic: *by_layer
  bentonite.too_permeable: *by_layer
  bentonite.too_thick: *by_layer
  bentonite.suits: *by_layer
  bentonite.limit: *by_layer
  bentonite.designed_thickness: *by_layer
  bentonite.needed: {<<: *by_layer, now: [layers.bentonite_needed]}
