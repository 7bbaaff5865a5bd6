# The baseline, on a satellite that slews by 60° in two minutes every half hour, there and back in turn.
# Its star tracker is mounted 90° from the gradiometer.
format: 1
name: slews
truth:
  attitude:
    slews:
      - {at_s: 900, for_s: 120, angle_deg: 60, axis: [1, 2, 3], every_s: 1800, alternate: true}
sensors:
  star_tracker: {mounting: [0.70710678, 0, 0.70710678, 0]}
flight:
  filter: augmented
