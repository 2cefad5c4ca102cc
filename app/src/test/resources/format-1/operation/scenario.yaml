version: 1
seed: 1
duration: 16min
network:
  generate:
    lines: 1
    stations: 6
    spacing: 600m
    speed: 80km/h
train:
  length: 60m
  mass: 140t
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
fleet:
- trains:
  - L1-T6
  lines: []
  every: 1
  equipped: false
  length: 45m
  mass: 100t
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
service:
  headway: 100s
  dwell: 15s
  trips: 7
  turnback: true
  slack: 8%
operation:
  grade: 2
  recovered_by: driver
  staff_after: 10min
  reset_after: 30s
  regeneration: 80%
depot:
  stations: []
  parked: 6h
  sleep_after: 10min
  battery: 24h
  self_test: 2min
  sweep: false
stations:
  side_platforms:
  - S3
  dwell_spread: 2s
  passengers: 2400
  boarding: 1.5s
reliability:
  zone_channel:
    mtbf: 30min
    repair: 30s
  onboard_computer:
    mtbf: 1h
    repair: 30s
signalling:
  system: cbtc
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
  section_length: 200m
  restricted_after: 15s
  restricted_speed: 25km/h
  unequipped_zones: []
  length_check: false
  sequential_release: false
radio:
  model: wlan
  spacing: 250m
  radios: 2
  loss: 0
  power: 16dBm
  noise: -90dBm
  tunnel_exponent: 1.9
  curve_exponent: 3
  open_exponent: 2.5
  shadowing: 3dB
  train_loss: 4dB
  rician_k: 6dB
  retries: 3
  hysteresis: 5dB
  time_to_trigger: 600ms
  handover_min: 50ms
  handover_max: 150ms
  handover_fails: 0.02
  burst_loss: 5.0E-4
  burst: 300ms
  latency: 5ms
  latency_tail: 2ms
  latency_per_train: 0.5ms
  retry_latency: 2ms
  first_metre_loss: 40dB
  breakpoint: 150m
  shadowing_distance: 50m
  connect_max: 0ms
  capacity: 4000
  queue: 50
  background: 0
  survey: none
  band: 2.4GHz
ats:
  regulation: true
  max_hold: 2min
  stagger: 0s
faults:
- type: couple
  at: 30s
  for: 4min
  train: L1-T1
- type: plunger
  at: 3min
  for: 5s
  station: S3
  track: L1:down
- type: short-turn
  at: 0s
  train: L1-T2
  station: S3
- type: station-smoke
  at: 6min
  for: 30s
  station: S5
- type: doors-opened
  at: 2min10s
  for: 20s
  train: L1-T4
- type: vehicle-fault
  at: 7min
  class: B
  train: L1-T5
- type: close-gates
  at: 9min
  for: 1min
  line: L1
  from: 200m
  to: 400m
- type: cut-out
  at: 10min
  for: 1min
  train: L1-T7
- type: work-site
  at: 12min
  for: 30s
  buffer: 50m
  speed: 15km/h
  handback_speed: 40km/h
  handback_for: 10min
  line: L1
  from: 1400m
  to: 1500m
expect: {}
