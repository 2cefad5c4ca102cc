# yaml-language-server: $schema=../docs/scenario.schema.json
# A radio survey replaces the model on two stretches. Its values are made up. Telegrams are lost there, but too few in
# a row to stop a train. To compare with the model alone:
#   --set radio.survey=none --set 'expect={}'
version: 1
duration: 20min
network:
  lines:
    - name: Blue
      stations: [{name: Harbour, at: 0m}, {name: Market, at: 1.2km}, {name: Park, at: 2.9km}]
radio: {survey: surveyed-line.csv}
expect:
  radio.telegrams_lost: {min: 50}
  safety.emergency_brakes: {max: 0}
