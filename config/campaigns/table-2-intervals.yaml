# Table 2 of Chen, Sun and Sun: the differencing interval. Its trend hangs on the error near the orbit frequency.
scenario: ../baseline.yaml
seeds: {from: 1, count: 20}
cases:
  baseline: {}
  no periodic error: {sensors.gradiometer.periodic_amplitude_e: 0}
sweep:
  flight.differencing_interval: [1, 2, 5, 10, 20]
