format: 1
name: "sample"
seed: 1
start: 2015-12-05T12:00:00Z
duration_s: 300
score_from_s: 100
truth:
  body: earth
  orbit:
    semi_major_axis_km: 6678.14
    eccentricity: 0
    inclination_deg: 60
    raan_deg: 120
    argument_of_perigee_deg: 0
    mean_anomaly_deg: 80
  gravity:
    model: builtin
    orbit_degree: 4
    gradient_degree: 4
  spacecraft:
    mass_kg: 500
    drag_area_m2: 2
    drag_coefficient: 2.2
  space_weather:
    f107: 105
    f107_mean: 110
    ap: 15
    from_data: true
  sun_and_moon: true
  pointing_wobble_deg: 0.1
sensors:
  period_s: 30
  gradiometer:
    period_s: 30
    phase_s: 0
    white_noise_e: 0.1
    bias_e: [532.71, -755.26, -217.51, -5909.76, -26.6, -3171.07]
    drift_e_per_h: 0.01
    periodic_amplitude_e: 0.1
    periodic_frequency_offset: 0.1
  star_tracker:
    period_s: 30
    phase_s: 0
    noise_arcsec: 1
  refraction:
    period_s: 30
    phase_s: 0
    noise_arcsec: 1
    field_of_view_deg: 10
    magnitude_limit: 6
    camera_azimuths_deg: [0]
flight:
  period_s: 30
  deadline_ms: 50
  late_window_s: 90
  catch_up_frames: 3
  release_delay_ms: 2
  wait_strategy: parking
  checkpoint_frames: 10
  filter: differenced
  measurements: [gradients, refraction]
  differencing_interval: 5
  gravity:
    model: builtin
    gradient_degree: 4
    dynamics_degree: 4
  process_noise_m2_s3: 2.5e-7
  gate_sigmas: 5
  recovery: true
  start: guess
  guess_error:
    position_m: 10000
    velocity_m_s: 10
  assumed:
    gradiometer:
      white_noise_e: 0.1
      periodic_amplitude_e: 0.1
    star_tracker:
      noise_arcsec: 1
    refraction:
      noise_arcsec: 1
    time_tag_jitter_s: 0.005
faults: [
  {target: link, kind: corrupt, at_s: 0, probability: 0.1}]
