# yaml-language-server: $schema=../../docs/scenario.schema.json
# A sketch of Joo Koon, Singapore, 2017: a train that stands is seen as half its length.
# The zones take no train to be shorter than its type.
version: 1
duration: 15min
network: {generate: {stations: 6, spacing: 1000m}}
signalling: {length_check: true}
faults:
  - {type: short-length, train: L1-T1}
  - {type: train-stall, train: L1-T1, at: 2min20s, for: 4min}
expect:
  safety.min_gap_m: {min: 25}
