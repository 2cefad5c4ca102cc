package org.railfabric.chaos.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.railfabric.scenario.file.Documents;
import org.railfabric.scenario.file.Value;

/** What a run has written to its folder. */
record Results(Path folder) {
    Value field(String dottedName) {
        Value value = Documents.json(summary().getBytes(StandardCharsets.UTF_8), "summary.json");
        for (String step : dottedName.split("\\.")) {
            value = value.asMap().get(step);
        }
        return value;
    }

    double number(String dottedName) {
        return Double.parseDouble(field(dottedName).asText());
    }

    /** Byte for byte, but for the platform's own figures, which come last. */
    void assertSameAs(Results other) {
        assertThat(railwayPart()).contains("\"digest\"").isEqualTo(other.railwayPart());
        for (String file : List.of("events.jsonl", "stops.csv", "trace.csv", "displays.csv", "scenario.yaml")) {
            assertThat(folder.resolve(file)).isNotEmptyFile().hasSameBinaryContentAs(other.folder.resolve(file));
        }
    }

    void assertEveryNodeWorked(int nodes) {
        assertThat(field("platform.entities_by_node").asMap().values())
                .hasSize(nodes)
                .allSatisfy(
                        count -> assertThat(Integer.parseInt(count.asText())).isPositive());
        assertThat(number("platform.aeron_bytes.udp")).isPositive();
    }

    private String railwayPart() {
        return summary().substring(0, summary().indexOf("\"platform\""));
    }

    private String summary() {
        return Lab.read(folder.resolve("summary.json"));
    }
}
