format: 1
sources:
  NAVFAC:
    title: Soil Mechanics (NAVFAC DM 7.1, UFS 3-220-10), chapter 6, Seepage and Drainage
    short: NAVFAC DM 7.1
    publisher: US Naval Facilities Engineering Systems Command
    copy: 16 January 2026, an extract from a third party's transcription, without figures
    caveat: Its filter criteria stand in for NEH 633, chapter 26, which Appendix 10D names and which was not in hand.
    file: navfac-dm-7.1-filters.txt
    sections:
      liners: {title: 6-5.2.4.3, find: 6-5.2.4.3 Liners, no_rule: Lists kinds of liner; it holds no criterion.}
      drains: {title: 6-5.3, find: 6-5.3 Filters and Drains}
      criteria: {title: 6-5.3.1, find: 6-5.3.1 Mineral Filter Criteria}
      step-1: {title: "6-5.3.1, step 1", find: Step 1.}
      step-2: {title: "6-5.3.1, step 2", find: Step 2., no_rule: "It asks for care with a gap-graded soil, and gives no test for one."}
      step-3: {title: "6-5.3.1, step 3", find: Step 3.}
      step-5: {title: "6-5.3.1, step 5", find: Step 5.}
      step-6:
        title: 6-5.3.1, step 6
        find: Step 6.
        no_rule: It makes a filter coarse enough to drain. The soil under a liner is no drain, and cannot be too fine.
      step-7: {title: "6-5.3.1, step 7", find: Step 7.}
      step-8: {title: "6-5.3.1, step 8", find: Step 8.}
      step-9: {title: "6-5.3.1, steps 9 and 10", find: Step 9., no_rule: "They finish the grading band of a drain, and size its pipe's holes."}
      table-11: {title: Table 6-11, find: "Table 6-11:"}
      table-12: {title: Table 6-12, find: "Table 6-12:"}
      table-13: {title: Table 6-13, find: "Table 6-13:", no_rule: The flow criteria of step 6.}
      table-14: {title: Table 6-14, find: "Table 6-14:", no_rule: The segregation criteria of step 9.}
