version: 1
duration: 5min
network:
  lines:
    - name: Blue
      stations: [{name: Harbour, at: 0m}, {name: Market, at: 1.2km}, {name: Park, at: 2.9km}]
service: {headway: 2min, dwell: 30s}
