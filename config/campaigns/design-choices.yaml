# What a designer gains from each change, under the ideal sky and under the realistic one.
scenario: ../realistic.yaml
seeds: {from: 101, count: 40}
cases:
  as it is: {}
  second camera: {sensors.refraction.camera_azimuths_deg: [45, -45]}
  every 10 s: {sensors.period_s: 10, flight.period_s: 10}
  magnitude 8: {sensors.refraction.magnitude_limit: 8}
  better gradiometer: {sensors.gradiometer: {white_noise_e: 0.01, periodic_amplitude_e: 0.01}}
sweep:
  truth.sky: [null, {}]           # back to the ideal sky, and as the scenario has it
