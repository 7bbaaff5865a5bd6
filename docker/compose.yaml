# The flight software and the sensors in separate containers, at a hundred times real time, watched by Prometheus.
# Only Prometheus is published, and only on the host's loopback.
name: gradnav

x-gradnav: &gradnav
  build: {context: .., dockerfile: docker/Dockerfile}
  restart: on-failure:5
  stop_grace_period: 1m

services:
  flight:
    <<: *gradnav
    command: [flight, config/baseline.yaml, --pace, "100", --listen, "0.0.0.0:17101", --metrics, "0.0.0.0:9464", --out, /runs/flight]
    volumes: ["runs:/runs"]

  sensors:
    <<: *gradnav
    command: [sensors, config/baseline.yaml, --to, "flight:17101"]
    depends_on: [flight]

  prometheus:
    image: prom/prometheus:v3.5.0
    ports: ["127.0.0.1:9090:9090"]
    volumes: ["./prometheus.yaml:/etc/prometheus/prometheus.yml:ro"]

volumes:
  runs:
