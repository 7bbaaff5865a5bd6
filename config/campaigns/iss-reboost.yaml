# NASA's ephemeris of the ISS of 2024-02-16 through its reboost, 12 h into a day, under real weather. It needs the files:
#   ./gradnav campaign config/campaigns/iss-reboost.yaml --data OREKIT_DATA --set truth.orbit.file=ISS.OEM_J2K_EPH.txt \
#     --set truth.gravity.model=ONE_MODEL --set flight.gravity.model=ANOTHER
scenario: ../real-sky.yaml
seeds: {from: 201, count: 20}
set: {start: 2024-02-23T12:21:00Z, duration_s: 86400, truth.gravity.gradient_degree: 180}
cases:
  announced: {burns: [{at_s: 43200, for_s: 841, delta_v_m_s: [0, 1.6, 0]}]}
  unannounced: {}
sweep: {flight.filter: [augmented, differenced]}
expect: {mean_nees: {mean: [1, 6]}}
