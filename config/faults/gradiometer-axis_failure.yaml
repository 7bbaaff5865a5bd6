# The gradiometer's radial axis reads zero, for an orbit. All else is the baseline.
format: 1
name: gradiometer-axis_failure
faults:
  - {target: gradiometer, kind: axis_failure, at_s: 28800, for_s: 5400, axis: x}
expect:
  recovery_s: 10860               # two orbits
  misleading_share: 0.01
  events: [sample_stuck]
