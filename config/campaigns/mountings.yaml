# The baseline with its sensors at other angles. These seeds were not used in tuning.
# In the last case the body flies turned by 107° about (3, -1, 2). The gradiometer and the camera are mounted so that
# they point as before, since a camera must face the limb, but the camera is rolled by 23° about its line of sight.
scenario: ../baseline.yaml
seeds: {from: 101, count: 20}
sweep:
  flight.filter: [differenced, augmented]
cases:
  aligned: {}
  tracker at 90 deg: {sensors.star_tracker.mounting: [0.707107, 0, 0.707107, 0]}
  all at odd angles:
    truth.attitude.offset: [0.594823, 0.644519, -0.214840, 0.429680]
    sensors.gradiometer.mounting: [0.594823, -0.644519, 0.214840, -0.429680]
    sensors.star_tracker.mounting: [0.333807, 0.172102, 0.860510, -0.344204]
    sensors.refraction.camera_azimuths_deg: null
    sensors.refraction.camera_mountings: [[0.459442, 0.068545, -0.282435, -0.839312]]
expect: {nominal_share: {mean: [0.95, 1]}, mean_nees: {mean: [1, 4.5]}}
