package org.railfabric.app.manual;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.railfabric.railway.Defence;
import org.railfabric.scenario.fault.Faults;

/** The reference, the schema and the readers name the same keys. {@code SchemaTest} compares their defaults. */
class ReferenceTest {
    private static final Path REFERENCE = Manual.PROJECT.resolve("docs/reference.md");
    private static final Path READERS = Manual.PROJECT.resolve("scenario/src/main/java");

    /** A call of {@code Section} with the key that it reads. */
    private static final String READING =
            "\\.(?:has|hasItems|section|sections|openSection|text|choice|flag|integer|quantity|timeUs|timesUs|share|numbers|values)"
                    + "\\(\\s*\"([a-z_]+)\"";

    private final JsonNode schema = new ObjectMapper().readTree(Manual.read("docs/scenario.schema.json"));

    ReferenceTest() throws IOException {}

    @Test
    void theReferenceIsTheSchemaInWords() throws IOException {
        if (Boolean.getBoolean("rewrite")) {
            Files.writeString(REFERENCE, ReferencePage.of(schema));
        }

        assertThat(REFERENCE)
                .as("docs/contributing.md says how to write it again")
                .hasContent(ReferencePage.of(schema));
    }

    @Test
    void theSchemaHasEveryKeyThatIsReadAndNoOther() throws IOException {
        String readers;
        try (Stream<Path> files = Files.walk(READERS)) {
            // Data files have keys and columns of their own.
            readers = files.filter(file -> Files.isRegularFile(file) && !file.endsWith("TrackFile.java"))
                    .filter(file -> !file.getParent().endsWith("feed"))
                    .map(Manual::read)
                    .collect(Collectors.joining());
        }
        Set<String> published = new TreeSet<>();
        addKeys(schema, published);

        assertThat(Manual.find(READING, readers)).hasSizeGreaterThan(150).isSubsetOf(published);
        assertThat(published).isSubsetOf(Manual.find("\"([a-z_]+)\"", readers));
    }

    private static void addKeys(JsonNode node, Set<String> keys) {
        node.path("properties").fieldNames().forEachRemaining(keys::add);
        node.forEach(child -> addKeys(child, keys));
    }

    @Test
    void theSchemaHasEveryFaultAndDefenceAndNoOther() {
        assertThat(schema.at("/properties/faults/items/properties/type/enum"))
                .extracting(JsonNode::asText)
                .containsExactlyInAnyOrderElementsOf(Faults.types());
        assertThat(schema.at("/$defs/defence/enum"))
                .extracting(JsonNode::asText)
                .containsExactlyElementsOf(
                        Stream.of(Defence.values()).map(Defence::label).toList());
    }
}
