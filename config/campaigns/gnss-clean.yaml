# False alarms: sound GNSS throughout, under real weather with cameras fore and aft.
scenario: ../real-sky.yaml
seeds: {from: 201, count: 100}
set: {flight.measurements: [gradients, refraction, gnss]}
expect: {false_alarms: {mean: 0.01}}
