# yaml-language-server: $schema=../docs/scenario.schema.json
# An hour on a made-up metro line. Two trains lose their radio: one for too short a time to matter, one for long
# enough to be braked.
version: 1
duration: 1h
network:
  lines:
    - name: Blue
      speed: 80km/h
      stations:
        - {name: Harbour, at: 0m}
        - {name: Market, at: 1.2km}
        - {name: Old Town, at: 2.1km}
        - {name: Riverside, at: 3.4km}
        - {name: University, at: 4.9km}
        - {name: Hospital, at: 5.8km}
        - {name: Stadium, at: 7.3km}
        - {name: Park, at: 8.6km}
      limits:                               # each holds until the next
        - {from: 1.4km, speed: 55km/h}      # tight curves under the old town
        - {from: 2.3km, speed: 80km/h}
      gradients:
        - {from: 3.5km, slope: -30permil}   # down under the river
        - {from: 4.0km, slope: 25permil}
        - {from: 4.7km, slope: 0permil}
service:
  headway: 2min
  dwell: 30s
faults:
  - {type: radio-blackout, train: Blue-T2, at: 5min, for: 1.5s}
  - {type: radio-blackout, train: Blue-T3, at: 8min30s, for: 8s}
expect:
  safety.emergency_brakes: {min: 1, max: 1}
  service.trips_overdue: {max: 0}
