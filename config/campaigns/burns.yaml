# Announced burns at 8 h, each with an execution error drawn from the seed.
scenario: ../baseline.yaml
seeds: {from: 101, count: 20}
cases:
  no burn: {}
  1 m/s radial: {burns: [{at_s: 28800, delta_v_m_s: [1, 0, 0]}]}
  1 m/s along: {burns: [{at_s: 28800, delta_v_m_s: [0, 1, 0]}]}
  1 m/s across: {burns: [{at_s: 28800, delta_v_m_s: [0, 0, 1]}]}
  10 m/s along: {burns: [{at_s: 28800, delta_v_m_s: [0, 10, 0]}], expect: {position_max_m: {max: 600}}}
sweep: {flight.filter: [augmented, differenced]}
expect: {misleading_share: {mean: 0.01}, filter_resets: {max: 0}}
