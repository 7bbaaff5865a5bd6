# The navigate stage throws an exception. All else is the baseline.
format: 1
name: flight-stage_exception
faults:
  - {target: flight, kind: stage_exception, at_s: 28800, stage: navigate}
expect:
  recovery_s: 10860               # two orbits
  misleading_share: 0.01
  events: [stage_failed]
