# SPOT-5's real orbit through its two burns of 2010-06-28, announced and not. It needs the files:
#   ./gradnav campaign config/campaigns/spot5-burns.yaml --data OREKIT_DATA \
#     --set 'truth.orbit={file: ssasp501.b10170.e10181.sp3}' \
#     --set truth.gravity.model=ONE_MODEL --set flight.gravity.model=ANOTHER
scenario: ../spot5-burns.yaml
seeds: {from: 201, count: 20}
cases:
  announced: {}
  unannounced: {burns: []}
sweep: {flight.filter: [augmented, differenced]}
expect: {mean_nees: {mean: [1, 6]}, misleading_share: {mean: 0.01}}
