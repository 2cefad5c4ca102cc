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
