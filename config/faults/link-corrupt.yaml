# One packet in twenty has a flipped bit, for an orbit. All else is the baseline.
format: 1
name: link-corrupt
faults:
  - {target: link, kind: corrupt, at_s: 28800, for_s: 5400, probability: 0.05}
expect:
  recovery_s: 10860               # two orbits
  misleading_share: 0.01
  events: [packet_rejected]
