# One star in twenty is taken for a neighbour, for an orbit. All else is the baseline.
format: 1
name: refraction-misidentified_star
faults:
  - {target: refraction, kind: misidentified_star, at_s: 28800, for_s: 5400, probability: 0.05}
expect:
  recovery_s: 10860               # two orbits
  misleading_share: 0.01
  events: [measurement_rejected]
