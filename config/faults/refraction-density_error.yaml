# The air at the limb is 5% denser than the law assumes, for an orbit. All else is the baseline.
format: 1
name: refraction-density_error
faults:
  - {target: refraction, kind: density_error, at_s: 28800, for_s: 5400, fraction: 0.05}
expect:
  recovery_s: 10860               # two orbits
  misleading_share: 0.01
  events: [sensor_failed]
  no_events: [burn_detected]
