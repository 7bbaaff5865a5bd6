# The satellite burns 1 m/s along its track, unannounced. All else is the baseline.
format: 1
name: spacecraft-maneuver
faults:
  - {target: spacecraft, kind: maneuver, at_s: 28800, delta_v_m_s: [0, 1, 0]}
expect:
  recovery_s: 10860               # two orbits
  misleading_share: 0.01
  events: [diverged, burn_detected]
