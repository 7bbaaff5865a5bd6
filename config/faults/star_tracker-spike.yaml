# One quaternion in twenty is far off, for an orbit. All else is the baseline.
format: 1
name: star_tracker-spike
faults:
  - {target: star_tracker, kind: spike, at_s: 28800, for_s: 5400, probability: 0.05, size_arcsec: 300}
expect:
  recovery_s: 10860               # two orbits
  misleading_share: 0.01
  events: [measurement_rejected]
