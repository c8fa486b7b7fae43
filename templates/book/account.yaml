# The account that opens the rule book. It must fit two printed pages.
# It holds no figure of its own: {name} prints a parameter as it is in force. `rules` are the rules and tables that a
# paragraph sums up, and a pack that displaces or competes with one of them is flagged there.
overridden: " (changed by a pack from {value})"
in_some_cases: in some cases
unless_overridden: unless overridden
worked_out: a value that a rule works out
# Figures that the rule natural_soil.barrier_needed takes as the least of several parameters.
least_of:
  barrier_over_soil: [least_barrier, screen_thickness]
  barrier_over_rock: [least_barrier, screen_thickness, least_cover_over_rock]
bounds: {"<": "under {bound}", "<=": "up to {bound}", ">": "over {bound}", ">=": "from {bound}", "=": "at {bound}", "!=": "not at {bound}"}
sections:
  - title: How an option is chosen
    ladder: yes
    paragraphs:
      - text: >-
          The options stand cheapest first. The first suitable one is recommended, but only once every option before it is ruled
          out. The designer may rule any out. Each boring is judged by itself, and the pond takes the worst.
        rules: [ladder, ladder.excluded]
      - text: >-
          A missing answer is not taken as zero or as “no”, apart from a few defaults that the report lists. A conclusion is
          drawn only if it holds whatever the answer would be. While a cheaper option is still open, the result is
          “undetermined”, and the report says what can be built today and what would settle the rest.
        rules: []
  - title: The soil and the seepage limit
    paragraphs:
      - text: >-
          Each soil falls in a group by its fines (its share of silt and clay) and its plasticity index (PI). Under
          {group_fines} fines it is group I if its PI is under {group_ii_plasticity}, and otherwise group II. With more fines it
          is group II below a PI of {group_iii_plasticity}, group III up to {group_iv_plasticity}, and group IV above that.
          Group I is sand or gravel; III and IV are clayey. Organic soil and uncontrolled fill are unsound, and neither hold
          liquid nor make a liner.
        rules: [soil_group, unsound.organic_or_fill, unsound.organic_symbol, unsound.like_peat, unsound.no]
      - text: >-
          The seepage limit is the most liquid that may pass through the floor. It is the stricter of the site's and the
          jurisdiction's. With neither, it is {default_seepage_limit}, which already counts on manure sealing the soil. The
          designer may claim that sealing on any other limit that the site states, which multiplies it by {sealing_factor}. The
          soil must then not be group I, and must hold at least {sealing_clay_monogastric} clay for pigs and poultry, or
          {sealing_clay_ruminant} for cattle and other ruminants. A jurisdiction's limit takes that credit only if the
          jurisdiction allows it.
        rules: [limit.stricter, limit.default, limit.typed_default, limit.is_stated, site_limit.with_credit,
                site_limit.as_stated, legal_limit.with_credit, legal_limit.as_stated, manure_sealing.monogastric,
                manure_sealing.ruminant, manure_sealing.none, limit.specific_discharge]
  - title: When no liner is needed
    paragraphs:
      - text: >-
          Only the barrier counts: the unbroken soil from the floor down to rock or to the first weak layer. A layer is weak if
          it is group I, unsound, blocky, an untested high-calcium clay, or has a tested permeability above
          {draining_permeability}. A boring that ends in the barrier within {least_boring_depth} of the floor cannot decide. An
          unlined pond is ruled out if:
        points:
          - the barrier is thinner than {barrier_over_soil} over a weak layer, or than {barrier_over_rock} over rock;
          - fractured rock lies within {least_cover_over_rock} of the floor; or
          - the sides are permeable, or the jurisdiction demands a liner.
        rules: [natural_soil, weakness, natural_soil.barrier, natural_soil.barrier_needed, fractured_rock.close,
                boring.too_short, side]
      - text: >-
          Otherwise three steps are tried. First, the site passes the guidance's quick screen with {screen_thickness} of
          untested, sound clay of group III or IV under at most {screen_liquid_depth} of liquid, if no limit is stated, the
          aquifer is not sensitive and the rock is not karst.
        rules: [screen.passes, screen.fails, layer.tight, layer.presumed_tight]
      - text: >-
          Second, seepage is calculated on cautious values, and the site passes if it meets the limit. A tested layer has its
          measured permeability. Untested sound clay is taken at {tight_permeability}, except over a sensitive aquifer. Any
          other untested layer ends the barrier.
        rules: [layer.tested, layer.untested_at_worst, natural_soil.cautious.seepage, layers.cautious.seepage]
      - text: >-
          Third, the site fails if seepage exceeds the limit even on hopeful values, with untested soil taken as low as
          {lowest_natural_permeability}, below which no layer is ever credited. If it neither passes nor fails, a permeability
          test is asked for. In both calculations a thin skin of clay earns little credit, and so does clay that lies under more
          than {most_leaky_soil} of soil leakier than {leaky_permeability}.
        rules: [layer.untested_at_best, credit.cautious, credit.hopeful, natural_soil.cautious.skin,
                natural_soil.hopeful.skin, natural_soil.hopeful.seepage, layers.hopeful.seepage]
  - title: Soil liners
    bands:
      given: pond.liquid_depth
      gives: {compacted_clay: compacted_clay.standard_thickness, bentonite: bentonite.standard_thickness,
              dispersant: dispersant.standard_thickness}
    paragraphs:
      - text: >-
          Each liner suits its own soils:
        points:
          - "Compacted clay: groups III and IV, unless high in calcium and untested; group II once a compacted sample is tested."
          - "Bentonite: group I; group II with a PI under {bentonite_plasticity}, fines under {bentonite_fines}, or its own test."
          - "A dispersant: groups III and IV that are high in calcium, or tested with it."
        rules: [clay_soil.by_group, clay_soil.by_test, clay_soil.group_i, clay_soil.high_calcium, clay_soil.unsound,
                clay_soil.untested_group_ii, compacted_clay.needs_test, compacted_clay.borrow_needs_test, bentonite.suits,
                bentonite.not_for_clay, bentonite.unsound, bentonite.too_fine_and_plastic, dispersant_soil.suits,
                dispersant_soil.unsound, dispersant_soil.too_little_clay, dispersant_soil.not_high_calcium]
      - text: >-
          The soil must be at hand. It may lie under the pond, starting within {deepest_dig} of the floor and at least as thick
          as the liner. It may be dug from the pond, if it averages {floor_and_sides} times that thickness. Except for
          bentonite, it may be hauled in.
        rules: [supply.compacted_clay, supply.bentonite, supply.dispersant, compacted_clay.enough_dug, bentonite.enough_dug,
                dispersant.enough_dug, compacted_clay.soil_works, compacted_clay.no_soil_works, bentonite.soil_works,
                bentonite.no_soil_works, dispersant.soil_works, dispersant.no_soil_works]
      - text: >-
          A liner is designed on its laboratory test, but never on less than {lowest_design_permeability}. With no test it is
          designed on that figure, on condition that a test reaches the permeability which the design needs. It is made thick
          enough to meet the limit by Darcy's law, in whole lifts, and never thinner than the jurisdiction asks or than the
          table below. It is ruled out if it would pass the designer's greatest thickness (by default {thickest_liner}, or the
          jurisdiction's least if that is more), or is more permeable than the jurisdiction allows.
        rules: [each.clay_permeability, each.clay_thickness, bentonite.designed_thickness,
                each.dispersed_thickness, each.minimum_thickness, liner.treated_permeability, liner.stated_maximum,
                liner.default_maximum, clay_soil.too_thick, clay_soil.too_permeable, clay_soil.too_permeable_by_law,
                bentonite.too_thick, dispersant_soil.too_thick, liner.too_permeable_by_law, compacted_clay.test,
                minimum_thickness.compacted_clay, minimum_thickness.bentonite, minimum_thickness.dispersant]
  - title: Synthetic liners, concrete and karst
    paragraphs:
      - text: >-
          A synthetic liner and concrete do not depend on the soil. Karst is soluble rock that can collapse into sinkholes. It
          rules out natural soil, the soil liners and, as a caution, a synthetic liner; concrete then serves only if the pond
          cannot be moved. Karst counts at any depth, unless the designer sets a safe cover of soil, and the site has both that
          and {least_karst_cover}. Another site is recommended when nothing else is suitable.
        rules: [synthetic.any_soil, concrete.any_soil, karst.near, karst.not_near, karst.no_flexible_liner, karst.no_membrane,
                karst.move_first, relocate.last_resort, relocate.not_needed]
  - title: Conditions and blockers
    paragraphs:
      - text: >-
          A suitable option may carry conditions, such as a test or a protective cover. A design that certainly fails a check
          stays the recommendation, but is marked as blocked until that is cured. Blockers include a safety factor against
          uplift under {uplift_safety}, fractured rock close under a soil liner, a liner that could wash into coarser ground,
          and unsound soil left beneath the pond. A check that lacks its answers is listed as not made, or as one that may
          apply. Setbacks and other law are checked only as far as a pack in force encodes them.
        rules: [uplift.fails, uplift.heave, filter.bed_too_coarse, rock.fractured_close_under_liner, unsound.left_beneath]
