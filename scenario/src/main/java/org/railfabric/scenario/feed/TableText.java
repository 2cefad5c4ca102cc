package org.railfabric.scenario.feed;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.railfabric.scenario.file.Place;

/** Turns an entry of the zip, or a file, into text. */
final class TableText {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private TableText() {}

    /** Goes through the bytes once first, so that damage is reported as such and not as a strange row. */
    static Reader open(Zip zip, ZipArchiveEntry entry, Place place, Notes notes) throws IOException {
        if (entry.getSize() > Table.MAX_BYTES) {
            throw place.error("this table unpacks to more than " + (Table.MAX_BYTES >> 30)
                    + " GiB; cut the feed down to its rail routes");
        }
        boolean utf8 = checkAndTryUtf8(zip, entry);
        byte[] start;
        try (InputStream in = zip.open(entry)) {
            start = Arrays.copyOf(in.readNBytes(3), 3);
        }
        InputStream in = zip.open(entry);
        if (isUtf16(start)) {
            return new InputStreamReader(in, StandardCharsets.UTF_16);
        }
        if (startsWith(start, 0xef, 0xbb, 0xbf)) {
            in.skipNBytes(3);
        }
        if (!utf8) {
            notes.warn("Text that is not UTF-8 was read as Windows-1252, so names may be wrong", place.source());
        }
        return new InputStreamReader(in, utf8 ? StandardCharsets.UTF_8 : WINDOWS_1252);
    }

    /** The same for a file that is already in memory. A name that Windows-1252 gets wrong will match nothing. */
    static String of(byte[] bytes) {
        if (isUtf16(Arrays.copyOf(bytes, 2))) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        String text = new String(bytes, StandardCharsets.UTF_8);
        if (text.startsWith("\ufeff")) {
            return text.substring(1);
        }
        return text.indexOf('\ufffd') < 0 ? text : new String(bytes, WINDOWS_1252);
    }

    private static boolean isUtf16(byte[] start) {
        return startsWith(start, 0xff, 0xfe) || startsWith(start, 0xfe, 0xff);
    }

    private static boolean checkAndTryUtf8(Zip zip, ZipArchiveEntry entry) throws IOException {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(1 << 16);
        CharBuffer text = CharBuffer.allocate(bytes.capacity());
        CRC32 crc = new CRC32();
        boolean utf8 = true;
        long size = 0;
        try (InputStream in = zip.open(entry)) {
            byte[] chunk = new byte[bytes.capacity() / 2];
            int length;
            while (size <= entry.getSize() && (length = in.read(chunk)) > 0) {
                size += length;
                crc.update(chunk, 0, length);
                if (utf8) {
                    utf8 = !decoder.decode(bytes.put(chunk, 0, length).flip(), text.clear(), false)
                            .isError();
                    bytes.compact();
                }
            }
        }
        if (size != entry.getSize() || crc.getValue() != entry.getCrc()) {
            throw zip.damaged();
        }
        return utf8 && bytes.position() == 0;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        return IntStream.range(0, mark.length).allMatch(i -> bytes[i] == (byte) mark[i]);
    }
}
