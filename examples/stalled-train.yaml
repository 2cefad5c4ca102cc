# yaml-language-server: $schema=../docs/scenario.schema.json
# A train stalls between stations for eight minutes. Moving block closes those behind up to it, and all of them finish.
# To see the safety monitor fire, take half of the follower's brakes away:
#   --set 'faults[1].share=50%'
version: 1
duration: 40min
network:
  lines:
    - {name: Hill, track: hill-line.json}
service: {headway: 90s, trips: 4}
faults:
  - {type: train-stall, train: Hill-T1, at: 50s, for: 8min}
  - {type: brake-loss, train: Hill-T3, share: 0%}
expect:
  safety.min_gap_m: {min: 25, max: 100}
  service.trips_completed: {min: 8}
