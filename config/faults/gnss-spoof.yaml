# A spoofer drags the GNSS fixes along the track at 0.1 m/s, to the end. All else is the baseline, with the augmented filter.
format: 1
name: gnss-spoof
flight: {filter: augmented, measurements: [gradients, refraction, gnss]}
faults:
  - {target: gnss, kind: spoof, at_s: 28800, rate_m_s: 0.1}
expect:
  position_rms_m: 100
  misleading_share: 0.01
  events: [source_withdrawn]
