# Every effect of the sky at once. These seeds were not used in tuning.
scenario: ../realistic.yaml
seeds: {from: 101, count: 40}
expect: {position_rms_m: {max: 500}, mean_nees: [1, 4.5]}
