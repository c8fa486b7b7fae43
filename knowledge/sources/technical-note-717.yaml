format: 1
sources:
  TN717:
    title: Measurement and Estimation of Permeability of Soils for Animal Waste Storage Facility Design
    short: Technical Note 717
    publisher: USDA Soil Conservation Service, South National Technical Center
    copy: February 1991
    caveat: Its charts (figures 4 to 6) are missing from the copy consulted.
    file: scs-technical-note-717.txt
    sections:
      I: {title: I, find: I. INTRODUCTION, no_rule: States the aim and scope.}
      II.A: {title: II.A, find: A. Introduction.}
      II.B: {title: II.B, find: B. Soil Classification}
      figure-1: {title: Figure 1, find: Figure 1. Permeability Characteristics of Soils}
      II.C.2: {title: II.C.2, find: 2. Percentage of fines}
      II.C.3: {title: II.C.3, find: 3. Effective grain size}
      II.C.3.a: {title: II.C.3.a, find: a. Hazen's equation}
      II.C.3.b: {title: II.C.3.b, find: b. Slichter's chart}
      II.C.4: {title: II.C.4, find: 4. Estimates based on}
      II.C.5: {title: II.C.5, find: 5. Additional Permeability Estimation Tools}
      II.D.1: {title: II.D.1, find: 1. Stratification}
      II.D.2: {title: II.D.2, find: 2. Macro-features}
      II.D.3: {title: II.D.3, find: 3. Soil Origin}
      II.E: {title: II.E, find: E. Chemical Effects}
      III.A: {title: III.A, find: A. Laboratory Tests}
      III.B: {title: III.B, find: B. Field Permeability Tests}
      boutwell: {title: III.B.3.b (1), find: b. Boutwell Borehole Permeability Test}
      field-equations:
        title: III.B.3.b to d (2)
        find: (2) It is outside the scope of this paper
        no_rule: >-
          The note leaves out the equations of the Boutwell test and the infiltrometers. Their results are entered, and none is
          worked from readings.
      boutwell-range: {title: III.B.3.b (3) and (4), find: (3) The test may be used to measure a very low permeability}
      ring: {title: III.B.3.c, find: c. Single Ring Infiltrometer}
      IV.A: {title: IV.A, find: A. TYPE OF SOIL USED FOR LINER}
      IV.B: {title: IV.B, find: B. COMPACTION DENSITY AND WATER CONTENT}
      IV.C: {title: IV.C, find: C. CONSTRUCTION PROCEDURES}
      IV.D: {title: IV.D, find: D. DISCUSSION OF MACRO-STRUCTURE OF LINERS}
      V: {title: V, find: V. THE EFFECT OF MAINTENANCE ON PERMEABILITY}
      VI: {title: VI, find: VI. CONVERSION FOR UNITS, no_rule: Unit conversions; units are converted from their definitions.}
      bibliography: {title: Bibliography, find: SELECTED BIBLIOGRAPHY, no_rule: A bibliography.}
      filters: {title: Filter estimates, find: PERMEABILITY ESTIMATES - CLEAN SAND}
