# Every gradiometer bias is 5 E higher, for an orbit. All else is the baseline.
format: 1
name: gradiometer-bias_step
faults:
  - {target: gradiometer, kind: bias_step, at_s: 28800, for_s: 5400, size_e: 5}
expect:
  recovery_s: 10860               # two orbits
  misleading_share: 0.01
  events: [trace_failed]
