package org.railfabric.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railfabric.cluster.folder.ClusterFolder;
import org.railfabric.cluster.folder.NodeAddress;

/** A folder that version 1 of the formats wrote. It must go on opening, and its names must keep their places. */
class StoredFormatsTest {
    private static final Path STORED = Path.of("src/test/resources/format-1");

    @Test
    void aStoredScenarioStillRunsAndGivesFilesOfTheStoredShape(@TempDir Path folder) throws IOException {
        assertThat(Cli.run("run", STORED.resolve("scenario.yaml"), "--out", folder, "--trace")
                        .status())
                .isZero();

        assertHasAllOf(Cli.summaryIn(folder), Cli.summaryIn(STORED), "");
        assertThat(Files.readAllLines(folder.resolve("scenario.yaml")))
                .containsSubsequence(Files.readAllLines(STORED.resolve("scenario.yaml")));
        for (String table : List.of("stops.csv", "trace.csv")) {
            assertThat(Files.readAllLines(folder.resolve(table)).get(0))
                    .startsWith(Files.readAllLines(STORED.resolve(table)).get(0));
        }
        Map<String, JsonNode> events = eventsByType(folder);
        eventsByType(STORED).forEach((type, stored) -> assertHasAllOf(events.get(type), stored, type));
    }

    @Test
    void aRunThatAnEarlierBuildLeftUnfinishedIsResumedFromItsStart(@TempDir Path folder) throws IOException {
        Path stored = STORED.resolve("interrupted");
        Path resumed = folder.resolve("resumed");
        try (Stream<Path> files = Files.walk(stored)) {
            for (Path file : files.toList()) {
                Files.copy(file, resumed.resolve(stored.relativize(file)));
            }
        }

        Cli run = Cli.run("run", "--resume", "--out", resumed);

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("another build wrote it", "starts again").doesNotContain("damaged");
        Cli.run("run", stored.resolve("scenario.yaml"), "--out", folder.resolve("afresh"));
        assertThat(resumed.resolve("events.jsonl")).hasSameBinaryContentAs(folder.resolve("afresh/events.jsonl"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"feed", "plan"})
    void aStoredFeedAndItsExportStillRun(String kind, @TempDir Path folder) throws IOException {
        assertThat(Cli.run("run", STORED.resolve(kind + "/scenario.yaml"), "--out", folder, "--trace")
                        .status())
                .isZero();

        assertThat(Cli.summaryIn(folder).at("/service/trips_started").asInt()).isEqualTo(2);
        assertThat(Files.readAllLines(folder.resolve("displays.csv")).get(0))
                .startsWith(
                        Files.readAllLines(STORED.resolve("feed/displays.csv")).get(0));
    }

    /** Its key was made for this test. The train was held from the console for a while, and then drove off. */
    @Test
    void aStoredRecordingStillDrivesItsTrain(@TempDir Path folder) throws IOException {
        assertThat(Cli.run("run", STORED.resolve("external/scenario.yaml"), "--out", folder)
                        .status())
                .isZero();

        assertThat(Cli.summaryIn(folder).at("/telegrams/rejected/unauthentic").asText())
                .isEqualTo("0");
        assertThat(Files.readString(folder.resolve("events.jsonl")))
                .contains("\"entity\":\"Test-T1\",\"type\":\"trip_started\"");
    }

    @Test
    void aDevicesFileAndTheConsolesRoutesKeepTheirKeys(@TempDir Path folder) throws IOException {
        Running run = new Running(
                "../examples/external-train.yaml",
                "--out",
                folder,
                "--console",
                0,
                "--paused",
                "--set",
                "external[0].wait=0s",
                "--set",
                "faults=[{type: hold, train: Test-T2, for: 20s}]");
        run.get("/api/train?name=Test-T2");
        run.step(10);

        assertHasAllOf(
                run.get("/api/state"), Cli.json(Files.readString(STORED.resolve("external/state.json"))), "state");
        assertHasAllOf(
                run.get("/api/train?name=Test-T2"),
                Cli.json(Files.readString(STORED.resolve("external/train.json"))),
                "train");
        assertThat(keysIn(folder.resolve("devices/Test-T1.properties")))
                .containsAll(keysIn(STORED.resolve("external/Test-T1.properties")));
        run.finish();
    }

    private static List<String> keysIn(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("=", -1)[0])
                .toList();
    }

    @Test
    void aStoredMainLineStillRunsAndItsResultsKeepTheirShape(@TempDir Path folder) throws IOException {
        Path stored = STORED.resolve("main-line");
        assertThat(Cli.run("run", stored.resolve("scenario.yaml"), "--out", folder)
                        .status())
                .isZero();

        assertHasAllOf(Cli.summaryIn(folder), Cli.summaryIn(stored), "");
        Map<String, JsonNode> events = eventsByType(folder);
        eventsByType(stored).forEach((type, event) -> assertHasAllOf(events.get(type), event, type));
    }

    @Test
    void aStoredDayOfOperationStillRunsAndItsHeadwaysKeepTheirShape(@TempDir Path folder) throws IOException {
        Path stored = STORED.resolve("operation");
        assertThat(Cli.run("run", stored.resolve("scenario.yaml"), "--out", folder.resolve("run"))
                        .status())
                .isZero();
        Cli.run("headway", stored.resolve("scenario.yaml"), "--out", folder);

        assertHasAllOf(Cli.summaryIn(folder.resolve("run")), Cli.summaryIn(stored), "");
        assertHasAllOf(
                Cli.json(Files.readString(folder.resolve("headway.json"))).at("/lines/0"),
                Cli.json(Files.readString(stored.resolve("headway.json"))).at("/lines/0"),
                "line");
    }

    /** Its keys were made for this test, and guard nothing. */
    @Test
    void aStoredClusterFolderStillOpens() {
        assertThat(ClusterFolder.open(STORED.resolve("cluster")).nodes())
                .containsExactly(
                        new NodeAddress("a", "127.0.0.1", 2550),
                        new NodeAddress("b", "localhost", 2560),
                        new NodeAddress("c", "[::1]", 2570));
    }

    private static Map<String, JsonNode> eventsByType(Path folder) throws IOException {
        Map<String, JsonNode> events = new HashMap<>();
        for (String line : Files.readAllLines(folder.resolve("events.jsonl"))) {
            events.putIfAbsent(Cli.json(line).get("type").asText(), Cli.json(line));
        }
        return events;
    }

    static void assertHasAllOf(JsonNode now, JsonNode stored, String path) {
        assertThat(now).as(path).isNotNull();
        assertThat(now.getNodeType()).as(path).isEqualTo(stored.getNodeType());
        stored.properties()
                .forEach(field ->
                        assertHasAllOf(now.get(field.getKey()), field.getValue(), path + "." + field.getKey()));
    }
}
