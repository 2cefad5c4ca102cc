package org.railfabric.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railfabric.railway.Defence;
import org.railfabric.scenario.fault.Faults;
import org.railfabric.scenario.file.Documents;
import org.railfabric.scenario.file.Value;
import org.railfabric.scenario.reader.ScenarioReader;

/** The published schema is written by hand, so these hold it to what the reader does. */
class SchemaTest {
    private static final Path FILE = Scenarios.PROJECT.resolve("docs/scenario.schema.json");

    @TempDir
    Path folder;

    static Stream<Path> examples() throws IOException {
        return Files.walk(Scenarios.PROJECT.resolve("examples"))
                .filter(file -> file.toString().endsWith(".yaml"));
    }

    private static Schema schema() throws IOException {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(FILE));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void acceptsEachExampleAsWrittenAndAsRun(Path example) throws IOException {
        assertThat(schema().validate(Files.readString(example), InputFormat.YAML))
                .isEmpty();
        assertThat(schema().validate(Scenarios.asRun(ScenarioReader.read(example, List.of())), InputFormat.YAML))
                .isEmpty();
    }

    @Test
    void acceptsEveryFaultAsRunAndEveryDefence() throws IOException {
        String faults = Faults.types().stream()
                .map(type -> "{type: " + type
                        + switch (type) {
                            case "threat" -> ", kind: delay";
                            case "access-point-down" -> ", access_point: L1-AP1";
                            case "vehicle-fault" -> ", train: L1-T1, class: A";
                            case "work-site" -> ", line: L1, works_train: L1-T1, handback_speed: 40km/h";
                            case "short-turn", "skip-stop", "closure" -> ", station: S1";
                            case "speed-restriction" -> ", line: L1, speed: 40km/h";
                            default -> targetFor(type);
                        }
                        + "}")
                .collect(Collectors.joining(", "));
        String yaml = "version: 1\nnetwork: {generate: {stations: 2}}\nfaults: [" + faults + "]\ndisable: "
                + Stream.of(Defence.values()).map(Defence::label).toList();

        assertThat(schema().validate(Scenarios.asRun(Scenarios.read(folder, yaml)), InputFormat.YAML))
                .isEmpty();
    }

    private static String targetFor(String type) {
        return Map.of("train", ", train: L1-T1", "zone", ", zone: L1-Z1", "station", ", station: S1")
                .getOrDefault(Faults.targetsOf(type).get(0), "");
    }

    @Test
    void acceptsAnExportedPlan() throws IOException {
        String plan = ScenarioReader.export(Scenarios.PROJECT.resolve("examples/river-metro.yaml"), List.of());

        assertThat(schema().validate(plan, InputFormat.YAML)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"servce: {}", "train: {max_speed: 80}", "radio: {loss: 2}", "faults: [{type: flood}]"})
    void refusesWhatTheReaderRefuses(String addition) throws IOException {
        assertThat(schema().validate(Scenarios.TWO_STOPS + addition, InputFormat.YAML))
                .isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"train", "service", "operation", "depot", "stations", "signalling", "etcs", "radio", "ats"})
    void hasTheReadersKeysAndDefaults(String section) throws IOException {
        String asRun = Scenarios.asRun(Scenarios.read(folder, Scenarios.TWO_STOPS + "etcs: {}"));
        Map<String, Value> used = Documents.yaml(asRun.getBytes(StandardCharsets.UTF_8), "run")
                .asMap()
                .get(section)
                .asMap();
        Map<String, Value> published = new HashMap<>(Documents.json(Files.readAllBytes(FILE), "schema")
                .asMap()
                .get("properties")
                .asMap()
                .get(section)
                .asMap()
                .get("properties")
                .asMap());

        assertThat(published.keySet()).isEqualTo(used.keySet());
        published.entrySet().removeIf(entry -> used.get(entry.getKey()) instanceof Value.Entries);
        published.forEach((key, value) ->
                assertThat(plain(value.asMap().get("default"))).as(key).isEqualTo(plain(used.get(key))));
    }

    private static Object plain(Value value) {
        if (value instanceof Value.Items list) {
            return list.items().stream().map(SchemaTest::plain).toList();
        }
        return value.asText().matches("[-.\\dE]+") ? Double.valueOf(value.asText()) : value.asText();
    }
}
