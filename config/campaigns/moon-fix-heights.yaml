# Millán's sweep of the height, with 0.1 E of noise. Give a full lunar model as for moon-fix-degrees.yaml, or use the built-in one.
scenario: ../moon-fix.yaml
seeds: {count: 5}
set:
  sensors.gradiometer: {model: tensor, white_noise_e: 0.1, bias_e: 0, drift_e_per_h: 0, periodic_amplitude_e: 0}
  flight: {bias_calibration_error_e: 0, assumed: null}
sweep:
  truth.orbit.semi_major_axis_km: [1838, 2000, 2992.79, 5000, 10000, 20000]
