# The same under real weather, with one camera and every error of real-sky.yaml.
scenario: ../real-sky.yaml
seeds: {from: 201, count: 20}
set:
  sensors.refraction.camera_azimuths_deg: [0]
  flight.measurements: [gradients, refraction, gnss]
  faults: [{target: gnss, kind: outage, at_s: 21600}]
