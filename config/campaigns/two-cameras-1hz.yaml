# Two cameras and 1 Hz. These seeds were not used in tuning.
scenario: ../two-cameras-1hz.yaml
seeds: {from: 101, count: 9}
expect: {position_rms_m: 5, mean_nees: [1, 4.5]}
