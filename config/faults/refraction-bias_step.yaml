# Every refraction angle is too large, for an orbit. All else is the baseline.
format: 1
name: refraction-bias_step
faults:
  - {target: refraction, kind: bias_step, at_s: 28800, for_s: 5400, size_arcsec: 20}
expect:
  recovery_s: 10860               # two orbits
  misleading_share: 0.01
  events: [sensor_failed]
