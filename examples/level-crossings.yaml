# yaml-language-server: $schema=../docs/scenario.schema.json
# A fixed-block line with each kind of level crossing. One loses a computer and works on; then it loses another.
version: 1
duration: 30min
network:
  lines:
    - name: Heath
      stations: [{name: Town, at: 0m}, {name: Common, at: 2.6km}, {name: Farm, at: 5.4km}, {name: Moor, at: 8km}]
service: {headway: 5min}
signalling: {system: fixed-block}
crossings:
  - {name: High Street, line: Heath, at: 1.2km, monitoring: hp}
  - {name: Station Road, line: Heath, at: 2.75km, monitoring: fue, delay: 30s}
  - {name: Church Lane, line: Heath, at: 4.1km, monitoring: ues}
  - {name: Upper Drove, line: Heath, at: 6.6km, monitoring: uesoe, group: droves}
  - {name: Lower Drove, line: Heath, at: 6.8km, monitoring: uesoe, group: droves}
faults:
  - {type: crossing-computer-failure, crossing: Church Lane, at: 5min}
  - {type: crossing-computer-failure, crossing: Church Lane, at: 15min, for: 6min}
expect:
  safety.emergency_brakes: {max: 0}
