# A cold start on gradients alone in a high lunar orbit, where biases that are known to 10 E put the fix 80 km off.
# The error may stay large, but the covariance must say so. These seeds were not used in tuning.
scenario: ../moon.yaml
seeds: {from: 101, count: 20}
set: {flight.start: cold}
sweep:
  flight.filter: [differenced, augmented]
expect: {mean_nees: {mean: 4}, misleading_share: {max: 0}}
