# GNSS for six hours and then none, beside a flight that never had it.
scenario: ../gnss-lost.yaml
seeds: {from: 201, count: 20}
cases:
  gnss lost: {}
  never any: {flight.measurements: [gradients], sensors.gnss: null, faults: null, expect.position_rms_m: null}
