package org.railfabric.scenario.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds out how a file's bytes stand for text, from one pass over them. Every reader decodes through this. */
public final class Encoding {
    /** The start of the warning that a code page was assumed. */
    public static final String GUESS = "Text that is not UTF-8 was read as Windows-1252, so names may be wrong";

    /** The most that {@link #take} accepts at once. */
    public static final int CHUNK_BYTES = 1 << 13;

    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    /** A pattern for a file's first four bytes in hexadecimal, and how many of them are a byte-order mark. */
    private record Start(String pattern, Charset charset, int markBytes) {}

    private static final Start PLAIN = new Start(".*", StandardCharsets.UTF_8, 0);
    private static final List<Start> STARTS = List.of(
            new Start("efbbbf.*", StandardCharsets.UTF_8, 3),
            new Start("fffe0000", Charset.forName("UTF-32LE"), 4),
            new Start("0000feff", Charset.forName("UTF-32BE"), 4),
            new Start("fffe.*", StandardCharsets.UTF_16LE, 2),
            new Start("feff.*", StandardCharsets.UTF_16BE, 2),
            new Start("((?!00)..00){2}", StandardCharsets.UTF_16LE, 0),
            new Start("(00(?!00)..){2}", StandardCharsets.UTF_16BE, 0));

    private final CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    private final ByteBuffer undecoded = ByteBuffer.allocate(CHUNK_BYTES + Integer.BYTES);
    private final CharBuffer discarded = CharBuffer.allocate(undecoded.capacity());
    private final StringBuilder firstBytes = new StringBuilder();
    private boolean malformed;
    private long feeds;
    private long returns;

    /** The text of a whole file. {@code warn} is told if a code page had to be assumed. */
    public static String decode(byte[] bytes, String source, Consumer<String> warn) {
        Encoding encoding = new Encoding();
        for (int from = 0; from < bytes.length; from += CHUNK_BYTES) {
            encoding.take(bytes, from, Math.min(CHUNK_BYTES, bytes.length - from));
        }
        int mark = encoding.start().markBytes();
        String text = new String(bytes, mark, bytes.length - mark, encoding.charset());
        if (text.indexOf('\0') >= 0) {
            throw new Place(source, 0, "").error("this is not text; save the file as plain text in UTF-8");
        }
        if (encoding.isGuess()) {
            warn.accept(GUESS + ": " + source + ".");
        }
        return text;
    }

    /** For a file in which only ASCII means anything, so that no code page can be the wrong one. */
    public static String decode(byte[] bytes, String source) {
        return decode(bytes, source, guess -> {});
    }

    /** A wrong code page may be an error's cause, and warnings are not shown with an error. */
    public static BadInput withGuesses(BadInput error, List<String> warnings) {
        return new BadInput(
                Stream.concat(Stream.of(error.getMessage()), warnings.stream().filter(one -> one.startsWith(GUESS)))
                        .collect(Collectors.joining(System.lineSeparator())));
    }

    /** Looks at the file's next bytes. */
    public void take(byte[] bytes, int from, int length) {
        for (int i = from; i < from + length && firstBytes.length() < 2 * Integer.BYTES; i++) {
            firstBytes.append(HexFormat.of().toHexDigits(bytes[i]));
        }
        for (int i = from; i < from + length; i++) {
            feeds += bytes[i] == '\n' ? 1 : 0;
            returns += bytes[i] == '\r' ? 1 : 0;
        }
        if (!malformed) {
            malformed = decoder.decode(undecoded.put(bytes, from, length).flip(), discarded.clear(), false)
                    .isError();
            undecoded.compact();
        }
    }

    /** About how many lines have been taken. */
    public long lines() {
        return Math.max(feeds, returns);
    }

    /** Whether the file, all of which has been taken, is in some code page. Nothing in it says which. */
    public boolean isGuess() {
        return start().charset().equals(StandardCharsets.UTF_8) && (malformed || undecoded.position() > 0);
    }

    /** The text of the same bytes, read again from their start. */
    public Reader open(InputStream in) throws IOException {
        in.skipNBytes(start().markBytes());
        return new InputStreamReader(in, charset());
    }

    private Charset charset() {
        return isGuess() ? WINDOWS_1252 : start().charset();
    }

    private Start start() {
        return STARTS.stream()
                .filter(start -> firstBytes.toString().matches(start.pattern()))
                .findFirst()
                .orElse(PLAIN);
    }
}
