# An inertial hold, pointing at the Sun, and accelerometers on a body that turns. These seeds were not used in tuning.
scenario: ../baseline.yaml
seeds: {from: 101, count: 20}
sweep:
  flight.filter: [differenced, augmented]
cases:
  inertial: {truth.attitude.pointing: inertial}
  inertial, misaligned: {truth.attitude.pointing: inertial, sensors.star_tracker.misalignment_arcsec: 20}
  sun, accelerometers: {truth.attitude.pointing: sun, sensors.gradiometer.model: accelerometers}
  slews, accelerometers:
    truth.attitude.slews: [{at_s: 900, for_s: 120, angle_deg: 60, axis: [1, 2, 3], every_s: 1800, alternate: true}]
    sensors.gradiometer.model: accelerometers
expect: {mean_nees: {mean: 4.5}}
