package org.railfabric.scenario.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.YamlUnicodeReader;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Turns YAML, and JSON as a kind of YAML, into values, and plain maps back into YAML. */
public final class Documents {
    private static final int MAX_BYTES = 32 << 20;
    private static final int MAX_DEPTH = 20;
    private static final int MAX_VALUES = 2_000_000;

    private int values;

    private Documents() {}

    /**
     * Reads a whole file.
     *
     * @param namedAt where the user named this file
     */
    public static byte[] bytesOf(Path file, Place namedAt) {
        String name = namedAt.key().isEmpty() ? "it" : file.toString();
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw namedAt.error("cannot read " + name + ": it is larger than " + (MAX_BYTES >> 20) + " MiB");
            }
            return bytes;
        } catch (IOException e) {
            throw namedAt.error("cannot read " + name + ": " + BadInput.reason(e));
        }
    }

    public static Value yaml(byte[] bytes, String source) {
        Place place = new Place(source, 1, "");
        return parse(decode(bytes, place), place);
    }

    /** JSON allows tabs between values, where YAML does not always. */
    public static Value json(byte[] bytes, String source) {
        Place place = new Place(source, 1, "");
        return parse(decode(bytes, place).replace('\t', ' '), place);
    }

    /** Reads back what {@link #toYaml} wrote, as plain maps, lists and values. */
    @SuppressWarnings("unchecked")
    public static Map<String, Object> fromYaml(byte[] written) {
        return (Map<String, Object>) new Load(settings()).loadFromInputStream(new ByteArrayInputStream(written));
    }

    public static String toYaml(Map<String, Object> document) {
        return toYaml(document, FlowStyle.BLOCK);
    }

    /** With each list or mapping of single values on one line, as a person would write a long document. */
    public static String toCompactYaml(Map<String, Object> document) {
        return toYaml(document, FlowStyle.AUTO);
    }

    private static String toYaml(Map<String, Object> document, FlowStyle style) {
        return new Dump(DumpSettings.builder()
                        .setDefaultFlowStyle(style)
                        .setSchema(new CoreSchema())
                        .setSplitLines(false)
                        .build())
                .dumpToString(document);
    }

    private static String decode(byte[] bytes, Place place) {
        StringWriter text = new StringWriter();
        try (YamlUnicodeReader reader = new YamlUnicodeReader(new ByteArrayInputStream(bytes))) {
            reader.transferTo(text);
        } catch (IOException e) {
            throw place.onLine(0).error("this is not Unicode text; save the file as UTF-8");
        }
        return text.toString();
    }

    private static LoadSettings settings() {
        return LoadSettings.builder()
                .setSchema(new CoreSchema())
                .setCodePointLimit(MAX_BYTES)
                .setMaxAliasesForCollections(10_000)
                .build();
    }

    static Value parse(String text, Place place) {
        try {
            return new Compose(settings())
                    .composeString(text)
                    .map(root -> new Documents().convert(root, place, 0))
                    .orElseGet(() -> new Value.Scalar(place, ""));
        } catch (MarkedYamlEngineException e) {
            String context = e.getContextMark()
                    .filter(mark -> place.line() > 0 && e.getContext() != null)
                    .map(mark -> " (" + e.getContext() + " that starts on line " + lineOf(mark) + ")")
                    .orElse("");
            throw place.onLine(e.getProblemMark().map(Documents::lineOf).orElse(1))
                    .error("bad syntax: " + e.getProblem() + context);
        } catch (YamlEngineException e) {
            throw place.onLine(0).error("this is not YAML text: " + e.getMessage());
        } catch (StackOverflowError e) {
            throw place.onLine(0).error("values are nested more than " + MAX_DEPTH + " deep");
        }
    }

    private Value convert(Node node, Place place, int depth) {
        if (depth > MAX_DEPTH || ++values > MAX_VALUES) {
            throw place.error(
                    "values are nested more than " + MAX_DEPTH + " deep, or there are more than " + MAX_VALUES);
        }
        if (node instanceof MappingNode mapping) {
            Map<String, Value> entries = new LinkedHashMap<>();
            for (NodeTuple entry : mapping.getValue()) {
                Place keyPlace = at(entry.getKeyNode(), place);
                String key = convert(entry.getKeyNode(), keyPlace, depth + 1).asText();
                Value earlier = entries.put(key, convert(entry.getValueNode(), keyPlace.child(key), depth + 1));
                if (earlier != null) {
                    throw keyPlace.child(key)
                            .error("this key is given twice; it was first on line "
                                    + earlier.place().line());
                }
            }
            return new Value.Entries(place, entries);
        }
        if (node instanceof SequenceNode sequence) {
            List<Value> items = new ArrayList<>();
            for (Node item : sequence.getValue()) {
                items.add(convert(item, at(item, place).item(items.size()), depth + 1));
            }
            return new Value.Items(place, items);
        }
        boolean hasText = node instanceof ScalarNode && !node.getTag().equals(Tag.NULL);
        return new Value.Scalar(place, hasText ? ((ScalarNode) node).getValue().strip() : "");
    }

    private static Place at(Node node, Place parent) {
        return parent.onLine(node.getStartMark().map(Documents::lineOf).orElse(parent.line()));
    }

    private static int lineOf(Mark mark) {
        return mark.getLine() + 1;
    }
}
