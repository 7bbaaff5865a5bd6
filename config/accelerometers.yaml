# The baseline, with a gradiometer of six accelerometers. The flight software retrieves the tensor and measures the drag.
format: 1
name: accelerometers
sensors:
  gradiometer: {model: accelerometers}
flight:
  filter: augmented
