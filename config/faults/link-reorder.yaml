# Packets come in any order within their frame, for an orbit. All else is the baseline.
format: 1
name: link-reorder
faults:
  - {target: link, kind: reorder, at_s: 28800, for_s: 5400, probability: 0.5}
expect:
  recovery_s: 10860               # two orbits
  misleading_share: 0.01
  no_events: [sensor_failed, diverged]
