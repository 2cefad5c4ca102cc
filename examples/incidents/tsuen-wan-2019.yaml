# yaml-language-server: $schema=../../docs/scenario.schema.json
# A sketch of Hong Kong's Tsuen Wan Line, 2019: a standby zone controller takes over without the crossover's state.
# It admits two trains to the crossover.
version: 1
duration: 25min
network: {generate: {stations: 6, spacing: 1000m}}
disable: [standby-check]
faults:
  - {type: train-stall, train: L1-T1, at: 8min40s, for: 3min}
  - {type: zone-crash, zone: L1-Z2, at: 9min, standby: true, stale: true}
expect:
  safety.violations: {min: 1}
