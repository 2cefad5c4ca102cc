version: 1
seed: 1
duration: 12s
network:
  lines:
  - name: Test
    surroundings: tunnel
    speed: 60km/h
    stations:
    - name: Depot
      at: 0m
    - name: Mill
      at: 500m
    - name: Bridge
      at: 1.1km
    - name: Square
      at: 1.6km
    - name: Quay
      at: 2.2km
    - name: Terminal
      at: 2.7km
    limits: []
    gradients: []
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
service:
  headway: 90s
  dwell: 15s
  trips: 2
  turnback: false
  slack: 0%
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
  section_length: 400m
  restricted_after: 60s
  restricted_speed: 25km/h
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
ats:
  regulation: true
  max_hold: 2min
faults:
- type: hold
  at: 0.2s
  ended_after: 5s
  train: Test-T1
external:
- train: Test-T1
  host: 127.0.0.1
  port: 0
  wait: 1min
  key_file: inputs/device-1.key
  recording: inputs/device-1.recording
expect: {}
