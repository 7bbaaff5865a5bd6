# Slews of 60° in 120 s every half hour, with attitudes at 30 s. These seeds were not used in tuning.
scenario: ../baseline.yaml
seeds: {from: 101, count: 20}
set:
  truth.attitude.slews: [{at_s: 900, for_s: 120, angle_deg: 60, axis: [1, 2, 3], every_s: 1800, alternate: true}]
sweep:
  flight.filter: [differenced, augmented]
cases:
  there and back: {}
  onward:
    truth.attitude.slews: [{at_s: 907, for_s: 120, angle_deg: 60, axis: [1, 2, 3], every_s: 1800}]
  yaw:
    truth.attitude.slews: [{at_s: 900, for_s: 120, angle_deg: 60, axis: [1, 0, 0], every_s: 1800}]
  exact attitudes: {sensors.star_tracker.noise_arcsec: 0}
  tracker out of phase: {sensors.star_tracker.phase_s: 13}
  yaw, misaligned:
    truth.attitude.slews: [{at_s: 900, for_s: 120, angle_deg: 60, axis: [1, 0, 0], every_s: 1800}]
    sensors.star_tracker.misalignment_arcsec: 20
    sensors.refraction.misalignment_arcsec: 5
  cold start: {flight.start: cold}
expect: {nominal_share: {mean: [0.95, 1]}, mean_nees: {mean: [1, 4.5]}}
