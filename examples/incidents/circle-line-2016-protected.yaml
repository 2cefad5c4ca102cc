# yaml-language-server: $schema=../../docs/scenario.schema.json
# A sketch of Singapore's Circle Line, 2016: one train's faulty radio jams those near it, now and then.
# It is found after ten minutes, and withdrawn.
version: 1
duration: 40min
network: {generate: {stations: 6, spacing: 1000m}}
faults:
  - {type: interference, train: L1-T1, level: -25dBm, at: 2min, for: 20s}
  - {type: interference, train: L1-T1, level: -25dBm, at: 5min, for: 20s}
  - {type: interference, train: L1-T1, level: -25dBm, at: 8min, for: 20s}
  - {type: interference, train: L1-T1, level: -25dBm, at: 11min, for: 20s}
  - {type: interference, train: L1-T1, level: -25dBm, at: 14min, for: 20s}
  - {type: interference, train: L1-T1, level: -25dBm, at: 17min, for: 20s}
  - {type: interference, train: L1-T1, level: -25dBm, at: 20min, for: 20s}
  - {type: interference, train: L1-T1, level: -25dBm, at: 23min, for: 20s}
  - {type: interference, train: L1-T1, level: -25dBm, at: 26min, for: 20s}
  - {type: interference, train: L1-T1, level: -25dBm, at: 29min, for: 20s}
  - {type: interference, train: L1-T1, level: -25dBm, at: 32min, for: 20s}
  - {type: interference, train: L1-T1, level: -25dBm, at: 35min, for: 20s}
  - {type: interference, train: L1-T1, level: -25dBm, at: 38min, for: 20s}
  - {type: vehicle-fault, class: B, train: L1-T1, at: 10min}
expect:
  safety.emergency_brakes: {max: 9}
