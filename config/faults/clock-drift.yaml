# The sensors' clock gains a part in a million, for an orbit. All else is the baseline.
format: 1
name: clock-drift
faults:
  - {target: clock, kind: drift, at_s: 28800, for_s: 5400, rate_ppm: 1}
expect:
  recovery_s: 10860               # two orbits
  least_effect_m: 10
  misleading_share: 0.01
  no_events: [sensor_failed, diverged]
