format: 1
name: "augmented"
seed: 1
start: 2015-12-05T12:00:00Z
duration_s: 1800
score_from_s: 600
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
  instrument_axes: orbital
  sky:
    oblate_limb: true
    aberration: true
    density_error: 0.01
    density_correlation_s: 600
    sunlit_limb: false
    sun_exclusion_deg: 0
    moon_exclusion_deg: 0
sensors:
  period_s: 30
  gradiometer:
    period_s: 30
    phase_s: 0
    model: tensor
    white_noise_e: 0.1
    bias_e: [532.71, -755.26, -217.51, -5909.76, -26.6, -3171.07]
    drift_e_per_h: 0.01
    periodic_amplitude_e: 0.1
    periodic_frequency_offset: 0.1
  accelerometers:
    arm_lengths_m: 0.5
    scale_error: 0.001
    misalignment_arcsec: 20
    coupling: 0.0001
    quadratic_s2_m: 20
    calibration_error: 0.01
    bias_m_s2: 0.000001
    white_noise_m_s2: 3.5e-11
    flicker_m_s2_per_sqrt_hz: 1.0e-11
  unsymmetrised:
    scales: [1.15, 0.95, 1.05]
    biases_m_s2: [0.05, 0.1, -0.2]
    arm_m: 0.25
  star_tracker:
    period_s: 30
    phase_s: 0
    noise_arcsec: 1
  refraction:
    period_s: 30
    phase_s: 0
    noise_arcsec: 1
    misalignment_arcsec: 2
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
  filter: augmented
  measurements: [gradients, refraction]
  differencing_interval: 5
  consider: [tracker_alignment, gradient_scale]
  measure_drag: false
  gravity:
    model: builtin
    gradient_degree: 4
    dynamics_degree: 4
  process_noise_m2_s3: 2.0e-10
  gate_sigmas: 5
  recovery: true
  start: guess
  bias_calibration_error_e: 10
  fix_window_s: 3600
  guess_error:
    position_m: 10000
    velocity_m_s: 10
  assumed:
    gradiometer:
      white_noise_e: 0.1
      periodic_amplitude_e: 0.1
      bias_e: 1000000
      drift_e_per_h: 0.01
      bias_walk_e_per_sqrt_h: 0.001
      scale_error: 0
      common_mode_noise_m_s2: 3.5e-11
    star_tracker:
      noise_arcsec: 1
      misalignment_arcsec: 0
    refraction:
      noise_arcsec: 1
      misalignment_arcsec: 2
    sky:
      oblate_limb: true
      aberration: true
      density_error: 0.01
      density_correlation_s: 600
    sun_and_moon: true
    kaula: 0.000007
    drag_area_per_mass_m2_kg: 0.0088
    time_tag_jitter_s: 0.005
faults: []
