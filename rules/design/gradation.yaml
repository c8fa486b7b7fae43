format: 1
topic: classification
parameters:
  number_200_sieve: {label: opening of the No. 200 sieve, value: 0.075 mm, measure: grain_size, cites: 10D/soil-properties}
  sieve_agreement: {label: slack between the fines and the sieve curve, value: 3 %, measure: percent, cites: 10D/soil-properties, basis: assumed}
quantities:
  this.size_10:
    <<: &size {for: [layers, borrow], measure: grain_size, figure: yes, cites: TN717/II.C.3,
               says: "A grain size is as stated, or read from the sieve curve. Given both, the larger is taken."}
    label: D10 of {this}
    when: this.d10 is given or this.sieves is given
    is: greatest(this.d10, grain_size(sieves = this.sieves, passing = 10 %))
  this.size_30:
    <<: *size
    label: D30 of {this}
    when: this.d30 is given or this.sieves is given
    is: greatest(this.d30, grain_size(sieves = this.sieves, passing = 30 %))
  this.size_60:
    <<: *size
    label: D60 of {this}
    when: this.d60 is given or this.sieves is given
    is: greatest(this.d60, grain_size(sieves = this.sieves, passing = 60 %))
  this.fines_by_sieves:
    for: [layers, borrow]
    label: fines on the sieve curve of {this}
    measure: percent
    figure: yes
    says: The fines are what passes the No. 200 sieve.
    when: this.sieves is given
    is: percent_passing(sieves = this.sieves, size = number_200_sieve)
    cites: 10D/soil-properties
  this.uniformity:
    <<: &shape {for: [layers, borrow], measure: number, figure: yes, when: this.size_10 is given, cites: Teagasc/table-5}
    label: Cu of {this}
    says: The uniformity coefficient is D60 over D10.
    is: uniformity_coefficient(d10 = this.size_10, d60 = this.size_60)
  this.curvature:
    <<: *shape
    label: Cc of {this}
    says: The curvature coefficient shows a gap in the middle sizes.
    is: curvature_coefficient(d10 = this.size_10, d30 = this.size_30, d60 = this.size_60)
  this.activity:
    for: [layers, borrow]
    label: activity of {this}
    measure: number
    figure: yes
    says: Activity is the PI over the clay content.
    when: this.liquid_limit is given
    is: activity(plasticity_index = this.plasticity, clay = this.clay)
    cites: Teagasc/table-19
  this.liquidity:
    <<: &wetness {for: [layers, borrow], measure: number, figure: yes, when: this.water_content is given, cites: Teagasc/table-7}
    label: liquidity index of {this}
    says: The liquidity index shows how near the soil is to flowing.
    is: >-
      liquidity_index(water_content = this.water_content, liquid_limit = this.liquid_limit,
                      plastic_limit = this.liquid_limit - this.plasticity)
  this.consistency:
    <<: *wetness
    label: consistency index of {this}
    says: The consistency index shows how stiff the soil is.
    is: >-
      consistency_index(water_content = this.water_content, liquid_limit = this.liquid_limit,
                        plastic_limit = this.liquid_limit - this.plasticity)
notes:
  - id: gradation.falling_curve
    for: [layers, borrow]
    kind: warning
    says: The sieve curve of {this} gives no fines. Check that it rises with size and reaches {number_200_sieve}.
    when: this.sieves is given and this.fines_by_sieves is not given
    cites: TN717/II.C.3
  - id: gradation.fines_disagree
    for: [layers, borrow]
    kind: warning
    cross_check: yes
    says: The sieve curve of {this} gives {this.fines_by_sieves} of fines, but its other answers give {this.fines}, which is used.
    when:
      - this.sieves is given
      - this.fines_by_sieves > highest(this.fines) + sieve_agreement or this.fines_by_sieves < lowest(this.fines) - sieve_agreement
    cites: 10D/soil-properties
    basis: assumed
  - id: gradation.nearly_liquid
    for: [layers, borrow]
    kind: advice
    says: At its natural water content {this} is at or past its liquid limit, and may lose its strength when disturbed.
    when: this.water_content >= this.liquid_limit
    cites: Teagasc/experiment-1
  - id: classification.not_made
    kind: not_checked
    says: The USCS class and the other criteria for a liner soil.
    when: soil.uscs is not given
    ask: [soil.liquid_limit, soil.gravel, soil.sieves]
    cites: 10D/table-3
