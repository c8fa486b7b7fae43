# The ladder, cheapest first. `figures` are the facts printed with a recommendation, and `held_to` gives the limit that
# a figure's calculation is set against. Reports name the source of each of `limits`.
format: 1
options:
  natural_soil:
    rung: 1
    label: natural soil
    build: Dig the pond in the soil as it lies. No constructed liner is needed.
    held_to: {natural_soil.specific_discharge: limit.specific_discharge}
    verdict: natural_soil.verdict
    figures: [soil.group, natural_soil.barrier, natural_soil.specific_discharge, limit.specific_discharge]
    limits: &of_any_soil [limit.specific_discharge, jurisdiction.minimum_thickness, jurisdiction.maximum_permeability,
                          jurisdiction.requires_liner]
    cites: [10D/progressive-design]
  compacted_clay:
    rung: 2
    label: compacted clay liner
    build: Line the floor and sides with clay, moistened and rolled in lifts.
    action: Build a {compacted_clay.thickness} compacted clay liner from {compacted_clay.soil}.
    held_to: {compacted_clay.tested_seepage: compacted_clay.seepage_limit}
    verdict: compacted_clay.verdict
    figures: [compacted_clay.thickness, compacted_clay.soil, compacted_clay.minimum_thickness,
              compacted_clay.test_permeability, compacted_clay.tested_permeability, compacted_clay.tested_seepage,
              compacted_clay.seepage_limit]
    limits: [compacted_clay.seepage_limit or limit.specific_discharge, compacted_clay.minimum_thickness,
             jurisdiction.maximum_permeability, jurisdiction.requires_liner]
    cites: [10D/progressive-design, 10D/liner-definition]
  bentonite:
    rung: 3
    label: bentonite liner
    build: Mix sodium bentonite into the soil of the floor and sides, and roll it in lifts.
    action: Build a {bentonite.thickness} liner of {bentonite.soil}, mixed with {bentonite.rate} of bentonite.
    held_to: {bentonite.tested_seepage: bentonite.seepage_limit}
    verdict: bentonite.verdict
    figures: [bentonite.thickness, bentonite.rate, bentonite.minimum_thickness, bentonite.test_permeability,
              bentonite.tested_permeability, bentonite.tested_seepage, bentonite.seepage_limit]
    limits: [bentonite.seepage_limit or limit.specific_discharge, bentonite.minimum_thickness,
             jurisdiction.maximum_permeability, jurisdiction.requires_liner]
    cites: [10D/progressive-design, 10D/liner-definition]
  dispersant:
    rung: 4
    label: dispersant-treated liner
    build: Mix soda ash or a polyphosphate into the clay, and roll it in lifts on the floor and sides.
    action: Build a {dispersant.thickness} liner of {dispersant.soil}, treated with a dispersant.
    held_to: {dispersant.tested_seepage: dispersant.seepage_limit}
    verdict: dispersant.verdict
    figures: [dispersant.thickness, dispersant.soil, dispersant.soda_ash, dispersant.polyphosphate,
              dispersant.minimum_thickness, dispersant.test_permeability, dispersant.tested_permeability,
              dispersant.tested_seepage, dispersant.seepage_limit]
    limits: [dispersant.seepage_limit or limit.specific_discharge, dispersant.minimum_thickness,
             jurisdiction.maximum_permeability, jurisdiction.requires_liner]
    cites: [10D/progressive-design, 10D/liner-definition]
  synthetic:
    rung: 5
    label: synthetic liner
    build: Line the pond with a geomembrane or a geosynthetic clay liner.
    verdict: synthetic.verdict
    limits: *of_any_soil
    figures: [limit.specific_discharge]
    cites: [10D/progressive-design]
  concrete:
    rung: 6
    label: concrete liner or tank
    build: Line the pond with reinforced concrete, or build a concrete tank.
    verdict: concrete.verdict
    limits: *of_any_soil
    cites: [10D/progressive-design]
  relocate:
    rung: 7
    label: another site
    build: Do not build here. Screen another site.
    verdict: relocate.verdict
    limits: *of_any_soil
    cites: [10D/liner-definition]
