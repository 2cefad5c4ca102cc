package org.railfabric.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.railfabric.scenario.Scenarios.TWO_STOPS;
import static org.railfabric.scenario.Scenarios.asRun;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.file.Documents;
import org.railfabric.scenario.reader.ScenarioReader;

/** Scenarios and the files that they name, as people type and save them. */
class SavedScenarioTest {
    private static final String SHORT = TWO_STOPS + "duration: 1min\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, '\ufeff', 0",
        "UTF-16LE, '\ufeff', 0",
        "UTF-16BE, '\ufeff', 0",
        "UTF-16LE, '', 0",
        "UTF-32LE, '\ufeff', 0",
        "windows-1252, '', 1"
    })
    void namesSurviveTheUsualEncodings(String charset, String mark, int warnings) throws IOException {
        Scenario scenario = read(mark + SHORT.replace("Harbour", "Nuñez’s").replace("\n", " \r\n"), charset);

        assertThat(scenario.network().stations().get(0).name()).isEqualTo("Nuñez’s");
        assertThat(scenario.warnings()).hasSize(warnings).allMatch(warning -> warning.contains("Windows-1252"));
    }

    @Test
    void anErrorSaysThatTheCodePageWasAssumed() {
        assertThatThrownBy(() -> read(SHORT + "depot: {stations: [Порт]}", "windows-1251"))
                .hasMessageContainingAll("no station called", "read as Windows-1252");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Signalling: {System: CBTC}                           | signalling: {system: cbtc}
            train: {MAX_SPEED: 70 KM/H}                          | train: {max_speed: 70 km/h}
            train: {length: "0,1km"}                             | train: {length: 0.1km}
            radio: {loss: "0,125", survey: None}                 | radio: {loss: 0.125}
            service: {trips: Unlimited, turnback: FALSE}         | service: {turnback: false}
            disable: [Sequence]                                  | disable: [sequence]
            Expect: {Trains.Peak: {MAX: 9}}                      | expect: {trains.peak: {max: 9}}
            faults: [{Type: Train-Stall, Train: Blue-T1}]        | faults: [{type: train-stall, train: Blue-T1}]
            faults: [{type: ats-crash, module: Route-Setting}]   | faults: [{type: ats-crash, module: route-setting}]
            faults: ~                                            | faults: []
            seed:\u00a07                                         | seed: 7
            faults: [&a {type: zone-crash, at: 9s}, {<<: *a, at: 5s}] | faults: [{type: zone-crash, at: 9s}, {type: zone-crash, at: 5s}]
            """)
    void anotherSpellingGivesTheSameScenario(String typed, String clean) throws IOException {
        assertThat(asRun(Scenarios.read(folder, SHORT + typed)))
                .isEqualTo(asRun(Scenarios.read(folder, SHORT + clean)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Duration: 2min                                | s.yaml:9: Duration: this key is given twice; it was first on line 8
            train: {length: 0,1km}                        | s.yaml:9: train.length: within { } a comma ends a value, so '0,1km'
            train: {resistance: [3,9, 0]}                 | s.yaml:9: train.resistance: within [ ] a comma ends a value, so '3,9'
            train: {mass: "278,000kg"}                    | write 278000 or 278.000
            faults: [{type: train-stall, train: blue-t1}] | no train called 'blue-t1'
            --- {}                                        | s.yaml:9: a second document
            """)
    void whatIsUnclearIsRefusedWithItsCause(String typed, String message) {
        assertThatThrownBy(() -> Scenarios.read(folder, SHORT + typed))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    @Test
    void anOverrideReplacesAKeyInAnyCase() throws IOException {
        assertThat(Scenarios.read(folder, SHORT + "Seed: 3", "SEED=4").seed()).isEqualTo(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NO", "007", "null", "~", "1e3", "true", "0x1F", "1.10", ".inf", "07:00", "<<", "🚉"})
    void aNameStaysAsWrittenThroughTheScenarioAsRun(String name) throws IOException {
        Scenario first = Scenarios.read(
                folder, SHORT.replace("Harbour", name) + "faults: [{type: plunger, station: " + name + "}]");
        // Campaigns and live faults go by way of plain maps.
        String rewritten = Documents.toCompactYaml(Documents.fromYaml(first.asRun()));

        for (Scenario scenario :
                List.of(first, ScenarioReader.read(first.files()), Scenarios.read(folder, rewritten))) {
            assertThat(scenario.network().stations().get(0).name()).isEqualTo(name);
        }
    }

    @Test
    void aFeedsDateAndTimeNeedNoQuotes() throws IOException {
        Path feed = Scenarios.PROJECT.resolve("examples/river-feed").toAbsolutePath();
        String yaml = "version: 1\nduration: 1min\nnetwork:\n  gtfs:\n    file: " + feed;

        assertThat(Scenarios.read(folder, yaml + "\n    date: 9.1.2030\n    from: 07:00")
                        .remarks()
                        .assumptions())
                .anyMatch(sentence -> sentence.startsWith("Time 0 is 7:00:00 on 2030-01-09"));
    }

    @Test
    void aTrackFilesKeysAndUnitsMayBeInAnyCase() throws IOException {
        String clean = Files.readString(Scenarios.PROJECT.resolve("examples/hill-line.json"));
        String yaml = "version: 1\nduration: 1min\nnetwork: {lines: [{name: Red, track: red.json}]}";
        Files.writeString(folder.resolve("red.json"), clean);
        long version = Scenarios.read(folder, yaml).railway().atlas().version();

        Files.writeString(folder.resolve("red.json"), clean.toUpperCase(Locale.ROOT), Charset.forName("UTF-16"));

        assertThat(Scenarios.read(folder, yaml).railway().atlas().version()).isEqualTo(version);
    }

    @Test
    void aSurveysPointsBetweenSemicolonsMustShowThatTheyAreDecimal() throws IOException {
        Path survey = Files.writeString(folder.resolve("walk.csv"), "position_km;loss\n1.100;0\n1.200;1\n");
        assertThatThrownBy(() -> Scenarios.read(folder, SHORT, "radio.survey=walk.csv"))
                .hasMessageContaining("walk.csv:2: position_km: '1.100' is unclear");

        Files.writeString(survey, "position_km;loss\n1.100;0\n1.200;0.5\n");
        assertThat(Scenarios.read(folder, SHORT, "radio.survey=walk.csv").warnings())
                .isEmpty();
    }

    private Scenario read(String yaml, String charset) throws IOException {
        return ScenarioReader.read(
                Files.writeString(folder.resolve("s.yaml"), yaml, Charset.forName(charset)), List.of());
    }

    @Test
    void decimalCommasInATrackFileAreNotTakenForMoreStops() throws IOException {
        Files.writeString(folder.resolve("red.json"), "{\"stops\": {\"unit\": \"km\", \"values\": [0, 1,2, 3,5]}}");

        assertThatThrownBy(() -> Scenarios.read(folder, "version: 1\nnetwork: {lines: [{name: Red, track: red.json}]}"))
                .hasMessageContainingAll("red.json", "'1,2' is read as two");
    }

    @Test
    void aNoBreakSpaceBesideANameIsNoPartOfIt() throws IOException {
        Scenario scenario = Scenarios.read(folder, SHORT.replace("Harbour", "\u00a0Old Harbour\u00a0"));

        assertThat(scenario.network().stations().get(0).name()).isEqualTo("Old Harbour");
    }
}
