# The baseline's sensors and the augmented filter, under a sky with every effect on.
format: 1
name: realistic
truth:
  sky:
    oblate_limb: true
    aberration: true
    density_error: 0.01
    density_correlation_s: 600
    sunlit_limb: true
    sun_exclusion_deg: 30
    moon_exclusion_deg: 10
sensors:
  refraction: {misalignment_arcsec: 2}
flight:
  filter: augmented
