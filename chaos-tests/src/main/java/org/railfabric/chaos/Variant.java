package org.railfabric.chaos;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.file.Documents;

/**
 * A scenario as a document that can be changed a key at a time. Nothing is checked until it is built.
 *
 * @param inputs the data files that it names, by their paths
 */
public record Variant(Map<String, Object> document, Map<String, byte[]> inputs) {
    public static Variant of(Scenario scenario) {
        Map<String, byte[]> inputs = new LinkedHashMap<>(scenario.files());
        return new Variant(Documents.fromYaml(requireNonNull(inputs.remove(Scenario.FILE))), inputs);
    }

    /** Null if there is no such dotted key. */
    public @Nullable Object get(String key) {
        Object value = document;
        for (String step : key.split("\\.", -1)) {
            value = value instanceof Map<?, ?> map ? map.get(step) : null;
        }
        return value;
    }

    /** The mappings of a list; none if there is no such list. */
    public List<Map<String, Object>> entries(String key) {
        return get(key) instanceof List<?> list
                ? list.stream().map(Variant::copyOf).toList()
                : List.of();
    }

    public Variant with(String key, Object value) {
        return new Variant(with(document, key, value), inputs);
    }

    private static Map<String, Object> with(@Nullable Object parent, String key, Object value) {
        Map<String, Object> copy = copyOf(parent);
        String[] steps = key.split("\\.", 2);
        copy.put(steps[0], steps.length == 1 ? value : with(copy.get(steps[0]), steps[1], value));
        return copy;
    }

    private static Map<String, Object> copyOf(@Nullable Object mapping) {
        Map<String, Object> copy = new LinkedHashMap<>();
        if (mapping instanceof Map<?, ?> map) {
            map.forEach((key, value) -> copy.put(String.valueOf(key), value));
        }
        return copy;
    }

    public String yaml() {
        return Documents.toCompactYaml(document);
    }

    /** As {@link Scenario#files}. */
    public Map<String, byte[]> files() {
        Map<String, byte[]> files = new LinkedHashMap<>(inputs);
        files.put(Scenario.FILE, yaml().getBytes(StandardCharsets.UTF_8));
        return files;
    }
}
