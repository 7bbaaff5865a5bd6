# The gradiometer reads 1% too high, for an orbit. All else is the baseline.
format: 1
name: gradiometer-scale_error
faults:
  - {target: gradiometer, kind: scale_error, at_s: 28800, for_s: 5400, fraction: 0.01}
expect:
  recovery_s: 10860               # two orbits
  misleading_share: 0.01
  events: [trace_failed]
