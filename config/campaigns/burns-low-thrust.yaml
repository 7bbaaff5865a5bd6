# An ion engine's 0.05 mm/s² along the track for two and a half days, which raises the orbit by 19 km.
scenario: ../baseline.yaml
seeds: {from: 101, count: 20}
set:
  duration_s: 259200
  burns: [{at_s: 28800, for_s: 216000, delta_v_m_s: [0, 10.8, 0]}]
  truth.gravity.orbit_degree: 30
  flight.gravity.dynamics_degree: 30
sweep: {flight.filter: [augmented, differenced]}
expect: {misleading_share: {mean: 0.01}}
