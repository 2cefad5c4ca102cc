package org.railfabric.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

    private static Map<String, JsonNode> eventsByType(Path folder) throws IOException {
        Map<String, JsonNode> events = new HashMap<>();
        for (String line : Files.readAllLines(folder.resolve("events.jsonl"))) {
            events.putIfAbsent(Cli.json(line).get("type").asText(), Cli.json(line));
        }
        return events;
    }

    private static void assertHasAllOf(JsonNode now, JsonNode stored, String path) {
        assertThat(now).as(path).isNotNull();
        assertThat(now.getNodeType()).as(path).isEqualTo(stored.getNodeType());
        stored.properties()
                .forEach(field ->
                        assertHasAllOf(now.get(field.getKey()), field.getValue(), path + "." + field.getKey()));
    }
}
