# The sensors' clock is a second ahead, for an orbit. All else is the baseline.
format: 1
name: clock-jump
faults:
  - {target: clock, kind: jump, at_s: 28800, for_s: 5400, size_s: 1}
expect:
  recovery_s: 10860               # two orbits
  misleading_share: 0.01
  events: [time_tag_jump]
