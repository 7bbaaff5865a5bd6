# Cameras fore and aft under real weather, with a climatology on board. These seeds were not used in tuning.
# For another day than the built-in one, add --set truth.sky.weather=FILE.
scenario: ../real-sky.yaml
seeds: {from: 201, count: 20}
sweep:
  truth.orbit.inclination_deg: [30, 60, 97]
expect: {position_rms_m: 90, mean_nees: [1, 4.5], misleading_share: {mean: 0.01}, nominal_share: {mean: [0.9, 1]}}
