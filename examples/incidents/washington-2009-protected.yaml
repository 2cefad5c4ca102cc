# yaml-language-server: $schema=../../docs/scenario.schema.json
# A sketch of Washington, 2009: under fixed block, a track circuit shows clear beneath a standing train.
# A block is freed only once its train has been detected in the next.
version: 1
duration: 15min
network: {generate: {stations: 6, spacing: 1000m}}
signalling: {system: fixed-block, sequential_release: true}
faults:
  - {type: train-stall, train: L1-T1, at: 2min20s, for: 4min}
  - {type: axle-counter-blind, line: L1, from: 1300m, to: 1900m, at: 2min45s}
expect:
  safety.min_gap_m: {min: 25}
