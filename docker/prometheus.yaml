global:
  scrape_interval: 5s

scrape_configs:
  - job_name: gradnav
    static_configs:
      - targets: ["flight:9464"]
