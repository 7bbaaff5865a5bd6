# A real day of the stratosphere, seen by two cameras. The flight software has only a climatology, and estimates the rest.
format: 1
name: real-sky
truth:
  sky:
    weather: builtin
    oblate_limb: true
    aberration: true
    sunlit_limb: true
    sun_exclusion_deg: 30
    moon_exclusion_deg: 10
sensors:
  refraction:
    camera_azimuths_deg: [0, 180]
    misalignment_arcsec: 2
flight:
  filter: augmented
  atmosphere: climatology
