# Ten minutes with every sensor and the frame at 10 Hz. Fly it with --pace 1 to measure latency.
format: 1
name: real-time-10hz
duration_s: 600
score_from_s: 300

sensors:
  period_s: 0.1

flight:
  period_s: 0.1
  deadline_ms: 50
  differencing_interval: 1500     # 150 s, as in the baseline
