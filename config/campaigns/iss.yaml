# The day before a reboost, along NASA's ephemeris of the ISS of 2024-02-16, under real weather. It needs the files:
#   ./gradnav campaign config/campaigns/iss.yaml --data OREKIT_DATA --set truth.orbit.file=ISS.OEM_J2K_EPH.txt \
#     --set truth.gravity.model=ONE_MODEL --set flight.gravity.model=ANOTHER
scenario: ../real-sky.yaml
seeds: {from: 201, count: 20}
set: {start: 2024-02-23T00:21:00Z, duration_s: 86400, truth.gravity.gradient_degree: 180}
sweep: {flight.filter: [augmented, differenced]}
expect: {misleading_share: {mean: 0.01}}
