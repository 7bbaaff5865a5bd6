# One camera under real weather, with a climatology on board, beside gradients alone.
# For another day than the built-in one, add --set truth.sky.weather=FILE.
scenario: ../real-sky.yaml
seeds: {from: 201, count: 20}
set: {sensors.refraction.camera_azimuths_deg: [0]}
cases:
  one camera: {expect: {mean_nees: [1, 4.5], misleading_share: {mean: 0.01}, nominal_share: {mean: [0.9, 1]}}}
  gradients alone: {flight.measurements: [gradients]}
sweep:
  flight.filter: [augmented, differenced]
