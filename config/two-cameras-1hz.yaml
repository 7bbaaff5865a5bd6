# Two refraction cameras, with every sensor and the frame at 1 Hz. The noise of each sample is the baseline's,
# so this has thirty times the samples, from twice the cameras, of the paper's setting. The sky is ideal.
format: 1
name: two-cameras-1hz
sensors:
  period_s: 1
  refraction: {camera_azimuths_deg: [45, -45]}
flight:
  period_s: 1
  filter: augmented
