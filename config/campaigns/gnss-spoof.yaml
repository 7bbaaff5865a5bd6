# A spoof along the track from 6 h on, under real weather with cameras fore and aft. Each run must shed it.
scenario: ../real-sky.yaml
seeds: {from: 201, count: 20}
set: {flight.measurements: [gradients, refraction, gnss], expect: null, expect.events: [source_withdrawn]}
cases:
  0.1 m/s: {faults: [{target: gnss, kind: spoof, at_s: 21600, rate_m_s: 0.1}]}
  0.01 m/s: {faults: [{target: gnss, kind: spoof, at_s: 21600, rate_m_s: 0.01}], duration_s: 86400}
  0.002 m/s: {faults: [{target: gnss, kind: spoof, at_s: 21600, rate_m_s: 0.002}], duration_s: 259200}
expect: {position_max_m: {p95: 500}}
