# The drag is ten times as strong, for an orbit. All else is the baseline.
format: 1
name: spacecraft-drag_surge
faults:
  - {target: spacecraft, kind: drag_surge, at_s: 28800, for_s: 5400, factor: 10}
expect:
  recovery_s: 10860               # two orbits
  least_effect_m: 10
  misleading_share: 0.01
  no_events: [sensor_failed, diverged]
