# The smallest size at which each kind of fault is detected, and the worst harm that it does undetected.
# Each fault is that of config/faults, with its other keys at their defaults. The kinds left out have no size:
# outage, stuck, axis_failure, and those of the flight computer.
scenario: ../baseline.yaml
seeds: {from: 1, count: 9}
set: {duration_s: 45600}             # to two orbits after the faults end
bisect:
  find: detection
  scale: log
  tolerance: 0.25
  must_bracket: false                # some kinds are never detected, and do no harm
cases:
  gradiometer spike:
    faults: [{target: gradiometer, kind: spike, at_s: 28800, for_s: 5400}]
    bisect: {key: faults.0.size_e, range: [0.02, 50]}
  gradiometer bias_step:
    faults: [{target: gradiometer, kind: bias_step, at_s: 28800, for_s: 5400}]
    bisect: {key: faults.0.size_e, range: [0.005, 10]}
  gradiometer noise_growth:
    faults: [{target: gradiometer, kind: noise_growth, at_s: 28800, for_s: 5400}]
    bisect: {key: faults.0.factor, range: [1.01, 20]}
  gradiometer scale_error:
    faults: [{target: gradiometer, kind: scale_error, at_s: 28800, for_s: 5400}]
    bisect: {key: faults.0.fraction, range: [1e-6, 0.05]}
  star_tracker spike:
    faults: [{target: star_tracker, kind: spike, at_s: 28800, for_s: 5400}]
    bisect: {key: faults.0.size_arcsec, range: [2, 3000]}
  star_tracker misalignment:
    faults: [{target: star_tracker, kind: misalignment, at_s: 28800, for_s: 5400}]
    bisect: {key: faults.0.size_arcsec, range: [1, 1000]}
  star_tracker sign_flip:
    faults: [{target: star_tracker, kind: sign_flip, at_s: 28800, for_s: 5400}]
    bisect: {key: faults.0.probability, range: [0.01, 1]}
  refraction misidentified_star:
    faults: [{target: refraction, kind: misidentified_star, at_s: 28800, for_s: 5400}]
    bisect: {key: faults.0.separation_arcsec, range: [1, 1000]}
  refraction bias_step:
    faults: [{target: refraction, kind: bias_step, at_s: 28800, for_s: 5400}]
    bisect: {key: faults.0.size_arcsec, range: [0.2, 100]}
  refraction density_error:
    faults: [{target: refraction, kind: density_error, at_s: 28800, for_s: 5400}]
    bisect: {key: faults.0.fraction, range: [0.001, 0.3]}
  gnss jump:
    flight: {filter: augmented, measurements: [gradients, refraction, gnss]}
    faults: [{target: gnss, kind: jump, at_s: 28800, for_s: 1800}]
    bisect: {key: faults.0.size_m, range: [0.5, 1000]}
  gnss spoof:
    flight: {filter: augmented, measurements: [gradients, refraction, gnss]}
    faults: [{target: gnss, kind: spoof, at_s: 28800}]
    bisect: {key: faults.0.rate_m_s, range: [1e-4, 1]}
  link drop:
    faults: [{target: link, kind: drop, at_s: 28800, for_s: 5400}]
    bisect: {key: faults.0.probability, range: [1e-5, 0.5]}
  link duplicate:
    faults: [{target: link, kind: duplicate, at_s: 28800, for_s: 5400}]
    bisect: {key: faults.0.probability, range: [1e-5, 0.5]}
  link reorder:
    faults: [{target: link, kind: reorder, at_s: 28800, for_s: 5400}]
    bisect: {key: faults.0.probability, range: [0.01, 1]}
  link delay:
    faults: [{target: link, kind: delay, at_s: 28800, for_s: 5400}]
    bisect: {key: faults.0.delay_s, range: [1, 600]}
  link corrupt:
    faults: [{target: link, kind: corrupt, at_s: 28800, for_s: 5400}]
    bisect: {key: faults.0.probability, range: [1e-5, 0.5]}
  link flood:
    faults: [{target: link, kind: flood, at_s: 28800, for_s: 5400}]
    bisect: {key: faults.0.factor, range: [0, 4], scale: linear, tolerance: 1}
  clock jump:
    faults: [{target: clock, kind: jump, at_s: 28800, for_s: 5400}]
    bisect: {key: faults.0.size_s, range: [1e-4, 10]}
  clock drift:
    faults: [{target: clock, kind: drift, at_s: 28800, for_s: 5400}]
    bisect: {key: faults.0.rate_ppm, range: [0.1, 1000]}
  spacecraft maneuver radial:
    faults: [{target: spacecraft, kind: maneuver, at_s: 28800, delta_v_m_s: [1, 0, 0]}]
    bisect: {key: faults.0.delta_v_m_s.0, range: [0.01, 10]}
  spacecraft maneuver along:
    faults: [{target: spacecraft, kind: maneuver, at_s: 28800, delta_v_m_s: [0, 1, 0]}]
    bisect: {key: faults.0.delta_v_m_s.1, range: [0.003, 3]}
  spacecraft maneuver cross:
    faults: [{target: spacecraft, kind: maneuver, at_s: 28800, delta_v_m_s: [0, 0, 1]}]
    bisect: {key: faults.0.delta_v_m_s.2, range: [0.01, 10]}
  spacecraft drag_surge:
    faults: [{target: spacecraft, kind: drag_surge, at_s: 28800, for_s: 5400}]
    bisect: {key: faults.0.factor, range: [2, 1000]}
