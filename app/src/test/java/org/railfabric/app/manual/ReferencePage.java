package org.railfabric.app.manual;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The schema as a page to read: a table for each top-level key. */
final class ReferencePage {
    /** More choices than this have a page of their own. */
    private static final int MOST_CHOICES = 12;

    private static final String HEAD = """
            # Scenario reference

            Every key of a [scenario](scenarios.md), which also has the units of each kind of quantity. `[]` marks a list, and a key in bold is
            required. This page is [made from the schema](contributing.md#the-manual).
            """;
    private static final String COLUMNS = "\n| Key | Takes | Default | Meaning |\n| --- | --- | --- | --- |\n";

    private final JsonNode schema;
    private final StringBuilder page = new StringBuilder(HEAD + COLUMNS);

    private ReferencePage(JsonNode schema) {
        this.schema = schema;
    }

    static String of(JsonNode schema) {
        ReferencePage reference = new ReferencePage(schema);
        List<String> keys = schema.get("properties")
                .propertyStream()
                .map(key -> key.getKey())
                .toList();
        keys.stream().filter(key -> !reference.hasKeys(key)).forEach(key -> reference.row(schema, "", key));
        keys.stream().filter(reference::hasKeys).forEach(reference::section);
        return reference.page.toString();
    }

    private boolean hasKeys(String key) {
        return holderOf(schema.get("properties").get(key)).has("properties");
    }

    private void section(String key) {
        JsonNode value = schema.get("properties").get(key);
        page.append("\n## %s\n\n%s%s\n%s"
                .formatted(
                        key,
                        value.get("description").asText(),
                        value.has("items") ? " A list, each item with these keys." : "",
                        COLUMNS));
        rows(holderOf(value), "");
    }

    private void rows(JsonNode holder, String prefix) {
        holder.path("properties").fieldNames().forEachRemaining(key -> row(holder, prefix, key));
    }

    private void row(JsonNode holder, String prefix, String key) {
        JsonNode value = holder.get("properties").get(key);
        boolean required = holder.path("required")
                .valueStream()
                .anyMatch(name -> name.asText().equals(key));
        String name = prefix + key + (value.path("items").has("properties") ? "[]" : "");
        JsonNode byDefault = field(value, "default");
        page.append("| %s | %s | %s | %s |\n"
                .formatted(
                        required ? "**`" + name + "`**" : "`" + name + "`",
                        takes(value),
                        byDefault.isMissingNode() ? "" : code(byDefault),
                        field(value, "description").textValue().replace("|", "\\|")));
        rows(holderOf(value), name + ".");
    }

    /** What holds the keys that lie under this one. */
    private JsonNode holderOf(JsonNode value) {
        return target(value).has("items") ? target(value).get("items") : target(value);
    }

    private JsonNode target(JsonNode value) {
        return value.has("$ref") ? schema.at(value.get("$ref").asText().substring(1)) : value;
    }

    private JsonNode field(JsonNode value, String name) {
        return value.has(name) ? value.get(name) : target(value).path(name);
    }

    private String takes(JsonNode value) {
        JsonNode target = target(value);
        if (target.has("enum")) {
            return target.get("enum").size() > MOST_CHOICES
                    ? "[a type](faults.md)"
                    : join(target.get("enum").valueStream().map(ReferencePage::code), ", ");
        } else if (holderOf(value).has("properties")) {
            return "keys";
        } else if (value.has("$ref")) {
            String reference = value.get("$ref").asText();
            return reference.startsWith("#/$defs/") ? reference.substring("#/$defs/".length()) : takes(target);
        } else if (value.has("anyOf")) {
            return join(value.get("anyOf").valueStream().map(this::takes), " or ");
        } else if (value.has("const")) {
            return code(value.get("const"));
        }
        return switch (value.path("type").asText()) {
            case "array" ->
                target(value.get("items")).has("enum") ? "a list of those" : "list of " + takes(value.get("items"));
            case "boolean" -> "`true`, `false`";
            case "object" -> "keys";
            case "integer" -> "whole number" + range(value);
            case "number" -> "number" + range(value);
            default -> "text";
        };
    }

    private static String range(JsonNode value) {
        return (value.has("minimum") ? " from " + value.get("minimum") : "")
                + (value.has("maximum") ? " to " + value.get("maximum") : "");
    }

    private static String code(JsonNode value) {
        return "`" + value.toString().replace("\"", "").replace(",", ", ") + "`";
    }

    private static String join(Stream<String> parts, String separator) {
        return parts.collect(Collectors.joining(separator));
    }
}
