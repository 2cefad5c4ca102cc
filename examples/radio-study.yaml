# yaml-language-server: $schema=../docs/scenario.schema.json
# The line of docs/radio-study.md: in the open, where the signal fades sooner than in a tunnel.
version: 1
duration: 30min
network:
  lines:
    - name: Moor
      surroundings: open
      stations:
        - {name: Mill, at: 0m}
        - {name: Ford, at: 1.3km}
        - {name: Kiln, at: 2.4km}
        - {name: Tarn, at: 4km}
        - {name: Cairn, at: 5.2km}
service: {headway: 2min}
