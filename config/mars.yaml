# A polar orbit 300 km above Mars, on gradients alone. There is no drag.
# It flies in the built-in field of degree 3. For a full model, such as GMM-3 from NASA's Planetary Data System:
#   ./gradnav run config/mars.yaml --set truth.gravity.model=FILE --set flight.gravity.model=FILE
format: 1
name: mars
truth:
  body: mars
  orbit:                          # the elements are in ICRF axes, and this plane holds the pole of Mars
    semi_major_axis_km: 3696
    eccentricity: 0
    inclination_deg: 90
    raan_deg: 317.7
    argument_of_perigee_deg: 0
    mean_anomaly_deg: 0
flight:
  filter: augmented
