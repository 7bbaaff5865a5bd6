# The setting of Table 4 of Chen, Sun and Sun. The paper has GOCE's real gradients; here they are simulated.
scenario: ../goce.yaml
set: {duration_s: 64800, score_from_s: 21600}
seeds: {from: 1, count: 20}
cases:
  gradients: {flight.measurements: [gradients]}
  refraction: {flight.measurements: [refraction]}
  both: {flight.measurements: [gradients, refraction]}
