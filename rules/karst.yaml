format: 1
topic: ladder
facts:
  karst.is_near: {label: karst counts at this site, type: yes_no}
rules:
  - id: karst.near
    says: The guidance gives no safe distance from karst, so any depth counts unless the designer sets a cover that the site has.
    when:
      - ground.bedrock is karst
      - limits.karst_cover is not given or ground.depth_to_bedrock < greatest(limits.karst_cover, least_karst_cover)
    then: {karst.is_near: yes}
    cites: 10D/design-steps
    basis: assumed
  - id: karst.not_near
    says: There is no karst, or it lies below the cover that the designer asks for.
    otherwise: yes
    then: {karst.is_near: no}
    cites: 10D/design-steps
  - id: karst.no_flexible_liner
    for: [natural_soil, compacted_clay, bentonite, dispersant]
    says: Over karst the ground can collapse into openings that soil cannot bridge.
    here: the site lies over karst, where the ground can collapse into openings that soil cannot bridge
    when: karst.is_near is yes
    then: {this.verdict: unsuitable}
    cites: [10D/liner-definition, 10D/design-steps]
  - id: karst.no_membrane
    says: As a caution, a synthetic liner is not trusted to bridge openings in karst either.
    here: the site lies over karst, and as a caution a synthetic liner is not trusted to bridge its openings
    when: karst.is_near is yes
    then: {synthetic.verdict: unsuitable}
    cites: [10D/liner-definition, 10D/design-steps]
    basis: assumed
  - id: karst.move_first
    says: A karst site is avoided if another is available.
    here: the site lies over karst, which is avoided where the pond can be moved
    when: [karst.is_near is yes, ground.can_relocate is yes]
    then: {concrete.verdict: unsuitable}
    cites: 10D/liner-definition
notes:
  - id: karst.treat_openings
    kind: condition
    option: concrete
    says: Treat and backfill the openings in the rock before placing concrete.
    when: karst.is_near is yes
    cites: 10D/liner-definition
  - id: karst.geomembrane
    kind: warning
    says: Over karst the guidance also lets an engineer weigh a geomembrane. This screen does not recommend one.
    when: karst.is_near is yes
    cites: [10D/when-a-liner, 10D/design-steps]
  - id: karst.cover_may_be_set
    kind: warning
    if_open: not_checked
    bears_on: []
    says: >-
      Karst at any depth is taken to count. If the rock lies deep, the designer may set limits.karst_cover,
      of {least_karst_cover} or more, below which it does not. A jurisdiction's ban stands regardless.
    when: [ground.bedrock is karst, limits.karst_cover is not given]
    cites: 10D/design-steps
    basis: assumed
  - id: karst.designers_cover
    kind: warning
    says: >-
      Karst is taken to do no harm at {limits.karst_cover} or more below the floor. That distance is the
      designer's own: the guidance gives none.
    when: [ground.bedrock is karst, limits.karst_cover is given]
    cites: 10D/design-steps
    basis: assumed
  - id: karst.soluble_rock
    kind: warning
    urgent: yes
    says: >-
      The log meets {ground.soluble_rock}, and rock begins {ground.depth_to_bedrock} under the floor. Such ground can be karst.
      Check the geologic map and walk the site for sinkholes before relying on the kind of bedrock given.
    when: [ground.soluble_rock is given, ground.bedrock is open or ground.bedrock is not karst]
    cites: [10D/liner-definition, 10D/in-situ]
    basis: inferred
