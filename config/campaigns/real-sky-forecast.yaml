# Real weather, with that of six hours before on board. It needs the two files:
#   ./gradnav campaign config/campaigns/real-sky-forecast.yaml --set truth.sky.weather=LATER --set flight.atmosphere=EARLIER
scenario: ../real-sky.yaml
seeds: {from: 201, count: 20}
cases:
  one camera:
    sensors.refraction.camera_azimuths_deg: [0]
    expect: {position_rms_m: 110, mean_nees: [1, 4.5], misleading_share: {mean: 0.01}, nominal_share: {mean: [0.9, 1]}}
  fore and aft:
    expect: {position_rms_m: 90, mean_nees: [1, 4.5], misleading_share: {mean: 0.01}, nominal_share: {mean: [0.9, 1]}}
  fore and aft at 1 Hz:
    sensors.refraction.period_s: 1
    expect: {position_rms_m: 60, mean_nees: [1, 4.5], misleading_share: {mean: 0.01}, nominal_share: {mean: [0.9, 1]}}
  four cameras at 1 Hz:
    sensors.refraction: {period_s: 1, camera_azimuths_deg: [45, 135, 225, 315]}
    expect: {position_rms_m: 40, mean_nees: [1, 4.5], misleading_share: {mean: 0.01}, nominal_share: {mean: [0.9, 1]}}
