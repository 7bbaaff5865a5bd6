# The baseline's statistics, from 1,000 seeds.
scenario: ../baseline.yaml
seeds: {from: 1, count: 1000}
expect:
  position_rms_m: {median: 69.175}   # Chen, Sun and Sun's figure
  mean_nees: {mean: [1, 4.5]}
