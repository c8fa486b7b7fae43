format: 1
sources:
  10D:
    title: >-
      Agricultural Waste Management Field Handbook, Appendix 10D: Geotechnical, Design, and
      Construction Guidelines
    short: Appendix 10D
    publisher: USDA Natural Resources Conservation Service
    copy: undated
    caveat: The copy consulted is text without its figures.
    file: awmfh-appendix-10d.txt
    sections:
      introduction: Introduction
      general: {title: General design considerations, no_rule: States the aim and scope; it holds no criterion.}
      progressive-design: Progressive design
      table-1: Table 10D-1
      soil-properties: Soil properties
      table-2: Table 10D-2
      table-3: Table 10D-3
      permeability: Permeability of soils
      table-4: Table 10D-4
      in-situ: In situ soils with acceptable permeability
      liner-definition: Definition of pond liner
      when-a-liner: When a liner should be considered
      specific-discharge: Specific discharge
      example-1: Example 10D-1
      discharge-definition: Definition of specific discharge
      table-5: {title: Table 10D-5, no_rule: Unit conversions; units are converted from their definitions.}
      table-6: {title: Table 10D-6, no_rule: Samples of state limits; a site or a pack states its own.}
      clay-design: Design of compacted clay liners
      design-steps: Detailed design steps for clay liners
      method-a: Method A
      example-2: Example 10D-2
      method-b: Method B
      example-3: Example 10D-3
      lifts: Thickness of loose lifts
      construction-method: Method of construction
      soil-type: Soil type
      borrow-water: Natural water content of borrow
      example-4: Example 10D-4
      processing: Method of excavation and methods of processing
      macrostructure: Macrostructure in plastic clay soils
      density-and-water: Dry density and optimum water content
      saturation: Percent saturation importance
      compaction-energy: Energy level of compaction
      equipment: Equipment considerations
      freeze-and-dry: Freeze-thaw and desiccation
      bentonite-quality: Bentonite type and quality
      bentonite-design: Design details for bentonite liner
      example-5: {title: Example 10D-5 (bentonite), find: Example 10D-5—To illustrate}
      bentonite-construction: Construction specifications for bentonite liner
      dispersant-types: Types of dispersants
      dispersant-design: Design details for dispersant treated clay liner
      example-6: Example 10D-6
      example-7: Example 10D-7
      dispersant-construction: Construction specifications for dispersant treated clay liner
      uplift: Uplift pressures beneath clay blankets
      testing: Soil mechanics testing for documentation
      summary: Summary
      references: {title: References, no_rule: A bibliography.}
