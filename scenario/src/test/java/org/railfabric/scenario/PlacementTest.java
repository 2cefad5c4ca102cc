package org.railfabric.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.railway.Railway;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.system.Fixture;
import org.railfabric.scenario.file.BadInput;

class PlacementTest {
    private static final String LINE = """
            version: 1
            network: {generate: {stations: 3, spacing: 2km, speed: 40km/h}}
            signalling: {system: etcs-l1}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            etcs: {balises: [{track: 'L1:up', at: 500m, spacing: 4.8m}]}            | etcs.balises[0].at | at least 4.822 m apart
            etcs: {balises: [{track: 'L1:up', at: 500m}, {track: 'L1:up', at: 507m}]} | etcs.balises[1].at | closer to another balise
            etcs: {balises: [{track: 'L1:up', at: 4220m}]}                          | etcs.balises[0].at | in the switch L1:up-W2
            etcs: {signals: [{track: 'L1:up', at: 4225m}]}                          | etcs.signals[0].at | its balise group would lie in the switch
            etcs: {balises: [{track: 'L1:up', at: 9km}]}                            | etcs.balises[0].at | this is off L1:up
            etcs: {balises: [{track: 'L1:upp', at: 1km}]}                           | etcs.balises[0].track | did you mean 'L1:up'?
            etcs: {balises: [{track: 'L1:up', at: 1km, direction: backward}]}       | etcs.balises[0].direction | no route runs that way
            etcs: {balises: [{track: 'L1:up', at: 1km, count: 9}]}                  | etcs.balises[0].count | from 1 to 8
            etcs: {balises: [{track: 'L1:up', at: 1km, virtual: true}]}             | etcs.balises[0].virtual | virtual_balises: true
            etcs: {infill: loop, infill_distance: 1200m}                            | etcs.infill_distance | to 1000m
            crossings: [{at: 1km}]                                                  | crossings[0]       | exactly one of 'line' and 'tracks'
            crossings: [{line: L1, at: 1km, name: L1-Z1}]                           | crossings[0].name  | is taken
            crossings: [{line: L1, at: 1km, monitoring: us}]                        | crossings[0].monitoring | did you mean 'ues'?
            crossings: [{line: L1, at: 1km, group: a}]                              | crossings[0].group | only crossings with
            faults: [{type: crossing-dark, crossing: X1}]                           | faults[0].crossing | the run has none
            crossings: [{line: L1, at: 1km, monitoring: hp, delay: 5s}]             | crossings[0].delay | no strike-in points
            crossings: [{tracks: ['L1:up', 'L1:up-siding'], at: 50m}]               | crossings[0].tracks | do not lie side by side
            etcs: {balises: [{track: 'L1:up', at: 500m, count: 8, spacing: 25m}, {track: 'L1:up', at: 660m}]} | etcs.balises[1].at | closer to another
            external: [{train: L1-T1}]                                              | external           | cannot take part in ETCS
            """)
    void whatBreaksARuleIsRefused(String yaml, String key, String cause) {
        assertThatThrownBy(() -> Scenarios.read(folder, LINE + yaml))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll(key, cause);
    }

    /** At 40 km/h, 26 s are 289 m. */
    @ParameterizedTest
    @CsvSource({"986m, within 5 m of the road at X1", "710m, at the strike-in loop of X1"})
    void aBaliseKeepsClearOfACrossingAndItsLoops(String at, String cause) {
        assertThatThrownBy(() -> Scenarios.read(
                        folder,
                        LINE + "crossings: [{line: L1, at: 1km}]\netcs: {balises: [{track: 'L1:up', at: " + at + "}]}"))
                .hasMessageContaining(cause);
    }

    @Test
    void aClusterHasThreeCrossingsAtMostAndInOrder() {
        Function<List<Integer>, String> cluster = placesM -> LINE + "crossings: "
                + placesM.stream()
                        .map(atM -> "{line: L1, at: " + atM + "m, monitoring: uesoe, group: g}")
                        .toList();

        assertThatThrownBy(() -> Scenarios.read(folder, cluster.apply(List.of(900, 1000, 1100, 1200))))
                .hasMessageContaining("data_link");
        assertThatThrownBy(() -> Scenarios.read(folder, cluster.apply(List.of(900, 1100, 1000))))
                .hasMessageContaining("in that order");
    }

    @Test
    void nothingGoesOnACurveWithARadiusBelow180m() throws IOException {
        Files.writeString(folder.resolve("t.json"), """
                {"stops": {"unit": "m", "values": [0, 4000]},
                 "speed limits": {"units": {"position": "m", "velocity": "km/h"}, "values": [[0, 40]]},
                 "curvatures": {"units": {"position": "m", "radius at start": "m", "radius at end": "m"},
                                "values": [[0, "infinity", "infinity"], [1000, 150, 150], [2000, 180, 180]]}}
                """);
        String line = "network={lines: [{name: L1, track: t.json}]}";

        assertThatThrownBy(() -> Scenarios.read(folder, LINE + "etcs: {balises: [{track: 'L1:up', at: 1.5km}]}", line))
                .hasMessageContaining("radius below 180 m");
        Railway railway = Scenarios.read(folder, LINE, line).railway();
        Route up = railway.atlas().route(0);
        double originM = up.stops().get(0).atM();
        assertThat(railway.system().fixturesAlong(up))
                .noneMatch(fixture -> fixture.atM() - originM > 1000 && fixture.atM() - originM < 2000)
                .anyMatch(fixture -> fixture.atM() - originM > 2000 && fixture.atM() - originM < 2500);
    }

    @Test
    void whatIsOnlyUnwiseIsAWarning() throws IOException {
        Scenario scenario = Scenarios.read(
                folder,
                LINE + "etcs: {signals: [{track: 'L1:up', at: 2009m}, {track: 'L1:up', at: 1km, danger_point: 24m}]}");

        assertThat(scenario.warnings()).hasSize(2);
        assertThat(scenario.warnings().get(0))
                .contains("etcs.signals[0].at", "at least 10 m past the end of a platform");
        assertThat(scenario.warnings().get(1)).contains("etcs.signals[1].at", "the design value is 16 m");
    }

    @Test
    void eachPlatformGetsAnExitSignalAndNoBlockIsLongerThanASection() throws IOException {
        Railway railway = Scenarios.read(folder, LINE).railway();
        Route up = railway.atlas().route(0);
        List<Double> signalsM = railway.system().fixturesAlong(up).stream()
                .filter(fixture -> fixture.kind() == Fixture.Kind.SIGNAL)
                .map(Fixture::atM)
                .toList();

        assertThat(up.stops())
                .allMatch(stop -> signalsM.stream().anyMatch(atM -> Math.abs(atM - stop.atM() - 25) < 0.01));
        assertThat(IntStream.range(1, signalsM.size())
                        .mapToDouble(index -> signalsM.get(index) - signalsM.get(index - 1))
                        .max()
                        .orElseThrow())
                .isBetween(300.0, 400.0);
    }

    @Test
    void theKeysOfEtcsAreCheckedButIdleUnderAnotherSystem() throws IOException {
        Railway railway = Scenarios.read(folder, LINE + "etcs: {infill: loop}", "signalling.system=cbtc")
                .railway();

        assertThat(railway.system().fixturesAlong(railway.atlas().route(0))).isEmpty();
        assertThatThrownBy(() -> Scenarios.read(folder, LINE + "etcs: {infil: loop}", "signalling.system=cbtc"))
                .hasMessageContaining("did you mean 'infill'?");
    }
}
