# yaml-language-server: $schema=scenario.schema.json
#
# A GradNav scenario. Try it with "gradnav check FILE", and fly it with "gradnav run FILE".
# A key that is left out takes its default. docs/scenario.md lists them all, and the schema tells your editor.
format: 1
name: mine                          # names the report and the run's folder
seed: 1                             # of all noise
start: 2015-12-05T12:00:00Z         # UTC
duration_s: 64800

truth:
  orbit:                            # osculating elements in GCRF; or else one of the three forms below
    semi_major_axis_km: 6678.14
    eccentricity: 0
    inclination_deg: 60
    raan_deg: 120
    argument_of_perigee_deg: 0
    mean_anomaly_deg: 80
  # orbit: {position_m: [6678140, 0, 0], velocity_m_s: [0, 3863, 6691]}
  # orbit: {tle: ["1 ...", "2 ..."]}
  # orbit: {file: my-orbit.sp3}     # SP3 or OEM; a path is relative to this file
  spacecraft:
    mass_kg: 500
    drag_area_m2: 2                 # 0 is drag-free
  sky:
    weather: law                    # the paper's ideal air; or builtin, or GRIB2 or netCDF files; see config/real-sky.yaml
    density_error: 0

sensors:
  period_s: 30
  gradiometer:
    white_noise_e: 0.1              # eötvös; one value, or six: xx, yy, zz, xy, xz, yz
    periodic_amplitude_e: 0.1       # of an error near the orbit frequency
  star_tracker:
    noise_arcsec: 1
  refraction:
    noise_arcsec: 1
    magnitude_limit: 6
    camera_azimuths_deg: [0]        # one for each camera; under weather, [0, 180] halves the error
    # catalogue: my-stars.csv       # or a file in Hipparcos's layout

flight:
  period_s: 30                      # the frame
  deadline_ms: 50
  filter: augmented                 # or differenced, the filter of Chen, Sun and Sun
  measurements: [gradients, refraction]
  guess_error: {position_m: 10000, velocity_m_s: 10}

faults:                             # docs/faults.md has the catalogue
  # - {target: refraction, kind: outage, at_s: 28800, for_s: 5400}

expect:                             # a limit that is passed makes the exit status 1
  # position_rms_m: 100
