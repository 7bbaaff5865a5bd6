# Millán's sweep of the model's degree, without noise, against a truth of degree 200. It needs a full lunar model:
#   ./gradnav campaign config/campaigns/moon-fix-degrees.yaml --set truth.gravity.model=FILE --set flight.gravity.model=FILE
scenario: ../moon-fix.yaml
seeds: [1]
set:
  truth.gravity.gradient_degree: 200
  sensors.gradiometer: {model: tensor, bias_e: 0, drift_e_per_h: 0, periodic_amplitude_e: 0}
  flight.bias_calibration_error_e: 0
cases:
  thesis: {}
  100 km: {truth.orbit.semi_major_axis_km: 1838}
sweep:
  flight.gravity.gradient_degree: [2, 10, 20, 40, 80, 160]
