# yaml-language-server: $schema=../docs/scenario.schema.json
# A regional line under ETCS Level 1. A lineside unit fails at a clear signal, and trips the next train.
version: 1
duration: 30min
network:
  lines:
    - name: Valley
      speed: 120km/h
      stations: [{name: Bridge, at: 0m}, {name: Mill, at: 3.2km}, {name: Orchard, at: 6km}, {name: Quarry, at: 9.5km}]
train: {max_speed: 120km/h}
service: {headway: 5min, dwell: 40s}
signalling: {system: etcs-l1, protection: 50m, section_length: 1200m}
etcs: {infill: balise, infill_distance: 400m}
crossings:
  - {name: Mill Lane, line: Valley, at: 4.9km, monitoring: ues}
faults:
  - {type: leu-failure, line: Valley, from: 1.5km, to: 2.4km, at: 6min, for: 1min}
expect:
  safety.emergency_brakes_by_cause.default_telegram: {min: 1}
