# The lunar orbit of Millán's thesis, 1,255 km up, on gradients alone.
# It flies in the built-in field of degree 3. For a full model, such as GRGM900C from NASA's Planetary Data System:
#   ./gradnav run config/moon.yaml --set truth.gravity.model=FILE --set flight.gravity.model=FILE
format: 1
name: moon
duration_s: 172800
score_from_s: 57600
truth:
  body: moon
  orbit:
    semi_major_axis_km: 2992.79
    eccentricity: 0.00403294
    inclination_deg: 63.0254
    raan_deg: 21.9419
    argument_of_perigee_deg: 75.1870
    mean_anomaly_deg: 0
flight:
  filter: augmented
