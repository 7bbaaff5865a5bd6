# One to three random faults in each of 2,000 runs, from a fifth to five times the catalogue's default sizes.
# Each ends by 12.5 h, which leaves more than three orbits to recover in.
scenario: ../baseline.yaml
seeds: {from: 5001, count: 500}
cases:
  ideal sky: {}
  real weather:                      # as in real-sky.yaml
    start: null
    truth.sky: {weather: builtin, oblate_limb: true, aberration: true, sunlit_limb: true, sun_exclusion_deg: 30, moon_exclusion_deg: 10}
    sensors.refraction: {camera_azimuths_deg: [0, 180], misalignment_arcsec: 2}
    flight.atmosphere: climatology
sweep: {flight.filter: [differenced, augmented]}
random_faults:
  count: {integer: [1, 3]}
  at_s: {uniform: [21600, 39600]}
  for_s: {log_uniform: [120, 5400]}
  from:
    - {target: gradiometer, kind: outage}
    - {target: gradiometer, kind: stuck}
    - {target: gradiometer, kind: spike, size_e: {log_uniform: [1, 25]}}
    - {target: gradiometer, kind: bias_step, size_e: {log_uniform: [1, 25]}, component: {choice: [all, xx, yy, zz, xy, xz, yz]}}
    - {target: gradiometer, kind: noise_growth, factor: {log_uniform: [2, 50]}}
    - {target: gradiometer, kind: scale_error, fraction: {log_uniform: [0.002, 0.05]}}
    - {target: gradiometer, kind: axis_failure, axis: {choice: [x, y, z]}}
    - {target: star_tracker, kind: outage}
    - {target: star_tracker, kind: stuck}
    - {target: star_tracker, kind: spike, size_arcsec: {log_uniform: [60, 1500]}}
    - {target: star_tracker, kind: misalignment, size_arcsec: {log_uniform: [20, 500]}}
    - {target: star_tracker, kind: sign_flip}
    - {target: refraction, kind: outage}
    - {target: refraction, kind: misidentified_star, separation_arcsec: {log_uniform: [24, 600]}}
    - {target: refraction, kind: bias_step, size_arcsec: {log_uniform: [4, 100]}}
    - {target: refraction, kind: density_error, fraction: {log_uniform: [0.01, 0.25]}}
    - {target: link, kind: drop, probability: {log_uniform: [0.02, 0.5]}}
    - {target: link, kind: duplicate}
    - {target: link, kind: reorder}
    - {target: link, kind: delay, delay_s: {log_uniform: [9, 225]}}
    - {target: link, kind: corrupt, probability: {log_uniform: [0.01, 0.25]}}
    - {target: link, kind: flood}
    - {target: clock, kind: jump, size_s: {log_uniform: [0.2, 5]}}
    - {target: clock, kind: drift, rate_ppm: {log_uniform: [0.2, 5]}}
    - {target: flight, kind: stall}
    - {target: flight, kind: stage_exception, stage: {choice: [validate, navigate, hand_off]}}
    - {target: flight, kind: reset, for_s: {log_uniform: [24, 600]}}
    - {target: flight, kind: bit_flip, in: {choice: [state, covariance]}, element: {integer: [0, 5]}, bit: {integer: [0, 63]}}
    - {target: spacecraft, kind: maneuver, delta_v_m_s: [{normal: [0, 0.6]}, {normal: [0, 0.6]}, {normal: [0, 0.6]}]}
    - {target: spacecraft, kind: drag_surge, factor: {log_uniform: [2, 50]}}
expect:
  failed_runs: 0
