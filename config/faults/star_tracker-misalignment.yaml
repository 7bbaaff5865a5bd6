# The star tracker is turned on its mount, for an orbit. All else is the baseline.
format: 1
name: star_tracker-misalignment
faults:
  - {target: star_tracker, kind: misalignment, at_s: 28800, for_s: 5400, size_arcsec: 100}
expect:
  recovery_s: 10860               # two orbits
  misleading_share: 0.01
  events: [measurement_rejected]
