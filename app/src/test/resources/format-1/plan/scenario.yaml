version: 1
seed: 1
duration: 2min
network:
  plan:
    stations:
    - {name: dock, title: Dock, lat: 0.0, lon: 10.0}
    - {name: mill, title: Mill, lat: 0.0, lon: 10.008}
    - {name: bridge, title: Bridge, lat: 0.0, lon: 10.016}
    - {name: fork, title: Fork, lat: 0.0, lon: 10.024}
    - {name: orchard, title: Orchard, lat: 0.006, lon: 10.03}
    - {name: heath, title: Heath, lat: 0.012, lon: 10.036}
    - {name: quarry, title: Quarry, lat: -0.006, lon: 10.03}
    - {name: weir, title: Weir, lat: -0.012, lon: 10.036}
    lines:
    - {name: Green, title: Green, colour: '#2E8B57'}
    - {name: Amber, title: Amber, colour: '#E69F00'}
    nodes: [n1, n2, n3, n4, n5, n6, n7, n8, n9, n10, n11, n12, n13, n14, n15, n16, n17, n18, n19, n20, n21, n22, n23, n24, n25, n26, n27, n28, n29, n30, n31, n32, n33, n34, n35, n36, n37, n38, n39, n40, n41, n42, n43, n44, n45, n46, n47, n48, n49, n50, n51, n52]
    buffer_stops: [n2, n20, n38, n46]
    edges:
    - {name: 'heath:P1', from: n1, to: n2, length: 205m, speed: 70km/h}
    - {name: 'heath>orchard:1', from: n4, to: n3, length: 349m, speed: 70km/h}
    - {name: 'heath>orchard:2', from: n3, to: n5, length: 350m, speed: 70km/h}
    - {name: 'orchard:P1', from: n5, to: n6, length: 205m, speed: 70km/h}
    - {name: 'orchard>fork:1', from: n6, to: n7, length: 349m, speed: 70km/h}
    - {name: 'orchard>fork:2', from: n7, to: n8, length: 350m, speed: 70km/h}
    - {name: 'fork:P1', from: n9, to: n10, length: 205m, speed: 70km/h}
    - {name: 'fork>bridge:1', from: n10, to: n11, length: 342m, speed: 65km/h}
    - {name: 'fork>bridge:2', from: n11, to: n12, length: 343m, speed: 65km/h}
    - {name: 'bridge:P1', from: n12, to: n13, length: 205m, speed: 65km/h}
    - {name: 'bridge>mill:1', from: n13, to: n14, length: 342m, speed: 55km/h}
    - {name: 'bridge>mill:2', from: n14, to: n15, length: 343m, speed: 55km/h}
    - {name: 'mill:P1', from: n15, to: n16, length: 205m, speed: 55km/h}
    - {name: 'mill>dock:1', from: n16, to: n17, length: 322m, speed: 50km/h}
    - {name: 'mill>dock:2', from: n17, to: n18, length: 323m, speed: 50km/h}
    - {name: 'dock:P1', from: n19, to: n20, length: 205m, speed: 65km/h}
    - {name: 'dock>mill:1', from: n22, to: n21, length: 322m, speed: 65km/h}
    - {name: 'dock>mill:2', from: n21, to: n23, length: 323m, speed: 65km/h}
    - {name: 'mill:P2', from: n23, to: n24, length: 205m, speed: 65km/h}
    - {name: 'mill>bridge:1', from: n24, to: n25, length: 342m, speed: 65km/h}
    - {name: 'mill>bridge:2', from: n25, to: n26, length: 343m, speed: 65km/h}
    - {name: 'bridge:P2', from: n26, to: n27, length: 205m, speed: 65km/h}
    - {name: 'bridge>fork:1', from: n27, to: n28, length: 342m, speed: 65km/h}
    - {name: 'bridge>fork:2', from: n28, to: n29, length: 343m, speed: 65km/h}
    - {name: 'fork:P2', from: n29, to: n30, length: 205m, speed: 65km/h}
    - {name: 'fork>orchard:1', from: n32, to: n31, length: 349m, speed: 60km/h}
    - {name: 'fork>orchard:2', from: n31, to: n33, length: 350m, speed: 60km/h}
    - {name: 'orchard:P2', from: n33, to: n34, length: 205m, speed: 60km/h}
    - {name: 'orchard>heath:1', from: n34, to: n35, length: 349m, speed: 55km/h}
    - {name: 'orchard>heath:2', from: n35, to: n36, length: 350m, speed: 55km/h}
    - {name: 'weir:P1', from: n37, to: n38, length: 205m, speed: 70km/h}
    - {name: 'weir>quarry:1', from: n40, to: n39, length: 349m, speed: 70km/h}
    - {name: 'weir>quarry:2', from: n39, to: n41, length: 350m, speed: 70km/h}
    - {name: 'quarry:P1', from: n41, to: n42, length: 205m, speed: 70km/h}
    - {name: 'quarry>fork:1', from: n42, to: n43, length: 349m, speed: 70km/h}
    - {name: 'quarry>fork:2', from: n43, to: n44, length: 350m, speed: 70km/h}
    - {name: 'dock:P2', from: n45, to: n46, length: 205m, speed: 65km/h}
    - {name: 'fork>quarry:1', from: n48, to: n47, length: 349m, speed: 60km/h}
    - {name: 'fork>quarry:2', from: n47, to: n49, length: 350m, speed: 60km/h}
    - {name: 'quarry:P2', from: n49, to: n50, length: 205m, speed: 60km/h}
    - {name: 'quarry>weir:1', from: n50, to: n51, length: 349m, speed: 55km/h}
    - {name: 'quarry>weir:2', from: n51, to: n52, length: 350m, speed: 55km/h}
    - {name: 'heath:C1', from: n1, to: n4, length: 40m, speed: 70km/h}
    - {name: 'heath:C2', from: n1, to: n36, length: 40m, speed: 55km/h}
    - {name: 'fork:C1', from: n8, to: n9, length: 40m, speed: 70km/h}
    - {name: 'fork:C2', from: n9, to: n44, length: 40m, speed: 70km/h}
    - {name: 'dock:C1', from: n18, to: n19, length: 40m, speed: 50km/h}
    - {name: 'dock:C2', from: n18, to: n45, length: 40m, speed: 50km/h}
    - {name: 'dock:C3', from: n19, to: n22, length: 40m, speed: 65km/h}
    - {name: 'dock:C4', from: n22, to: n45, length: 40m, speed: 65km/h}
    - {name: 'fork:C3', from: n30, to: n32, length: 40m, speed: 60km/h}
    - {name: 'fork:C4', from: n30, to: n48, length: 40m, speed: 60km/h}
    - {name: 'weir:C1', from: n37, to: n40, length: 40m, speed: 70km/h}
    - {name: 'weir:C2', from: n37, to: n52, length: 40m, speed: 55km/h}
    switches:
    - {name: 'heath:W1', node: n1, toe: 'heath:P1', left: 'heath:C1', right: 'heath:C2'}
    - {name: 'fork:W1', node: n9, toe: 'fork:P1', left: 'fork:C1', right: 'fork:C2'}
    - {name: 'dock:W1', node: n18, toe: 'mill>dock:2', left: 'dock:C1', right: 'dock:C2'}
    - {name: 'dock:W2', node: n19, toe: 'dock:P1', left: 'dock:C1', right: 'dock:C3'}
    - {name: 'dock:W3', node: n22, toe: 'dock>mill:1', left: 'dock:C3', right: 'dock:C4'}
    - {name: 'fork:W2', node: n30, toe: 'fork:P2', left: 'fork:C3', right: 'fork:C4'}
    - {name: 'weir:W1', node: n37, toe: 'weir:P1', left: 'weir:C1', right: 'weir:C2'}
    - {name: 'dock:W4', node: n45, toe: 'dock:P2', left: 'dock:C2', right: 'dock:C4'}
    platforms:
    - {name: 'heath:P1', station: heath, edge: 'heath:P1', from: 30m, to: 150m}
    - {name: 'orchard:P1', station: orchard, edge: 'orchard:P1', from: 30m, to: 150m}
    - {name: 'fork:P1', station: fork, edge: 'fork:P1', from: 30m, to: 150m}
    - {name: 'bridge:P1', station: bridge, edge: 'bridge:P1', from: 30m, to: 150m}
    - {name: 'mill:P1', station: mill, edge: 'mill:P1', from: 30m, to: 150m}
    - {name: 'dock:P1', station: dock, edge: 'dock:P1', from: 30m, to: 150m}
    - {name: 'mill:P2', station: mill, edge: 'mill:P2', from: 30m, to: 150m}
    - {name: 'bridge:P2', station: bridge, edge: 'bridge:P2', from: 30m, to: 150m}
    - {name: 'fork:P2', station: fork, edge: 'fork:P2', from: 30m, to: 150m}
    - {name: 'orchard:P2', station: orchard, edge: 'orchard:P2', from: 30m, to: 150m}
    - {name: 'weir:P1', station: weir, edge: 'weir:P1', from: 30m, to: 150m}
    - {name: 'quarry:P1', station: quarry, edge: 'quarry:P1', from: 30m, to: 150m}
    - {name: 'dock:P2', station: dock, edge: 'dock:P2', from: 30m, to: 150m}
    - {name: 'quarry:P2', station: quarry, edge: 'quarry:P2', from: 30m, to: 150m}
    routes:
    - name: Green-R1
      line: Green
      edges: ['heath:P1', 'heath:C1', 'heath>orchard:1', 'heath>orchard:2', 'orchard:P1', 'orchard>fork:1', 'orchard>fork:2', 'fork:C1', 'fork:P1', 'fork>bridge:1', 'fork>bridge:2', 'bridge:P1', 'bridge>mill:1', 'bridge>mill:2', 'mill:P1', 'mill>dock:1', 'mill>dock:2', 'dock:C1', 'dock:P1']
      calls: ['heath:P1', 'orchard:P1', 'fork:P1', 'bridge:P1', 'mill:P1', 'dock:P1']
      dwell: [30s, 20s, 20s, 20s, 20s, 20s]
    - name: Green-R2
      line: Green
      edges: ['dock:P1', 'dock:C3', 'dock>mill:1', 'dock>mill:2', 'mill:P2', 'mill>bridge:1', 'mill>bridge:2', 'bridge:P2', 'bridge>fork:1', 'bridge>fork:2', 'fork:P2', 'fork:C3', 'fork>orchard:1', 'fork>orchard:2', 'orchard:P2', 'orchard>heath:1', 'orchard>heath:2', 'heath:C2', 'heath:P1']
      calls: ['dock:P1', 'mill:P2', 'bridge:P2', 'fork:P2', 'orchard:P2', 'heath:P1']
      dwell: [30s, 20s, 20s, 20s, 20s, 20s]
    trips:
    - name: green-in@07:00:00
      route: Green-R1
      depart: [0s, 100s, 200s, 300s, 400s]
      arrive: [100s, 200s, 300s, 400s, 500s]
    - name: green-out@07:00:00
      route: Green-R2
      depart: [0s, 100s, 200s, 300s, 400s]
      arrive: [100s, 200s, 300s, 400s, 500s]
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
service: {headway: 2min, dwell: 30s, trips: unlimited, turnback: true, slack: 0%}
signalling: {system: cbtc, report_period: 400ms, radio_timeout: 3s, session_timeout: 10s, max_age: 2s, key_interval: 10min, protection: 25m, overspeed_tolerance: 5km/h, odometry_error: 2%, balise_accuracy: 5cm, position_limit: 30m, rollback: 2m, stopping_window: 0.3m, brake_release: 3s, switch_throw: 4s, door_travel: 3s}
radio: {model: wlan, spacing: 250m, radios: 2, loss: 0, power: 16dBm, noise: -90dBm, tunnel_exponent: 1.9, curve_exponent: 3, open_exponent: 2.5, shadowing: 3dB, train_loss: 4dB, rician_k: 6dB, retries: 3, hysteresis: 5dB, time_to_trigger: 600ms, handover_min: 50ms, handover_max: 150ms, handover_fails: 0.02, burst_loss: 5.0E-4, burst: 300ms, latency: 5ms, latency_tail: 2ms, latency_per_train: 0.5ms, retry_latency: 2ms}
ats: {regulation: true, max_hold: 2min}
faults: []
expect:
  service.trips_overdue: {max: 0}
