# Runs without any fault, in which no sensor should be set aside and the filter should never be reset.
scenario: ../baseline.yaml
seeds: {from: 10001, count: 1000}
sweep: {flight.filter: [differenced, augmented]}
expect: {false_alarms: {mean: 0.005}}
