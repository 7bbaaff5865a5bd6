# One packet in ten is lost, for an orbit. All else is the baseline.
format: 1
name: link-drop
faults:
  - {target: link, kind: drop, at_s: 28800, for_s: 5400, probability: 0.1}
expect:
  recovery_s: 10860               # two orbits
  misleading_share: 0.01
  events: [packets_missing]
