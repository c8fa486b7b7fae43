# What the filter check reads, beside a soil's sieves. None of it changes a verdict.
format: 1
topic: filter
inputs:
  this.dispersive:
    <<: &test {for: [layers, borrow], optional: yes, left_out: untested, effort: laboratory}
    label: dispersive clay in {this}
    type: yes_no
    several: highest
    question: Is {this} dispersive, so that it falls apart in still water?
    help: Such a clay is rich in sodium. Its grading, its plasticity and its conductivity do not show it.
    how: Order a test for dispersion (ASTM D6572 or D4647).
    example: no
    order: 215
    cites: [TN717/II.E, NAVFAC/step-1]
  this.d15:
    <<: &size {<<: *test, measure: grain_size, order: 213, how: Read it from the gradation curve., cites: NAVFAC/step-5}
    for: layers
    label: stated D15 of {this}
    domain: 0.000001 to 500 mm
    several: highest
    worked_from: this.size_15
    question: What size do 15 % of the grains of {this} pass?
    help: It stands in for the sieve curve of a soil that lies under a liner.
    example: 0.4 mm
  this.d85:
    <<: *size
    label: stated D85 of {this}, without its gravel
    domain: 0.000001 to 4.75 mm
    several: lowest
    worked_from: this.size_85
    question: Of the part of {this} that passes the No. 4 sieve, what size do 85 % of the grains pass?
    help: It stands in for the sieve curve of a soil that makes a liner.
    example: 0.06 mm
  this.sampled_base_fines:
    <<: *test
    label: fines in the samples of {this}, without their gravel
    measure: percent
    domain: 0 to 100 %
    several: highest
    worked_from: this.curve_base_fines
    stage: worked_out
    question: What are the most fines on any sample's curve, once its gravel is left out?
    help: It is worked out from the samples.
    how: Give each sample's sieves.
    example: 70 %
    cites: NAVFAC/step-3

  ground.side_d15:
    label: D15 of the coarsest soil in the sides
    measure: grain_size
    domain: 0 to 500 mm
    round: up
    optional: yes
    left_out: untested
    worked_from: stratum.side_d15
    question: What is the D15 of the coarsest soil in the side slopes?
    help: A liner can wash into sand or gravel in the slopes. With borings it is worked out from their samples.
    how: Order a sieve analysis of that soil, and read the size that 15 % passes.
    example: 0.4 mm
    effort: laboratory
    order: 213
    cites: [10D/design-steps, NAVFAC/step-5]

  construction.filter.d15:
    <<: &bed {measure: grain_size, optional: yes, how: Read it from the grading that is specified., order: 305,
              cites: NAVFAC/step-5}
    label: D15 of the filter under the liner
    domain: 0.075 to 500 mm
    left_out: untested
    question: If the liner is to lie on a sand filter, what is the largest D15 of that sand?
    help: A filter keeps a soil liner from washing into coarse soil. Leave it out if there is none.
    example: 0.4 mm
  construction.filter.d85:
    <<: *bed
    label: D85 of the filter under the liner
    domain: 0.075 to 4.75 mm
    left_out: untested
    question: Of the part of that filter that passes the No. 4 sieve, what is the smallest D85?
    help: The soil under the filter must hold it back in turn. Of a filter in several layers, give the lowest one's.
    example: 2.5 mm
