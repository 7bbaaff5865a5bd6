# A bit flips in the exponent of the position. All else is the baseline.
format: 1
name: flight-bit_flip
faults:
  - {target: flight, kind: bit_flip, at_s: 28800, in: state, element: 0, bit: 55}
expect:
  recovery_s: 10860               # two orbits
  misleading_share: 0.01
  events: [state_restored]
