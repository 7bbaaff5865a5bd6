# A light satellite: high up, where sunlight pushes it most, and low down in the air of a solar maximum.
scenario: ../baseline.yaml
seeds: {from: 101, count: 20}
set: {duration_s: 43200, truth.spacecraft: {mass_kg: 4, drag_area_m2: 0.2}, truth.gravity.gradient_degree: 120}
cases:
  sunlight at 800 km: {truth.orbit.semi_major_axis_km: 7178, truth.spacecraft.radiation_area_m2: 0.2}
  drag at 300 km: {truth.space_weather: {f107: 200, f107_mean: 200}}
sweep: {flight.filter: [augmented, differenced]}
expect: {mean_nees: {mean: 6}}
