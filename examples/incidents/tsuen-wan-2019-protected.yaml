# yaml-language-server: $schema=../../docs/scenario.schema.json
# A sketch of Hong Kong's Tsuen Wan Line, 2019: a standby zone controller takes over without the crossover's state.
# The standby finds that its copy is not whole, and restarts with all its track taken as occupied.
version: 1
duration: 25min
network: {generate: {stations: 6, spacing: 1000m}}
faults:
  - {type: train-stall, train: L1-T1, at: 8min40s, for: 3min}
  - {type: zone-crash, zone: L1-Z2, at: 9min, standby: true, stale: true}
expect:
  safety.min_gap_m: {min: 25}
