# Half the quaternions have the other sign, for an orbit. All else is the baseline.
format: 1
name: star_tracker-sign_flip
faults:
  - {target: star_tracker, kind: sign_flip, at_s: 28800, for_s: 5400, probability: 0.5}
expect:
  recovery_s: 10860               # two orbits
  misleading_share: 0.01
  no_events: [sensor_failed, diverged]
