# yaml-language-server: $schema=../../docs/scenario.schema.json
# A sketch of Shenzhen, 2012: passengers carry Wi-Fi routers that share the signalling's band.
# The radio has moved to 5.8 GHz. It loses 7.7 dB more there, and hardly hears the routers.
version: 1
duration: 20min
network: {generate: {stations: 6, spacing: 1000m}}
radio: {band: 5.8GHz, first_metre_loss: 47.7dB}
faults:
  - {type: interference, band: 2.4GHz, level: -42dBm, train: L1-T3, at: 3min, for: 40s}
  - {type: interference, band: 2.4GHz, level: -42dBm, train: L1-T6, at: 7min, for: 40s}
  - {type: interference, band: 2.4GHz, level: -42dBm, train: L1-T5, at: 11min, for: 40s}
expect:
  safety.emergency_brakes: {max: 0}
