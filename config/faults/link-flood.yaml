# Copies and noise come at a hundred times the packet rate, for an orbit. All else is the baseline.
format: 1
name: link-flood
faults:
  - {target: link, kind: flood, at_s: 28800, for_s: 5400, factor: 100}
expect:
  recovery_s: 10860               # two orbits
  misleading_share: 0.01
  events: [packet_rejected]
