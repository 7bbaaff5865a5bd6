# The GNSS fixes lie 1 km along the track, for half an hour. All else is the baseline, with the augmented filter.
format: 1
name: gnss-jump
flight: {filter: augmented, measurements: [gradients, refraction, gnss]}
faults:
  - {target: gnss, kind: jump, at_s: 28800, for_s: 1800, size_m: 1000}
expect:
  recovery_s: 10860               # two orbits
  misleading_share: 0.01
  events: [sensor_failed, sensor_recovered]
  no_events: [source_withdrawn]
