# One packet in ten comes twice, for an orbit. All else is the baseline.
format: 1
name: link-duplicate
faults:
  - {target: link, kind: duplicate, at_s: 28800, for_s: 5400, probability: 0.1}
expect:
  recovery_s: 10860               # two orbits
  misleading_share: 0.01
  events: [packet_rejected]
