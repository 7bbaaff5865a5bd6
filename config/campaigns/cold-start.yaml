# The baseline from no first guess, beside a start from one.
scenario: ../baseline.yaml
seeds: {from: 1, count: 100}
sweep:
  flight.filter: [differenced, augmented]
  flight.start: [guess, cold]
expect: {position_rms_m: {max: 200}}
