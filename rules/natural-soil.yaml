# Whether the pond can go unlined. Read the table from the top: the first row that fits decides.
# Its columns are worked out in barrier.yaml and barrier-seepage.yaml, and the screen is set out below it.
format: 1
topic: natural_soil

tables:
  - id: natural_soil
    first: yes
    says: A pond goes unlined only on a barrier that is thick enough, and that passes the screen or is proved tight.
    given: [ground.permeable_sides, jurisdiction.requires_liner, natural_soil.close_over_fractured_rock,
            natural_soil.boring_too_short, natural_soil.barrier, natural_soil.barrier_end,
            natural_soil.passes_screen, natural_soil.cautious.seepage, natural_soil.hopeful.seepage]
    gives: natural_soil.verdict
    cites: 10D/design-steps
    rows:
      - id: natural_soil.permeable_sides
        says: The sides must be as tight as the floor.
        here: the side slopes cut through permeable ground
        cells: [yes, any, any, any, any, any, any, any, any, unsuitable]
        cites: 10D/in-situ
      - id: natural_soil.liner_demanded
        says: The jurisdiction demands a constructed liner whatever the soil.
        here: the jurisdiction demands a constructed liner, whatever the soil
        cells: [any, yes, any, any, any, any, any, any, any, unsuitable]
        cites: 10D/clay-design
      - id: natural_soil.shallow_fractured_rock
        says: Fractured rock close under the floor carries seepage to wells.
        cells: [any, any, yes, any, any, any, any, any, any, unsuitable]
        cites: 10D/when-a-liner

      # The barrier is too thin. Each row names what ends it.
      - id: natural_soil.group_i
        says: Sand or gravel of group I lies at or just under the floor, and always needs a liner.
        here: >-
          an unlined pond needs {natural_soil.barrier_needed} of sound soil over sand or gravel of group I,
          and this floor has {natural_soil.barrier}
        cells: [any, any, any, any, under natural_soil.barrier_needed, group_i, any, any, any, unsuitable]
        cites: [10D/when-a-liner, 10D/design-steps]
      - id: natural_soil.unsound
        says: Organic soil or uncontrolled fill lies at or just under the floor, and holds no liquid.
        here: >-
          an unlined pond needs {natural_soil.barrier_needed} of sound soil over organic soil or fill,
          and this floor has {natural_soil.barrier}
        cells: [any, any, any, any, under natural_soil.barrier_needed, unsound, any, any, any, unsuitable]
        cites: 10D/permeability
        basis: assumed
      - id: natural_soil.blocky
        says: Blocky soil lies at or just under the floor, and leaks through its cracks.
        here: >-
          an unlined pond needs {natural_soil.barrier_needed} of sound soil over blocky soil,
          and this floor has {natural_soil.barrier}
        cells: [any, any, any, any, under natural_soil.barrier_needed, blocky, any, any, any, unsuitable]
        cites: [10D/permeability, 10D/when-a-liner]
      - id: natural_soil.high_calcium
        says: A high-calcium clay lies at or just under the floor, and cannot be relied on without a test.
        here: >-
          an unlined pond needs {natural_soil.barrier_needed} of sound soil over an untested high-calcium clay,
          and this floor has {natural_soil.barrier}
        cells: [any, any, any, any, under natural_soil.barrier_needed, high_calcium, any, any, any, unsuitable]
        cites: [10D/permeability, 10D/when-a-liner]
      - id: natural_soil.drains
        says: Soil at or just under the floor tested over {draining_permeability}, and would carry liquid away.
        here: >-
          an unlined pond needs {natural_soil.barrier_needed} of sound soil over soil that tested over {draining_permeability},
          and this floor has {natural_soil.barrier}
        cells: [any, any, any, any, under natural_soil.barrier_needed, drains, any, any, any, unsuitable]
        basis: assumed
      - id: natural_soil.thin_over_rock
        says: Too little soil lies between the floor and rock.
        here: >-
          only {natural_soil.barrier} of soil lies between the floor and rock, and {natural_soil.barrier_needed} is needed
        cells: [any, any, any, no, under natural_soil.barrier_needed, none, any, any, any, unsuitable]
        cites: [10D/when-a-liner, 10D/design-steps]
        basis: assumed

      - id: natural_soil.needs_deeper_boring
        says: The boring is too shallow to decide. Extend it, and describe the soil below.
        here: the boring ends {natural_soil.thickness} below the floor, which is too shallow to decide
        cells: [any, any, any, yes, any, any, any, any, any, unknown]
        ask: layers.next.thickness

      # The barrier is thick enough: the screen, what is proved, and what a test could prove.
      - id: natural_soil.screen
        says: A blanket of sound clay under a pond of moderate depth needs no liner.
        cells: [any, any, any, any, any, any, yes, any, any, suitable]
        cites: 10D/in-situ
      - id: natural_soil.meets_limit
        says: Even on cautious values, the barrier keeps seepage within the limit.
        here: >-
          even on cautious values the soil passes only {natural_soil.cautious.seepage}, within the limit of
          {limit.specific_discharge}
        cells: [any, any, any, any, at least natural_soil.barrier_needed, any, any, at most limit.specific_discharge, any, suitable]
      - id: natural_soil.exceeds_limit
        says: Even on hopeful values, the barrier lets too much through.
        here: >-
          even on hopeful values the soil passes {natural_soil.hopeful.seepage}, over the limit of
          {limit.specific_discharge}
        cells: [any, any, any, any, at least natural_soil.barrier_needed, any, any, any, over limit.specific_discharge, unsuitable]
      - id: natural_soil.drains_when_compacted
        says: Soil at or just under the floor tested over {draining_permeability} even when compacted.
        here: soil at or just under the floor tested over {draining_permeability} even when compacted
        cells: [any, any, any, any, at least natural_soil.barrier_needed, any, any, any, not given, unsuitable]
        basis: assumed
      - id: natural_soil.needs_test
        says: >-
          Only a permeability test can show that no liner is needed. Untested soil counts for nothing in group II,
          over a sensitive aquifer, or where it leaked when compacted.
        here: only a permeability test can show that the soil under the floor is tight enough as it lies
        cells: [any, any, any, any, at least natural_soil.barrier_needed, any, any, not given, any, unknown]
        ask: &untested [layers.each.permeability where layers.each.worth_testing is yes]
        cites: [10D/when-a-liner, 10D/summary]
      - id: natural_soil.not_proved
        says: The barrier meets the limit on hopeful values but not on cautious ones. A permeability test would decide.
        here: >-
          untested, the soil may pass up to {natural_soil.cautious.seepage} against a limit of {limit.specific_discharge},
          so only a permeability test can decide
        cells: [any, any, any, any, at least natural_soil.barrier_needed, any, any, over limit.specific_discharge, any, unknown]
        ask: *untested

facts:
  natural_soil.passes_screen: {label: the site passes the screen, type: yes_no, reason: yes}
  natural_soil.close_over_fractured_rock: {label: fractured rock lies close under the floor, type: yes_no, reason: yes}
  natural_soil.boring_too_short: {label: the boring is too shallow, type: yes_no}

rules:
  - id: screen.passes
    says: The screen takes untested sound clay under moderate liquid, where no limit is stated and little is at stake.
    here: >-
      at least {screen_thickness} of sound clay lies under {pond.liquid_depth} of liquid, and the guidance asks for no
      liner on such clay up to {screen_liquid_depth}
    when:
      # Where only rock can cut the blanket short, the rows above the screen decide.
      - natural_soil.blanket >= screen_thickness
        or least(natural_soil.thickness, natural_soil.barrier_needed) >= screen_thickness
      - all(layers.each.presumed_tight is yes or layers.each.depth_to_top >= screen_thickness)
      - pond.liquid_depth <= screen_liquid_depth
      - ground.sensitive_aquifer is no
      - limit.stated is no
      - ground.bedrock is not karst
    then: {natural_soil.passes_screen: yes}
    cites: 10D/in-situ
  - id: screen.fails
    says: Any other site calls for the computation.
    otherwise: yes
    then: {natural_soil.passes_screen: no}
    cites: 10D/in-situ

  - id: fractured_rock.close
    says: Fractured rock needs a least cover of soil.
    here: fractured rock lies {ground.depth_to_bedrock} below the floor, and needs {least_cover_over_rock} of soil over it
    when: [ground.bedrock is fractured, ground.depth_to_bedrock < least_cover_over_rock]
    then: {natural_soil.close_over_fractured_rock: yes}
    cites: 10D/when-a-liner
  - id: fractured_rock.not_close
    says: The rock is not fractured, or has its cover.
    otherwise: yes
    then: {natural_soil.close_over_fractured_rock: no}
    cites: 10D/when-a-liner

  - id: boring.too_short
    says: The description ends in the barrier too soon, and rock leaves room for more of it.
    when:
      - natural_soil.thickness < greatest(least_boring_depth, natural_soil.barrier_needed)
      - natural_soil.barrier_end is none or natural_soil.barrier >= natural_soil.barrier_needed
      - ground.rock_below_layers is yes
        or (ground.depth_to_bedrock > natural_soil.thickness and ground.depth_to_bedrock >= natural_soil.barrier_needed)
    then: {natural_soil.boring_too_short: yes}
    cites: 10D/design-steps
  - id: boring.deep_enough
    says: The boring went deep enough, or found where the barrier ends.
    otherwise: yes
    then: {natural_soil.boring_too_short: no}
    cites: 10D/design-steps
