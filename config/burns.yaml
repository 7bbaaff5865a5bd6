# Two announced burns raise the orbit by 7 km, as a Hohmann transfer does. All else is the baseline, with GradNav's filter.
format: 1
name: burns
burns:
  - {at_s: 28800, for_s: 120, delta_v_m_s: [0, 2, 0]}
  - {at_s: 31515, for_s: 120, delta_v_m_s: [0, 2, 0]}
flight:
  filter: augmented
expect: {misleading_share: 0.01, no_events: [diverged]}
