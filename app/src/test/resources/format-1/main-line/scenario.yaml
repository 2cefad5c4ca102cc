version: 1
seed: 1
duration: 8min
network:
  generate:
    lines: 1
    stations: 6
    spacing: 700m
    speed: 80km/h
train:
  length: 120m
  mass: 278t
  max_speed: 80km/h
  max_force: 310kN
  max_power: 3100kW
  max_acceleration: 1.0m/s2
  service_brake: 1.0m/s2
  emergency_brake: 1.2m/s2
  resistance:
  - 3.9476
  - 0
  - 0.0022294
fleet: []
service:
  headway: 2min
  dwell: 15s
  trips: 1
  turnback: false
  slack: 0%
operation:
  grade: 4
  recovered_by: control-centre
  staff_after: 10min
  reset_after: 30s
  regeneration: 80%
depot:
  stations: []
  parked: none
  sleep_after: 10min
  battery: 24h
  self_test: 2min
  sweep: false
stations:
  side_platforms: []
  dwell_spread: 0s
  passengers: 0
  boarding: 1.5s
reliability: {}
signalling:
  system: etcs-l2
  report_period: 400ms
  radio_timeout: 3s
  session_timeout: 10s
  max_age: 2s
  key_interval: 10min
  protection: 25m
  overspeed_tolerance: 5km/h
  odometry_error: 2%
  balise_accuracy: 5cm
  position_limit: 30m
  rollback: 2m
  stopping_window: 0.3m
  brake_release: 3s
  switch_throw: 4s
  door_travel: 3s
  section_length: 400m
  restricted_after: 60s
  restricted_speed: 25km/h
  unequipped_zones: []
  areas:
  - zones:
    - L1-Z2
    system: etcs-l1
  length_check: false
  sequential_release: false
radio:
  model: gsm-r
  spacing: 5000m
  radios: 2
  loss: 0
  power: 42dBm
  noise: -104dBm
  tunnel_exponent: 1.9
  curve_exponent: 4
  open_exponent: 3.5
  shadowing: 4dB
  train_loss: 0dB
  rician_k: 6dB
  retries: 3
  hysteresis: 6dB
  time_to_trigger: 2000ms
  handover_min: 250ms
  handover_max: 350ms
  handover_fails: 0.005
  burst_loss: 5.0E-4
  burst: 500ms
  latency: 250ms
  latency_tail: 34ms
  latency_per_train: 0ms
  retry_latency: 20ms
  first_metre_loss: 31.5dB
  breakpoint: 500m
  shadowing_distance: 400m
  connect_max: 8500ms
  capacity: 1000
  queue: 200
  background: 0
  survey: none
  band: 900MHz
ats:
  regulation: true
  max_hold: 2min
  stagger: 0s
crossings:
- name: X1
  at: 3150m
  line: L1
  monitoring: uesoe
  warning: 26s
  run_on: 2s
  hold_for: 10s
  delay: 0s
  reset_after: 5min
  battery: 6h
  unsecured_speed: 25km/h
  armed_by: route
  diagnostics:
  - lamp
  - computer
  - charger
  data_link: false
etcs:
  national:
    shunting: 25km/h
    staff_responsible: 30km/h
    on_sight: 30km/h
    unfitted: 50km/h
    staff_distance: unlimited
    contact: 40s
  release_speed: 25km/h
  infill: balise
  infill_distance: 250m
  repositioning: false
  linking_reaction: trip
  group_spacing: 500m
  trusted: true
  odometry: distance
  override_after: 20s
  recorder: false
  satellites:
    virtual_balises: true
    in_view: 8
    geofence: 20m
    protection_level: 10m
    tunnels:
    - line: L1
      from: 300m
      to: 400m
  centre_spacing: 70km
  placement: automatic
  signals:
  - track: L1:up
    at: 1100m
    direction: forward
  balises:
  - track: L1:up
    at: 200m
    direction: forward
    virtual: false
    count: 2
    restriction:
      speed: 60km/h
      in: 100m
      length: 100m
    national:
      shunting: 10km/h
      staff_responsible: 30km/h
      on_sight: 30km/h
      unfitted: 50km/h
      staff_distance: unlimited
      contact: 40s
    stop_if_shunting: false
    text: Tunnel
faults:
- type: crossing-lamp-failure
  at: 10s
  crossing: X1
- type: leu-failure
  at: 1min
  for: 30s
  zone: L1-Z2
expect: {}
