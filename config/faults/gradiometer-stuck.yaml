# The gradiometer repeats its last reading, for an orbit. All else is the baseline.
format: 1
name: gradiometer-stuck
faults:
  - {target: gradiometer, kind: stuck, at_s: 28800, for_s: 5400}
expect:
  recovery_s: 10860               # two orbits
  misleading_share: 0.01
  events: [sample_stuck]
