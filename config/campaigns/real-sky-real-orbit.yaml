# Real weather along an orbit that was really flown, with different gravity models on the two sides. It needs the files:
#   ./gradnav campaign config/campaigns/real-sky-real-orbit.yaml --data OREKIT_DATA --set truth.orbit.file=ORBIT \
#     --set truth.gravity.model=ONE_MODEL --set flight.gravity.model=ANOTHER --set truth.sky.weather=WEATHER
scenario: ../real-sky.yaml
seeds: {from: 201, count: 20}
set: {truth.gravity.gradient_degree: 180}
expect: {mean_nees: [1, 4.5], misleading_share: {mean: 0.01}, nominal_share: {mean: [0.9, 1]}}
