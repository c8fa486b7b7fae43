# What makes a layer tested: a stated permeability, permeameter readings, or a Boutwell test (design/boutwell.yaml).
format: 1
topic: permeability
facts:
  this.constant_head_doubt: &hidden
    for: layers
    label: result that the constant-head readings on {this} may hide
    measure: permeability
    domain: 1e-14 to 100 cm/s
    optional: yes
  this.falling_head_doubt: {<<: *hidden, label: "result that the falling-head readings on {this} may hide"}
  this.rough_result: {<<: *hidden, label: "result that the rough test on {this} stands for"}
  this.rough_doubt: {<<: *hidden, label: "result that the rough test on {this} may hide"}

quantities:
  this.constant_head_result:
    <<: &reading {for: [layers, borrow], measure: permeability, figure: yes, cites: TN717/III.A}
    label: constant-head test on {this}
    says: The readings of a constant-head test give a permeability.
    when: this.constant_head.volume is given
    is: >-
      constant_head_permeability(volume = this.constant_head.volume, time = this.constant_head.time,
        specimen_area = this.constant_head.specimen_area, length = this.constant_head.length, head = this.constant_head.head)
  this.falling_head_result:
    <<: *reading
    label: falling-head test on {this}
    says: The readings of a falling-head test give a permeability.
    when: this.falling_head.start_head is given
    is: >-
      falling_head_permeability(standpipe_area = this.falling_head.standpipe_area,
        specimen_area = this.falling_head.specimen_area, length = this.falling_head.length,
        start_head = this.falling_head.start_head, end_head = this.falling_head.end_head, time = this.falling_head.time)
  this.test_result:
    for: layers
    label: tested permeability of {this}
    measure: permeability
    says: A soil is tested if it has a permeability, a Boutwell test, or permeameter readings that give one. The highest counts.
    is: >-
      greatest(this.permeability, this.constant_head_result, this.falling_head_result, this.boutwell_result,
               this.constant_head_doubt, this.falling_head_doubt, this.rough_result, this.rough_doubt)
    cites: [10D/design-steps, TN717/III.A]

rules:
  - id: readings.constant_head_in_doubt
    <<: &doubt {for: layers, cites: TN717/III.A, basis: assumed}
    says: Constant-head readings that give no result may hide any, unless the flow was too small for even tight soil.
    when:
      - this.constant_head.volume is given or this.constant_head.time is given or this.constant_head.head is given
      - this.constant_head_result is not given
      - >-
        not this.constant_head.volume * this.constant_head.length
        <= tight_permeability * this.constant_head.time * this.constant_head.specimen_area * this.constant_head.head
    then: {this.constant_head_doubt: unknown}
    ask: [this.constant_head.volume, this.constant_head.time, this.constant_head.head, this.constant_head.length,
          this.constant_head.specimen_area]
  - id: readings.falling_head_in_doubt
    <<: *doubt
    says: Falling-head readings that give no result may hide any, unless the head did not fall.
    when:
      - this.falling_head.start_head is given or this.falling_head.end_head is given or this.falling_head.time is given
      - this.falling_head_result is not given
      - not this.falling_head.end_head == this.falling_head.start_head
    then: {this.falling_head_doubt: unknown}
    ask: [this.falling_head.start_head, this.falling_head.end_head, this.falling_head.time, this.falling_head.length,
          this.falling_head.specimen_area, this.falling_head.standpipe_area]
  - id: rough_test.counts
    <<: &rough {for: layers, cites: [10D/testing, 10D/in-situ], basis: assumed}
    says: A rough test counts where it shows a leak, or is higher than a proper test. It never proves a seal.
    when:
      - this.rough_permeability is given
      - this.rough_permeability > tight_permeability or this.permeability is given or this.boutwell_result is given
    then: {this.rough_result: this.rough_permeability}
  - id: rough_test.may_be_more
    <<: *rough
    says: Until a proper test is made, soil that leaked in a rough one may leak faster still.
    when: [this.rough_permeability > tight_permeability, this.permeability is not given, this.boutwell_result is not given]
    then: {this.rough_doubt: unknown}
    ask: this.permeability

notes:
  - id: rough_test.shows_leak
    <<: *rough
    kind: warning
    if_open: not_checked
    says: A soakaway or other rough test on {this} gave {this.rough_permeability}, which is evidence of leakage.
    when: this.rough_permeability > tight_permeability
  - id: readings.taken_as_undisturbed
    for: layers
    kind: warning
    says: >-
      The permeameter readings on {this} count as a test of the soil as it lies. If the specimen was remoulded,
      remove them and give the result as compacted_permeability.
    when: this.constant_head_result is given or this.falling_head_result is given
    cites: TN717/III.A
    basis: assumed
  - id: readings.not_yet_used
    for: borrow
    kind: advice
    says: Readings on {this} change no verdict. If the specimen was remoulded, give the result as compacted_permeability.
    when: this.constant_head_result is given or this.falling_head_result is given
    cites: TN717/III.A
  - id: readings.no_result
    for: [layers, borrow]
    kind: warning
    says: >-
      The test readings on {this} give no result. Check that all are given, that a falling head fell, and
      that a constant-head test gave at least {constant_head_floor}, the least that it can measure. Else remove them,
      and order a test that suits the soil.
    when: (this.constant_head.volume is given and this.constant_head_result is not given)
          or (this.falling_head.start_head is given and this.falling_head_result is not given)
    cites: TN717/III.A
