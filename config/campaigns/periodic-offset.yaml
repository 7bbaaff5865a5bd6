# How each filter's result hangs on the gradiometer's error near the orbit frequency, which the paper does not define.
# These seeds were not used in tuning.
scenario: ../baseline.yaml
seeds: {from: 101, count: 20}
cases:
  differenced: {}
  augmented: {flight.filter: augmented, expect: {mean_nees: {mean: [1, 4.5]}}}
sweep:
  sensors.gradiometer.periodic_frequency_offset: [0, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5]
