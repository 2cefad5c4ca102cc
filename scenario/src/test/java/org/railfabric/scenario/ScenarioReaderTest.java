package org.railfabric.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.railfabric.scenario.Scenarios.TWO_STOPS;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.timetable.Trip;
import org.railfabric.scenario.reader.ScenarioReader;
import org.railfabric.scenario.result.Expectation;
import org.railfabric.scenario.result.NetworkCounts;

class ScenarioReaderTest {
    @TempDir
    Path folder;

    @Test
    void resistanceIsGivenInKilonewtonsAtKilometresAnHour() throws IOException {
        TrainType train = Scenarios.read(folder, TWO_STOPS + "train: {mass: 100t, resistance: [2, 0.01, 0.001]}")
                .railway()
                .train();

        assertThat(train.resistanceMs2(20) * 100_000).isCloseTo(1000 * (2 + 0.01 * 72 + 0.001 * 72 * 72), within(1e-6));
    }

    @Test
    void overridesReachIntoListsAndExpectations() throws IOException {
        Scenario scenario = Scenarios.read(
                folder,
                TWO_STOPS,
                "radio.loss=10%",
                "network.lines[0].stations.1.at=2km",
                "expect.service.delay_s.max={min: 1}",
                "expect.service.delay_s.max.max=30");

        assertThat(scenario.network().radio().loss()).isEqualTo(0.1);
        assertThat(firstSectionM(scenario, 0)).isCloseTo(2000, within(1e-9));
        assertThat(scenario.expectations()).containsExactly(new Expectation("service.delay_s.max", 1, 30));
    }

    @Test
    void anOverrideLeavesAnAliasedTwinAlone() throws IOException {
        String twins =
                "version: 1\nnetwork: {lines: [{name: A, stations: &s [{name: X, at: 0m}, {name: Y, at: 1km}]}, {name: B, stations: *s}]}";

        Scenario scenario = Scenarios.read(folder, twins, "network.lines[1].stations[1].at=2km");

        assertThat(firstSectionM(scenario, 0)).isCloseTo(1000, within(1e-9));
        assertThat(firstSectionM(scenario, 1)).isCloseTo(2000, within(1e-9));
    }

    private static double firstSectionM(Scenario scenario, int line) {
        StoppingPattern up = scenario.railway().timetable().tripsOn(line).get(0).pattern();
        return up.calls().get(1).stop().atM() - up.origin().stop().atM();
    }

    @ParameterizedTest
    @ValueSource(strings = {"007", "NO", "true", "1e3", "0x1F", "Zürich, Süd: 2"})
    void aNameStaysAsWrittenThroughTheScenarioAsRun(String name) throws IOException {
        Scenario first =
                Scenarios.read(folder, TWO_STOPS.replace("Market", name.contains(",") ? '"' + name + '"' : name));

        Scenario again = Scenarios.read(folder, Scenarios.asRun(first));

        assertThat(again.network().stations().get(1).name()).isEqualTo(name);
        assertThat(Scenarios.asRun(again)).isEqualTo(Scenarios.asRun(first));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkAndWindowsLineEndsChangeNothing(String encoding) throws IOException {
        Path file = Files.write(
                folder.resolve("saved.yaml"),
                ("\uFEFF" + TWO_STOPS.replace("\n", "\r\n")).getBytes(Charset.forName(encoding)));

        assertThat(Scenarios.asRun(ScenarioReader.read(file, List.of())))
                .isEqualTo(Scenarios.asRun(Scenarios.read(folder, TWO_STOPS)));
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "5, 1", "8, 2", "14, 4", "20, 5"})
    void aZoneHoldsAboutFourStations(int stations, int zones) throws IOException {
        Scenario scenario =
                Scenarios.read(folder, "version: 1\nnetwork: {generate: {lines: 2, stations: " + stations + "}}");

        assertThat(NetworkCounts.of(scenario))
                .containsEntry("zones", 2 * zones)
                .containsEntry("stations", 2 * stations)
                .containsEntry("trips", 2 * 2 * 30);
    }

    @Test
    void aTrackFileGivesLimitsAndGradientsInBothDirections() {
        Scenario scenario = ScenarioReader.read(Scenarios.PROJECT.resolve("examples/stalled-train.yaml"), List.of());
        Route up = scenario.railway().atlas().route(0);
        Route down = scenario.railway().atlas().route(1);
        double upM = up.stops().get(0).atM() + 2500;
        double downM = down.stops().get(0).atM() + 6000 - 2500;

        assertThat(List.of(up.speedLimitsMs().at(upM), down.speedLimitsMs().at(downM)))
                .allSatisfy(limitMs -> assertThat(limitMs).isCloseTo(60 / 3.6, within(1e-9)));
        assertThat(up.slopes().gradients().at(upM)).isCloseTo(0.028, within(1e-9));
        assertThat(down.slopes().gradients().at(downM)).isCloseTo(-0.028, within(1e-9));
    }

    @Test
    void aPlatformSpeedHoldsAlongThePlatformAlone() throws IOException {
        Route up = Scenarios.read(folder, TWO_STOPS + "      platform_speed: 36km/h")
                .railway()
                .atlas()
                .route(0);
        double stopM = up.stops().get(1).atM();

        assertThat(Stream.of(-121, -119, -1, 1)
                        .map(fromStopM -> Math.round(3.6 * up.speedLimitsMs().at(stopM + fromStopM))))
                .containsExactly(80L, 36L, 36L, 80L);
    }

    @Test
    void aTrainTurnsBackOnlyForATripThatItCanReach() throws IOException {
        List<Trip> trips =
                Scenarios.read(folder, TWO_STOPS).railway().timetable().trips();

        assertThat(trips.stream().filter(trip -> trip.next() != Trip.NONE))
                .hasSizeGreaterThan(50)
                .allSatisfy(trip -> {
                    Trip next = trips.get(trip.next());
                    assertThat(next.train()).isEqualTo(trip.train());
                    assertThat(next.pattern().origin().stop().platform().station())
                            .isEqualTo(
                                    trip.pattern().terminus().stop().platform().station());
                    assertThat(next.departureUs() - trip.arrivalUs())
                            .isGreaterThan(2 * trip.pattern().origin().dwellUs());
                });
    }

    @Test
    void warnsOfAFaultAfterTheEndAndOfARadioTooSlowForAnySession() throws IOException {
        assertThat(Scenarios.read(
                                folder, TWO_STOPS + "radio: {latency: 1.1s}\nfaults: [{type: radio-blackout, at: 1h}]")
                        .warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("s.yaml:9: faults[0]", "after the run has ended"),
                        warning -> assertThat(warning).contains("s.yaml:8: radio", "max_age"));
    }

    @Test
    void warnsOfWhatWillRunButNotAsMeant() throws IOException {
        String hump = TWO_STOPS + "      gradients: [{from: 500m, slope: 60permil}, {from: 650m, slope: 0}]\n";

        assertThat(Scenarios.read(folder, hump + "train: {max_force: 150kN}\nservice: {dwell: 5s}")
                        .warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("Blue:up is too weak to start again"),
                        warning -> assertThat(warning).contains("service.dwell", "stay shut"));
    }
}
