format: 1
topic: membrane
parameters:
  hdpe_least_failure_strain: {label: lowest strain at which HDPE failed, value: 9 %, measure: percent, cites: EPA/membranes}
  hdpe_most_failure_strain: {label: highest strain at which HDPE failed, value: 15 %, measure: percent, cites: EPA/membranes}
facts:
  synthetic.in_view: {label: a synthetic liner is recommended or proposed, type: yes_no, optional: yes}
rules:
  - id: synthetic.is_in_view
    says: A synthetic liner is recommended, or the site proposes a geomembrane.
    when: geomembrane.proposed is yes or recommendation is synthetic
    then: {synthetic.in_view: yes}
    cites: 10D/liner-definition
notes:
  - id: synthetic.seams
    <<: &advice {kind: advice, when: synthetic.in_view is yes}
    says: >-
      A geomembrane needs expert field seams, tested as they are made; most leaks start in construction.
      A geosynthetic clay liner (GCL) is only overlapped, at the cost of the extra material.
    cites: [10D/liner-definition, Pearce/seaming, Pearce/summary]
  - id: synthetic.sunlight
    <<: *advice
    says: A geomembrane that lies exposed needs ultraviolet inhibitors.
    cites: 10D/liner-definition
  - id: synthetic.punctures
    <<: *advice
    says: A geomembrane needs guarding against punctures, while it is laid and at each clean-out.
    cites: 10D/liner-definition
  - id: synthetic.stretch
    <<: *advice
    says: >-
      Where the ground may settle, avoid HDPE: stretched in all directions it failed at {hdpe_least_failure_strain} to
      {hdpe_most_failure_strain}, far under its data sheet. LLDPE, PVC and EPDM stretch further.
    cites: [EPA/membranes, Pearce/materials]
  - id: synthetic.protect
    kind: condition
    option: synthetic
    says: Protect the synthetic liner from punctures and tears, above all from agitators and at clean-out.
    specifies: cover
    cites: 10D/liner-definition
  - id: synthetic.hdpe_past_failure
    kind: warning
    says: The strain of {membrane_strain.required} reaches the range in which HDPE failed under test, whatever its data sheet allows.
    says_if_open: The strain could reach the range in which HDPE failed under test.
    if_open: not_checked
    when: [geomembrane.material is HDPE, membrane_strain.required >= hdpe_least_failure_strain]
    cites: EPA/membranes
  - id: synthetic.not_checked
    kind: not_checked
    says: The six checks on a geomembrane.
    when: [recommendation is synthetic, geomembrane.proposed is no]
    ask: geomembrane.proposed
    cites: Pearce/1
