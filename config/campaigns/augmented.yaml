# The augmented filter beside the paper's. These seeds were not used in tuning.
scenario: ../baseline.yaml
seeds: {from: 101, count: 40}
set: {flight.filter: augmented}
cases:
  differenced: {flight.filter: differenced}
  augmented: {expect: {position_rms_m: 48, mean_nees: [1, 4.5]}}
  two cameras, differenced: {sensors.refraction.camera_azimuths_deg: [45, -45], flight.filter: differenced}
  two cameras:
    sensors.refraction.camera_azimuths_deg: [45, -45]
    expect: {position_rms_m: 22, mean_nees: [1, 4.5]}
  two cameras, at the orbit frequency:
    sensors.refraction.camera_azimuths_deg: [45, -45]
    sensors.gradiometer.periodic_frequency_offset: 0
    expect: {position_rms_m: 22, mean_nees: [1, 4.5]}
  density 1%, differenced: {truth.sky.density_error: 0.01, flight.filter: differenced}
  density 1%: {truth.sky.density_error: 0.01, expect: {mean_nees: [1, 4.5]}}
  accelerometers, differenced: {sensors.gradiometer.model: accelerometers, flight.filter: differenced}
  accelerometers: {sensors.gradiometer.model: accelerometers, expect: {mean_nees: [1, 4.5]}}
