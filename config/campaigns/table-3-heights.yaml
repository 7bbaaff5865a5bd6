# Table 3 of Chen, Sun and Sun: the orbit's height. The limits are the paper's figures.
scenario: ../baseline.yaml
seeds: {from: 1, count: 20}
cases:
  300 km: {truth.orbit.semi_major_axis_km: 6678.14, expect: {position_rms_m: 69.175}}
  600 km: {truth.orbit.semi_major_axis_km: 6978.14, expect: {position_rms_m: 75.669}}
  1000 km: {truth.orbit.semi_major_axis_km: 7378.14, expect: {position_rms_m: 95.201}}
  1500 km: {truth.orbit.semi_major_axis_km: 7878.14, expect: {position_rms_m: 130.25}}
  2000 km: {truth.orbit.semi_major_axis_km: 8378.14, expect: {position_rms_m: 166.69}}
