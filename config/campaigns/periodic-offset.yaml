# How the result hangs on the gradiometer's error near the orbit frequency, which the paper does not define.
scenario: ../baseline.yaml
seeds: {from: 1, count: 20}
sweep:
  sensors.gradiometer.periodic_frequency_offset: [0, 0.02, 0.05, 0.1, 0.2, 0.5]
