version: 1
nodes:
  a: 127.0.0.1:2550
  b: localhost:2560
  c: '[::1]:2570'
