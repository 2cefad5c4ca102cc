# yaml-language-server: $schema=../docs/scenario.schema.json
# Suburban trains leave a CBTC tunnel for a main line under ETCS Level 2, with two radio block centres and virtual
# balises. One train loses its radio for a minute.
version: 1
duration: 30min
network:
  generate: {stations: 12, spacing: 1500m, speed: 100km/h}
train: {max_speed: 100km/h}
service: {headway: 4min, dwell: 30s}
signalling:
  system: etcs-l2
  section_length: 800m
  areas: [{zones: [L1-Z1], system: cbtc}]
radio: {model: gsm-r}
etcs:
  centre_spacing: 6km
  satellites:
    virtual_balises: true
    tunnels: [{line: L1, from: 7.9km, to: 8.6km}]
faults:
  - {type: radio-blackout, train: L1-T2, at: 4min, for: 1min}
expect:
  etcs.service_brakes: {min: 1, max: 1}
  safety.emergency_brakes: {max: 0}
