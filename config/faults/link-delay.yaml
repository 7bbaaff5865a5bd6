# Every packet is a frame and a half late, for an orbit. All else is the baseline.
format: 1
name: link-delay
faults:
  - {target: link, kind: delay, at_s: 28800, for_s: 5400, delay_s: 45}
expect:
  recovery_s: 10860               # two orbits
  least_effect_m: 1
  misleading_share: 0.01
  no_events: [sensor_failed, diverged]
