# A metro line to start from: twenty minutes of service, in which one train loses its radio and is braked.
#
#   railfabric run FILE      runs it, and writes report.html and more to a folder under runs/
#   railfabric check FILE    finds mistakes, and lists the names of its trains, zones and access points
#
# A line with no space after its '#' is a setting to try: take the '#' away.
# Every quantity has a unit: 90s, 2min, 1.2km, 80km/h, 50mph.
# Railfabric's docs/reference.md has every key, and docs/scenario.schema.json lists them for an editor.
version: 1
seed: 1                     # the same scenario and seed give the same run
duration: 20min             # of simulated time

# Double-track lines. A track plan (docs/plans.md) or a GTFS feed (docs/feeds.md) can take their place.
network:
  lines:
    - name: Blue            # so its trains are Blue-T1, Blue-T2, ... and its zones Blue-Z1, ...
      speed: 80km/h
      stations:             # by rising position
        - {name: Harbour, at: 0m}
        - {name: Market, at: 1.2km}
        - {name: Old Town, at: 2.1km}
        - {name: Riverside, at: 3.4km}
        - {name: Park, at: 4.5km}
        #- {name: Airport, at: 6.3km}
      # Each limit or gradient holds until the next.
      #limits: [{from: 1.4km, speed: 55km/h}, {from: 1.9km, speed: 80km/h}]
      #gradients: [{from: 2.4km, slope: -20permil}, {from: 3km, slope: 0permil}]
    #- {name: Red, stations: [{name: North, at: 0m}, {name: Centre, at: 1km}, {name: South, at: 2.2km}]}

train:
  length: 120m
  max_speed: 80km/h
  #emergency_brake: 1.1m/s2  # guaranteed, on the level; a weaker one keeps trains further apart

service:
  headway: 2min             # a train leaves each end at the start, then at this interval
  dwell: 30s                # at each station
  #slack: 5%                 # running time above the fastest, which is spent on saving energy

signalling:
  system: cbtc              # moving block; or fixed-block, etcs-l1, etcs-l2
  radio_timeout: 3s         # a train that hears nothing for so long applies its emergency brake

radio:
  model: wlan               # or lte, gsm-r, ideal
  #spacing: 400m             # between access points
  #loss: 5%                  # of frames, on top of what the model loses

# What goes wrong, and when. docs/faults.md has every type.
faults:
  - {type: radio-blackout, train: Blue-T3, at: 2min45s, for: 8s}
  #- {type: train-stall, train: Blue-T2, at: 6min, for: 3min}
  #- {type: zone-crash, zone: Blue-Z1, at: 12min, for: 30s}
  #- {type: threat, kind: masquerade, rate: 1%, at: 15min, for: 1min}

# Bounds on any number in summary.json. A run that misses one exits with 1, as one that is unsafe does.
expect:
  safety.violations: {max: 0}
  #safety.emergency_brakes: {min: 1}
  #service.trips_overdue: {max: 0}
