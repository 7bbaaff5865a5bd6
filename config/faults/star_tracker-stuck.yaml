# The star tracker repeats its last quaternion, for an orbit. All else is the baseline.
format: 1
name: star_tracker-stuck
faults:
  - {target: star_tracker, kind: stuck, at_s: 28800, for_s: 5400}
expect:
  recovery_s: 10860               # two orbits
  misleading_share: 0.01
  events: [sample_stuck]
