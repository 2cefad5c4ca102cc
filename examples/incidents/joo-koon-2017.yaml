# yaml-language-server: $schema=../../docs/scenario.schema.json
# A sketch of Joo Koon, Singapore, 2017: a train that stands is seen as half its length.
# Its follower runs into it.
version: 1
duration: 15min
network: {generate: {stations: 6, spacing: 1000m}}
faults:
  - {type: short-length, train: L1-T1}
  - {type: train-stall, train: L1-T1, at: 2min20s, for: 4min}
expect:
  safety.violations_by_kind.collision: {min: 1}
