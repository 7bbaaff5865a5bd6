# What each effect of the sky costs the augmented filter, and what it would cost if the flight software were not told of it.
scenario: ../baseline.yaml
seeds: {from: 101, count: 40}
set: {flight.filter: augmented}
cases:
  ideal: {}
  oblate limb: {truth.sky.oblate_limb: true}
  oblate limb, untold: {truth.sky.oblate_limb: true, flight.assumed.sky.oblate_limb: false}
  aberration: {truth.sky.aberration: true}
  aberration, untold: {truth.sky.aberration: true, flight.assumed.sky.aberration: false}
  density: {truth.sky.density_error: 0.01}
  density, untold: {truth.sky.density_error: 0.01, flight.assumed.sky.density_error: 0}
  misalignment: {sensors.refraction.misalignment_arcsec: 2}
  misalignment, untold: {sensors.refraction.misalignment_arcsec: 2, flight.assumed.refraction.misalignment_arcsec: 0}
  sunlit limb: {truth.sky.sunlit_limb: true}
  Sun and Moon: {truth.sky: {sun_exclusion_deg: 30, moon_exclusion_deg: 10}}
