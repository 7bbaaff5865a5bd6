# How the error grows on gradients alone: the last twelve hours of the first, third and seventh day without GNSS.
scenario: ../gnss-lost.yaml
seeds: {from: 201, count: 20}
set: {expect: null}
cases:
  day 1: {duration_s: 108000, score_from_s: 64800}
  day 3: {duration_s: 280800, score_from_s: 237600}
  day 7: {duration_s: 626400, score_from_s: 583200}
