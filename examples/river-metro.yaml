# yaml-language-server: $schema=../docs/scenario.schema.json
# A made-up GTFS feed: two lines share a trunk, and a train stalls on it.
version: 1
duration: 1h
network:
  gtfs: {file: river-feed, date: 2030-01-09, from: "07:00"}
faults:
  - {type: train-stall, train: Green-T2, at: 140s, for: 5min}
expect:
  service.trips_overdue: {max: 0}
