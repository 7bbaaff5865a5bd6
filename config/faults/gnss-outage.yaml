# The GNSS receiver sends nothing, for an orbit. All else is the baseline, with the augmented filter.
format: 1
name: gnss-outage
flight: {filter: augmented, measurements: [gradients, refraction, gnss]}
faults:
  - {target: gnss, kind: outage, at_s: 28800, for_s: 5400}
expect:
  recovery_s: 10860               # two orbits
  misleading_share: 0.01
  events: [sensor_silent]
