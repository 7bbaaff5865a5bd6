# GNSS for six hours, which calibrates the gradiometer, and then twelve hours on gradients alone. All else is the baseline.
format: 1
name: gnss-lost
sensors:
  refraction: {camera_azimuths_deg: []}
  gnss: {period_s: 30, noise_m: 3}
flight:
  filter: augmented
  measurements: [gradients, gnss]
faults:
  - {target: gnss, kind: outage, at_s: 21600}
expect:
  position_rms_m: 60
  mean_nees: 6
