package org.railfabric.scenario.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.LoadSettingsBuilder;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Turns YAML, and JSON as a kind of YAML, into values, and plain maps back into YAML. */
public final class Documents {
    /** The parser copies a long word each time that it reads on, so it must read in large steps. */
    private static final int MOST_BUFFER_CHARS = 1 << 16;

    /** A line's indent and first key, where text from a web page has spaces that YAML takes for letters. */
    private static final Pattern LINE_START = Pattern.compile("(?m)^(?=.)[- \\u00A0]*+(?:\\w++:\\u00A0)?");

    private static final char NO_BREAK_SPACE = '\u00A0';

    private Documents() {}

    /**
     * Reads a whole file.
     *
     * @param namedAt where the user named this file
     */
    public static byte[] bytesOf(Path file, Place namedAt) {
        return bytesOf(file, namedAt, Limit.FILE_BYTES);
    }

    public static byte[] bytesOf(Path file, Place namedAt, Limit limit) {
        String cannotRead = "cannot read " + (namedAt.key().isEmpty() ? "it" : file) + ": ";
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe has no size, and its parts are joined only once it has ended within the limit.
            List<byte[]> parts = new ArrayList<>();
            long size = Files.size(file);
            long read = 0;
            while (Math.max(size, read) <= limit.most()) {
                byte[] part = new byte[(int) Math.max(size - read, Encoding.CHUNK_BYTES)];
                int length = fill(part, in);
                if (length == 0) {
                    return parts.size() == 1 ? parts.get(0) : joined(parts, (int) read);
                }
                parts.add(length == part.length ? part : Arrays.copyOf(part, length));
                read += length;
            }
            throw namedAt.error(cannotRead + "it is larger than " + limit);
        } catch (IOException e) {
            throw namedAt.error(cannotRead + BadInput.reason(e));
        }
    }

    /** In steps, as the JDK reads through a copy of whatever size it is asked for. */
    private static int fill(byte[] part, InputStream in) throws IOException {
        int length = 0;
        int step;
        while ((step = in.readNBytes(part, length, Math.min(Encoding.CHUNK_BYTES, part.length - length))) > 0) {
            length += step;
        }
        return length;
    }

    private static byte[] joined(List<byte[]> parts, int length) {
        ByteBuffer whole = ByteBuffer.allocate(length);
        parts.forEach(whole::put);
        return whole.array();
    }

    /** For text that a program wrote, or that has no names in it. */
    public static Value yaml(byte[] bytes, String source) {
        return yaml(bytes, source, guess -> {});
    }

    /** {@code warn} is told if a code page had to be assumed. */
    public static Value yaml(byte[] bytes, String source, Consumer<String> warn) {
        String text = Encoding.decode(bytes, source, warn);
        if (text.indexOf(NO_BREAK_SPACE) >= 0) {
            text = LINE_START.matcher(text).replaceAll(start -> start.group().replace(NO_BREAK_SPACE, ' '));
        }
        return parse(text, new Place(source, 1, ""));
    }

    /** JSON allows tabs between values, where YAML does not always. */
    public static Value json(byte[] bytes, String source) {
        List<String> guesses = new ArrayList<>();
        try {
            return parse(Encoding.decode(bytes, source, guesses::add).replace('\t', ' '), new Place(source, 1, ""));
        } catch (BadInput e) {
            throw Encoding.withGuesses(e, guesses);
        }
    }

    /** Reads back what {@link #toYaml} wrote, as plain maps, lists and values. */
    @SuppressWarnings("unchecked")
    public static Map<String, Object> fromYaml(byte[] written) {
        return (Map<String, Object>)
                new Load(settings().build()).loadFromInputStream(new ByteArrayInputStream(written));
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

    private static LoadSettingsBuilder settings() {
        return LoadSettings.builder()
                .setSchema(new CoreSchema())
                .setCodePointLimit(Integer.MAX_VALUE)
                .setMaxAliasesForCollections(Integer.MAX_VALUE);
    }

    static Value parse(String text, Place place) {
        int line = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            Limit.LINE_LENGTH.require(lines.next().length(), place.onLine(++line), "this line is longer than %s");
        }
        LoadSettings settings = settings()
                .setBufferSize(Math.min(MOST_BUFFER_CHARS, text.length() + 2))
                .build();
        try {
            return new ValueBuilder(new Parse(settings).parseString(text).iterator()).document(place);
        } catch (MarkedYamlEngineException e) {
            String context = e.getContextMark()
                    .filter(mark -> place.line() > 0 && e.getContext() != null)
                    .map(mark -> " (" + e.getContext() + " that starts on line " + lineOf(mark) + ")")
                    .orElse("");
            throw place.onLine(e.getProblemMark().map(Documents::lineOf).orElse(1))
                    .error("bad syntax: " + e.getProblem() + context);
        } catch (YamlEngineException e) {
            throw place.onLine(0).error("this is not YAML text: " + e.getMessage());
        }
    }

    private static int lineOf(Mark mark) {
        return mark.getLine() + 1;
    }
}
