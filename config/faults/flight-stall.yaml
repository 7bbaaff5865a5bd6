# The flight computer stalls for ten minutes. All else is the baseline.
format: 1
name: flight-stall
faults:
  - {target: flight, kind: stall, at_s: 28800, for_s: 600}
expect:
  recovery_s: 10860               # two orbits
  misleading_share: 0.01
  events: [frames_skipped]
