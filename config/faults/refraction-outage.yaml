# The refraction camera sends nothing, for an orbit. All else is the baseline.
format: 1
name: refraction-outage
faults:
  - {target: refraction, kind: outage, at_s: 28800, for_s: 5400}
expect:
  recovery_s: 10860               # two orbits
  misleading_share: 0.01
  events: [sensor_silent]
