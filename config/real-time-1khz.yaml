# A thousand frames a second, each with a deadline of one period. Fly it with --pace 100.
# The flight is that of real-time-10hz.yaml, so that the filter has time to settle.
format: 1
name: real-time-1khz
duration_s: 6000
score_from_s: 3000

sensors:
  period_s: 0.1

flight:
  period_s: 0.1
  deadline_ms: 1
  filter: augmented
