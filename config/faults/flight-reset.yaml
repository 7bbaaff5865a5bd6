# The flight computer resets, and is down for two minutes. All else is the baseline.
format: 1
name: flight-reset
faults:
  - {target: flight, kind: reset, at_s: 28800, for_s: 120}
expect:
  recovery_s: 10860               # two orbits
  misleading_share: 0.01
  events: [restarted]
