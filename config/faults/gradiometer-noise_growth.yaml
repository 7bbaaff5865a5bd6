# The gradiometer is ten times as noisy, for an orbit. All else is the baseline.
format: 1
name: gradiometer-noise_growth
faults:
  - {target: gradiometer, kind: noise_growth, at_s: 28800, for_s: 5400, factor: 10}
expect:
  recovery_s: 10860               # two orbits
  misleading_share: 0.01
  events: [sensor_failed]
