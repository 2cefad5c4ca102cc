# yaml-language-server: $schema=../docs/scenario.schema.json
# Fifteen faults in seven minutes on a small line. It stays safe, and the summary explains its brakes.
version: 1
duration: 7min
network: {generate: {stations: 6, spacing: 300m}}
train: {length: 40m}
service: {headway: 100s, dwell: 11s, trips: 2}
signalling: {restricted_after: 20s, position_limit: 5m, section_length: 150m}
faults:
  - {type: zone-crash, zone: L1-Z1, at: 60s, for: 100s}
  - {type: zone-crash, zone: L1-Z2, at: 30s, standby: true}
  - {type: ats-crash, at: 200s, for: 30s, standby: false}
  - {type: balise-dead, train: L1-T2, for: 1min}
  - {type: wheel-slip, train: L1-T3, at: 4min, for: 20s}
  - {type: door-obstructed, train: L1-T4, for: 130s}
  - {type: axle-counter-blocked, station: S5, at: 3min, for: 2min}
  - {type: clock-drift, train: L1-T1, rate: 1%}
  - {type: threat, kind: insertion, rate: 0.1}
  - {type: threat, kind: masquerade, rate: 0.1}
  - {type: burst-loss, at: 5min}
  - {type: latency, jitter: 1s, at: 4min, for: 1min}
  - {type: interference, train: L1-T2, level: -55dBm, at: 2min, for: 1min}
  - {type: slow-handover, at: 3min, fails: 0.3}
  - {type: backbone-cut, network: A, at: 6min}
