format: 1
sources:
  IA-459A-206:
    title: Iowa Code, section 459A.206, on the soils and hydrogeologic report
    short: Iowa Code § 459A.206
    copy: "2026"
    file: law/iowa-code-459A.206.txt
    sections:
      "1": {title: "1", find: shall meet design standards as required}
      2a-b: {title: 2(a) and 2(b), find: The report shall be submitted}
      2c: {title: 2(c), find: The results of at least three soil corings}
parameters:
  ia_feedlot_corings: {label: Iowa's least number of corings, value: "3", measure: number, cites: IA-459A-206/2c}
  ia_feedlot_coring_depth:
    {label: Iowa's least depth of a coring below the floor, value: 10 ft, measure: length, cites: IA-459A-206/2c}
notes:
  - id: ia_feedlot.too_few_corings
    kind: blocker
    says: >-
      Iowa demands {ia_feedlot_corings} corings or more for each basin, and this site has {drilling.borings}. Drill more,
      near the corners and the deepest point. The section gives no waiver.
    when: drilling.borings < ia_feedlot_corings
    cites: IA-459A-206/2c
  - id: ia_feedlot.shallow_coring
    kind: blocker
    says: >-
      Drilling stops less than {ia_feedlot_coring_depth} below the floor, and Iowa demands {ia_feedlot_corings} corings to that
      depth. Drill deeper, or raise the floor. The section gives no waiver, even for rock.
    when: [drilling.below_floor < ia_feedlot_coring_depth, drilling.deeper_borings < ia_feedlot_corings]
    cites: IA-459A-206/2c
  - id: ia_feedlot.spare_coring
    kind: warning
    says: >-
      Drilling stops less than {ia_feedlot_coring_depth} below the floor, so this hole does not count as one of Iowa's corings.
      Those that count must cover the corners and the deepest point.
    when: [drilling.below_floor < ia_feedlot_coring_depth, drilling.deeper_borings >= ia_feedlot_corings]
    cites: IA-459A-206/2c
    basis: inferred
  - id: ia_feedlot.corings_not_checked
    kind: not_checked
    brief: yes
    says: >-
      Iowa demands {ia_feedlot_corings} corings or more, to {ia_feedlot_coring_depth} below the floor. To check that, give
      all the pond's logs as borings of one site.
    when: drilling.borings is not given or drilling.below_floor is not given or drilling.deeper_borings is not given
    cites: IA-459A-206/2c
  - id: ia_feedlot.soils_report
    kind: condition
    says: >-
      File a soils and hydrogeologic report with the permit application. It gives the geology, the level and flow of ground
      water, and soils classed by ASTM D2487 or D2488, from continuous, unmixed cores that a qualified person took.
    cites: [IA-459A-206/2a-b, IA-459A-206/2c, IA-459A-206/1]
