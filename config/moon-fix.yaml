# The combined case of Millán's thesis, without its noise: position, three scales and three biases from each epoch alone.
# For its degrees, give a full model:
#   ./gradnav run config/moon-fix.yaml --set 'truth.gravity={model: FILE, gradient_degree: 200}' \
#     --set 'flight.gravity={model: FILE, gradient_degree: 80}'
format: 1
name: moon-fix
duration_s: 1000
score_from_s: 0
truth:
  body: moon
  instrument_axes: skewed         # with an axis along the vertical, one epoch cannot tell the radius from the scales
  orbit:
    semi_major_axis_km: 2992.79
    eccentricity: 0.00403294
    inclination_deg: 63.0254
    raan_deg: 21.9419
    argument_of_perigee_deg: 75.1870
    mean_anomaly_deg: 0
sensors:
  period_s: 10
  gradiometer: {model: unsymmetrised, white_noise_e: 0}
  unsymmetrised: {scales: [1.15, 0.95, 1.05], biases_m_s2: [0.05, 0.10, -0.20]}
  star_tracker: {noise_arcsec: 0}
flight:
  period_s: 10
  filter: fix
  fix_window_s: 0
  guess_error: {position_m: 1000, velocity_m_s: 0}
  assumed: {gradiometer: {white_noise_e: 0.000001}, star_tracker: {noise_arcsec: 0}}
