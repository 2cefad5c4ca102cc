# yaml-language-server: $schema=../docs/scenario.schema.json
# Another process drives the first train, and the model's own follows it. See docs/equipment.md.
version: 1
duration: 10min
network:
  lines:
    - name: Test
      speed: 60km/h
      stations:
        - {name: Depot, at: 0m}
        - {name: Mill, at: 500m}
        - {name: Bridge, at: 1.1km}
        - {name: Square, at: 1.6km}
        - {name: Quay, at: 2.2km}
        - {name: Terminal, at: 2.7km}
service: {headway: 90s, dwell: 15s, trips: 2, turnback: false}
external:
  - {train: Test-T1}
