# A polar orbit 100 km above the Moon, on gradients alone.
# It flies in the built-in field of degree 3. For a full model, such as GRGM900C from NASA's Planetary Data System:
#   ./gradnav run config/moon-low.yaml --set truth.gravity.model=FILE --set flight.gravity.model=FILE
format: 1
name: moon-low
truth:
  body: moon
  orbit:                          # the elements are in ICRF axes, and this plane holds the Moon's pole
    semi_major_axis_km: 1838
    eccentricity: 0
    inclination_deg: 90
    raan_deg: 90
    argument_of_perigee_deg: 0
    mean_anomaly_deg: 0
flight:
  filter: augmented
