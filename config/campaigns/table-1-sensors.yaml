# Table 1 of Chen, Sun and Sun: each sensor alone, and both. The limits are the paper's figures.
scenario: ../baseline.yaml
seeds: {from: 1, count: 20}
cases:
  gradients: {flight.measurements: [gradients], expect: {position_rms_m: 886.66}}
  refraction: {flight.measurements: [refraction], expect: {position_rms_m: 222.66}}
  both: {expect: {position_rms_m: 69.175}}
