# One gradiometer sample in twenty has a spike on one component, for an orbit. All else is the baseline.
format: 1
name: gradiometer-spike
faults:
  - {target: gradiometer, kind: spike, at_s: 28800, for_s: 5400, probability: 0.05, size_e: 5}
expect:
  recovery_s: 10860               # two orbits
  misleading_share: 0.01
  events: [measurement_rejected]
