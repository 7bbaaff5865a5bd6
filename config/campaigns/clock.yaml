# A clock that is 1 ppm off, with that size on its data sheet, and what corrects it.
scenario: ../baseline.yaml
seeds: {from: 101, count: 20}
set: {sensors.clock.rate_ppm: 1, flight.assumed.clock.rate_ppm: 1}
cases:
  uncorrected: {}
  correlated every 3 h: {sensors.clock.correlation_period_s: 10800}
  50 ppm uncorrected: {sensors.clock.rate_ppm: 50, flight.assumed.clock.rate_ppm: 50}
sweep: {flight.filter: [augmented, differenced]}
expect: {mean_nees: {mean: 6}}
