# yaml-language-server: $schema=../docs/scenario.schema.json
# Drivers, crowds, two types of train, and an incident or an order every minute or so. The events tell the story.
version: 1
duration: 16min
network: {generate: {stations: 6, spacing: 600m}}
train: {length: 60m, mass: 140t}
fleet:
  - {trains: [L1-T6], length: 45m, mass: 100t, equipped: false}
service: {headway: 100s, dwell: 15s, trips: 7, slack: 8%}
operation: {grade: 2}
depot: {parked: 6h}
stations: {side_platforms: [S3], dwell_spread: 2s, passengers: 2400}
signalling: {section_length: 200m}
reliability:
  zone_channel: {mtbf: 30min, repair: 30s}
  onboard_computer: {mtbf: 1h, repair: 30s}
faults:
  - {type: couple, train: L1-T1, at: 30s, for: 4min}
  - {type: plunger, station: S3, track: L1:down, at: 3min, for: 5s}
  - {type: short-turn, station: S3, train: L1-T2}
  - {type: station-smoke, station: S5, at: 6min, for: 30s}
  - {type: doors-opened, train: L1-T4, at: 2min10s, for: 20s}
  - {type: vehicle-fault, class: B, train: L1-T5, at: 7min}
  - {type: close-gates, line: L1, from: 200m, to: 400m, at: 9min, for: 1min}
  - {type: cut-out, train: L1-T7, at: 10min, for: 1min}
  - {type: work-site, line: L1, from: 1400m, to: 1500m, at: 12min, for: 30s, handback_speed: 40km/h}
