# Twelve hours of SPOT-5's real orbit at 830 km, through the two burns that CNES logged on 2010-06-28. It needs the files:
#   ./gradnav run config/spot5-burns.yaml --data OREKIT_DATA --set 'truth.orbit={file: ssasp501.b10170.e10181.sp3}' \
#     --set truth.gravity.model=ONE_MODEL --set flight.gravity.model=ANOTHER
# Without an orbit file, the burns are flown on the elements below, which have the size and the tilt of SPOT-5's.
format: 1
name: spot5-burns
start: 2010-06-28T12:00:00Z
duration_s: 43200
burns:                            # at 18:08:24 and 18:59:10
  - {at_s: 22104, for_s: 2.5, delta_v_m_s: [0, 0.01174, 0]}
  - {at_s: 25150, for_s: 2.5, delta_v_m_s: [0, 0.01174, 0]}
truth:
  orbit:
    semi_major_axis_km: 7205
    eccentricity: 0.001
    inclination_deg: 98.7
    raan_deg: 254
    argument_of_perigee_deg: 90
    mean_anomaly_deg: 0
  gravity: {gradient_degree: 180}
  # Round figures for the body and its solar array. With an orbit file they only say what to assume on board.
  spacecraft: {mass_kg: 3000, drag_area_m2: 20, radiation_area_m2: 30}
flight:
  filter: augmented
