package org.railfabric.scenario;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.railfabric.scenario.Scenarios.TWO_STOPS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.scenario.file.BadInput;

class BadScenarioTest {
    @TempDir
    Path folder;

    private void assertRefused(String yaml, String place, String... causes) {
        assertThatThrownBy(() -> Scenarios.read(folder, yaml))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(place)
                .hasMessageContainingAll(causes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            servce: {}                                         | servce                     | did you mean 'service'?
            service: {hedway: 90s}                             | service.hedway             | did you mean 'headway'?
            operation: {grade: 5}                              | operation.grade            | from 0 to 4
            operation: {recovered_by: driver}                  | operation.recovered_by     | a train of grade 4 has no driver
            operation: {grad: 2}                               | operation.grad             | did you mean 'grade'?
            depot: {stations: [Nowhere]}                       | depot.stations[0]          | there is no station called 'Nowhere'
            depot: {battery: 5min}                             | depot.battery              | longer than sleep_after
            fleet: [{length: 60m}]                             | fleet[0]                   | say which trains
            fleet: [{lines: [Nope]}]                           | fleet[0].lines[0]          | there is no line called 'Nope'
            signalling: {unequipped_zones: [Z9]}               | signalling.unequipped_zones[0] | there is no zone called 'Z9'
            reliability: {zone_channel: {repair: 1h}}          | reliability.zone_channel   | 'mtbf' is missing
            ats: {regulation: false, stagger: 5s}              | ats.stagger                | set 'regulation: true'
            faults: [{type: plunger}]                          | faults[0]                  | give it with: station
            faults: [{type: zone-crash, stale: true}]          | faults[0].stale            | only a standby can be stale
            faults: [{type: reset, line: L1}]                  | faults[0].line             | give a 'station' too
            train: {colour: red}                               | train.colour               | use one of: length, mass
            train: {max_speed: 80}                             | train.max_speed            | has no unit; write a speed such as 80km/h
            train: {length: -5m}                               | train.length               | must be from 15m to 1km
            train: {length: }                                  | train.length               | has no value
            train: {resistance: [1, 2]}                        | train.resistance           | three numbers
            train: heavy                                       | train                      | must hold keys and values
            seed: 1.5                                          | seed                       | not a whole number
            version: 1                                         | version                    | given twice
            service: {turnback: maybe}                         | service.turnback           | neither true nor false
            service: {trips: many}                             | service.trips              | 'unlimited'
            service: {headway: 5s}                             | service.headway            | has room for
            radio: {loss: 10}                                  | radio.loss                 | from 0 to 1
            radio: {model: wifi}                               | radio.model                | use one of: wlan, lte, gsm-r, ideal
            radio: {handover_min: 1s}                          | radio.handover_min         | handover_max
            signalling: {report_period: 300ms}                 | signalling.report_period   | 200ms cycles
            signalling: {radio_timeout: 400ms}                 | signalling.radio_timeout   | longer than report_period
            signalling: {balise_accuracy: 1m}                  | signalling.stopping_window | must be at least
            faults: [{type: radio-blackout, train: Blue-T99}]  | faults[0].train            | no train called 'Blue-T99'; Blue has Blue-T1 to
            faults: [{type: radio-blackout, train: Blue-Z1}]   | faults[0].train            | no train called 'Blue-Z1'
            faults: [{type: radio-blackout, zone: Blue-Z2}]    | faults[0].zone             | Blue has Blue-Z1 only
            faults: [{type: radio-blackout, station: Markt}]   | faults[0].station          | did you mean 'Market'?
            faults: [{type: radio-blackout, from: 9km}]        | faults[0].from             | off the line
            faults: [{type: radio-blackot}]                    | faults[0].type             | did you mean 'radio-blackout'?
            faults: [{typ: train-stall}]                       | faults[0].typ              | did you mean 'type'?
            faults: [{type: train-stall}]                      | faults[0]                  | needs a target
            faults: [{type: train-stall, trian: Blue-T1}]      | faults[0].trian            | did you mean 'train'?
            faults: [{type: threat}]                           | faults[0]                  | 'kind' is missing
            faults: [{type: ats-crash, module: routing}]       | faults[0].module           | route-setting
            faults: [{type: switch-stuck, switch: W9}]         | faults[0].switch           | no switch called 'W9'
            faults: [{type: zone-crash, train: Blue-T1}]       | faults[0].train            | cannot be aimed by 'train'; use: zone
            faults: [{type: short-length, train: Blue-T1, reports: 121m}] | faults[0].reports | from 0m to 120m
            disable: [sequense]                                | disable[0]                 | did you mean 'sequence'?
            expect: {safety.emergency_brake: {max: 0}}         | expect.safety.emergency_brake | 'safety.emergency_brakes'
            expect: {service.delay_s: {max: 0}}                | expect.service.delay_s     | service.delay_s.
            expect: {trains.peak: {min: 2, max: 1}}            | expect.trains.peak         | no higher than
            """)
    void namesTheLineTheKeyAndTheCause(String addition, String key, String cause) {
        assertRefused(TWO_STOPS + addition, "s.yaml:8: " + key + ": ", cause);
    }

    @Test
    void stationsOutOfOrder() {
        assertRefused(
                TWO_STOPS + "        - {name: Park, at: 900m}",
                "s.yaml:8: network.lines[0].stations[2].at",
                "out of order",
                "Park",
                "Market");
    }

    @Test
    void stationsCloserThanATrainIsLong() {
        assertRefused(
                TWO_STOPS + "        - {name: Park, at: 1.3km}",
                "s.yaml:8: network.lines[0].stations[2]",
                "at least 120 m apart");
    }

    @Test
    void aStationOnAClimbWithATrainTooWeakToStartThere() {
        // 278 t on 60 permil weigh 163.6 kN down the slope, before resistance.
        String climb = TWO_STOPS + "      gradients: [{from: -1km, slope: 60permil}, {from: 100m, slope: 0permil}]\n";

        assertRefused(
                climb + "train: {max_force: 160kN}",
                "s.yaml:6: network.lines[0].stations[0]",
                "too weak to start from Harbour",
                "60 permil",
                "train.max_force");
    }

    @Test
    void aClimbBetweenStationsThatTheTrainCannotGetOver() {
        String climb = TWO_STOPS + "      gradients: [{from: 10m, slope: 60permil}, {from: 900m, slope: 0permil}]\n";

        assertRefused(
                climb + "train: {max_force: 100kN}",
                "s.yaml:7: network.lines[0].stations[1]",
                "Blue:up comes to a stand",
                "train.max_force");
    }

    @Test
    void aDescentSteeperThanTheBrakes() {
        assertRefused(
                TWO_STOPS + "      gradients: [{from: 300m, slope: -130permil}, {from: 500m, slope: 0}]",
                "s.yaml:4: network.lines[0]",
                "train.emergency_brake");
    }

    @Test
    void aLimitFarBeyondTheLastStation() {
        assertRefused(
                TWO_STOPS + "      limits: [{from: 50km, speed: 40km/h}]",
                "s.yaml:8: network.lines[0].limits[0].from",
                "off the line");
    }

    @Test
    void aNetworkTooLargeToBuild() {
        assertRefused(
                "version: 1\nnetwork: {generate: {lines: 5000, stations: 1000}}",
                "s.yaml:2: network.generate",
                "the limit");
    }

    @Test
    void brokenSyntax() {
        assertRefused(TWO_STOPS + "train: {length: 90m\nseed: 2", "s.yaml:9: ", "bad syntax", "starts on line 8");
    }

    @Test
    void aFileThatIsNoScenario() {
        assertRefused("", "s.yaml:1: ", "not a scenario");
        assertRefused("network: {}", "s.yaml:1: ", "'version' is missing");
        assertRefused("version: 1", "s.yaml:1: ", "'network' is missing");
        assertRefused("version: 2\nnovelty: 1", "s.yaml:1: version", "reads version 1 only");
        assertRefused("version: 1\nnetwork: &a [*a]", "s.yaml:2: ", "nested");
    }

    @Test
    void aFaultInATrackFileIsPlacedInThatFile() throws IOException {
        String scenario = "version: 1\nnetwork: {lines: [{name: Red, track: red.json}]}";
        assertRefused(scenario, "s.yaml:2: network.lines[0].track", "no such file");

        Files.writeString(folder.resolve("red.json"), "{\n\t\"stops\": {\"unit\": \"m\", \"values\": [0, 900,\n800]}}");
        assertRefused(scenario, "red.json:3: stops.values[2]", "out of order");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            radio.los=0.1            | --set: radio.los: unknown key
            radio.loss               | not KEY=VALUE
            network.lines[3].name=X  | --set: network.lines: has 1 items
            train.length=            | --set: train.length: has no value
            """)
    void aBadOverrideIsBlamedOnTheOption(String setting, String message) {
        assertThatThrownBy(() -> Scenarios.read(folder, TWO_STOPS, setting))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }
}
