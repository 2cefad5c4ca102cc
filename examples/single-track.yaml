# yaml-language-server: $schema=../docs/scenario.schema.json
# A single-track line with a passing loop and two stub termini:
#
#   |==[Harbour]========W1===[Market 1]===W2========[Park]==|
#                         \==[Market 2]==/
version: 1
duration: 40min
network:
  plan:
    nodes: [sea, w1, w2, hill]
    buffer_stops: [sea, hill]
    edges:
      - {name: coast, from: sea, to: w1, length: 1400m}
      - {name: main, from: w1, to: w2, length: 300m}
      - {name: loop, from: w1, to: w2, length: 300m, speed: 40km/h}
      - {name: climb, from: w2, to: hill, length: 1200m, slope: 20permil}
    switches:
      - {name: W1, node: w1, toe: coast, left: main, right: loop}
      - {name: W2, node: w2, toe: climb, left: loop, right: main}
    platforms:
      - {name: Harbour, edge: coast, from: 60m, to: 180m}
      - {name: Market 1, station: Market, edge: main, from: 90m, to: 210m}
      - {name: Market 2, station: Market, edge: loop, from: 90m, to: 210m}
      - {name: Park, edge: climb, from: 1020m, to: 1140m}
    routes:
      - {name: up, edges: [coast, main, climb], calls: [Harbour, Market 1, Park], then: down}
      - {name: down, edges: [climb, loop, coast], calls: [Park, Market 2, Harbour], then: up}
service: {headway: 5min, dwell: 40s}
expect:
  service.delay_s.max: {max: 30}
