# From run 3 of a campaign with seed 1.
# safety violation at 0:04:44: overspeed, H-T2 (track: H:down)
version: 1
seed: 333097703
duration: 285s
network:
  lines:
  - {name: H, surroundings: tunnel, track: inputs/track-1.json}
train:
  length: 120m
  mass: 278t
  max_speed: 80km/h
  max_force: 310kN
  max_power: 3100kW
  max_acceleration: 1.0m/s2
  service_brake: 1.0m/s2
  emergency_brake: 1.2m/s2
  resistance: [3.9476, 0, 0.0022294]
service: {headway: 2min, dwell: 30s, trips: 1, turnback: true, slack: 0%}
signalling: {system: cbtc, report_period: 400ms, radio_timeout: 3s, session_timeout: 10s, max_age: 2s, key_interval: 10min, protection: 25m, overspeed_tolerance: 5km/h, odometry_error: 2%, balise_accuracy: 5cm, position_limit: 30m, rollback: 2m, stopping_window: 0.3m, brake_release: 3s, switch_throw: 4s, door_travel: 3s}
radio: {model: wlan, spacing: 250m, radios: 2, loss: 0, power: 16dBm, noise: -90dBm, tunnel_exponent: 1.9, curve_exponent: 3, open_exponent: 2.5, shadowing: 3dB, train_loss: 4dB, rician_k: 6dB, retries: 3, hysteresis: 5dB, time_to_trigger: 600ms, handover_min: 50ms, handover_max: 150ms, handover_fails: 0.02, burst_loss: 5.0E-4, burst: 300ms, latency: 5ms, latency_tail: 2ms, latency_per_train: 0.5ms, retry_latency: 2ms}
ats: {regulation: true, max_hold: 2min}
faults:
- {type: brake-loss, at: 277.8s, for: 7s, train: H-T2, share: 83%}
expect: {}
