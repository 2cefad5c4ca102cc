package org.railfabric.scenario.feed;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.file.Place;

/**
 * A zip in memory, read by its directory. The JDK can do that only for a file; its stream reader unpacks every entry
 * that it passes, refuses some sound zips, and takes one that was cut short for a whole one.
 */
final class Zip {
    private static final int LOCAL_HEADER = 0x04034b50;
    private static final int DIRECTORY_ENTRY = 0x02014b50;
    private static final int END = 0x06054b50;
    private static final int END_64_LOCATOR = 0x07064b50;
    private static final int END_BYTES = 22;
    private static final int LOCATOR_BYTES = 20;
    private static final long SEE_EXTRA_FIELD = 0xffffffffL;
    private static final int STORED = 0;
    private static final int DEFLATED = 8;

    private final byte[] bytes;
    private final ByteBuffer fields;
    private final Place place;

    record Entry(String name, boolean encrypted, int method, long crc, long size, int start, int packedSize) {}

    Zip(byte[] bytes, Place place) {
        this.bytes = bytes;
        this.fields = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        this.place = place;
    }

    static boolean startsLikeOne(byte[] bytes) {
        int first = bytes.length < 4
                ? 0
                : ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt();
        return first == LOCAL_HEADER || first == END;
    }

    List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        try {
            int end = end();
            boolean zip64 = end >= LOCATOR_BYTES && fields.getInt(end - LOCATOR_BYTES) == END_64_LOCATOR;
            int end64 = zip64 ? Math.toIntExact(fields.getLong(end - 12)) : 0;
            long count = zip64 ? fields.getLong(end64 + 32) : twoBytes(end + 10);
            int at = Math.toIntExact(zip64 ? fields.getLong(end64 + 48) : fourBytes(end + 16));
            while (entries.size() < count) {
                entries.add(entryAt(at));
                at += 46 + twoBytes(at + 28) + twoBytes(at + 30) + twoBytes(at + 32);
            }
        } catch (IndexOutOfBoundsException | ArithmeticException e) {
            throw damaged();
        }
        return entries;
    }

    InputStream open(Entry entry) {
        if (entry.encrypted() || (entry.method() != STORED && entry.method() != DEFLATED)) {
            throw place.error(
                    entry.name() + " has a password or an unusual compression; unpack the zip and name the folder");
        }
        InputStream packed = new ByteArrayInputStream(bytes, entry.start(), entry.packedSize());
        if (entry.method() == STORED) {
            return packed;
        }
        return new InflaterInputStream(packed, new Inflater(true), 1 << 16) {
            @Override
            public void close() {
                inf.end();
            }
        };
    }

    BadInput damaged() {
        return place.error("this zip is damaged or cut short; download or pack it again");
    }

    /** A comment of up to 65,535 bytes may follow the end record. */
    private int end() {
        int last = bytes.length - END_BYTES;
        for (int at = last; at >= Math.max(0, last - 0xffff); at--) {
            if (fields.getInt(at) == END) {
                return at;
            }
        }
        throw startsLikeOne(bytes)
                ? damaged()
                : place.error("this is not a zip; a GTFS feed is a zip or a folder of .txt tables");
    }

    private Entry entryAt(int at) {
        long[] sizesAndOffset = {fourBytes(at + 24), fourBytes(at + 20), fourBytes(at + 42)};
        int extra = at + 46 + twoBytes(at + 28);
        widen(sizesAndOffset, extra, extra + twoBytes(at + 30));
        int header = Math.toIntExact(sizesAndOffset[2]);
        if (fields.getInt(at) != DIRECTORY_ENTRY || fields.getInt(header) != LOCAL_HEADER) {
            throw damaged();
        }
        int start = header + 30 + twoBytes(header + 26) + twoBytes(header + 28);
        int packedSize = Math.toIntExact(sizesAndOffset[1]);
        Objects.checkFromIndexSize(start, packedSize, bytes.length);
        String name = new String(bytes, at + 46, twoBytes(at + 28), StandardCharsets.UTF_8);
        boolean encrypted = (twoBytes(at + 8) & 1) != 0;
        return new Entry(name, encrypted, twoBytes(at + 10), fourBytes(at + 16), sizesAndOffset[0], start, packedSize);
    }

    /** Zip64 moves the numbers that may not fit four bytes to the extra field with id 1. */
    private void widen(long[] numbers, int from, int to) {
        for (int field = from; field + 4 <= to; field += 4 + twoBytes(field + 2)) {
            int next = field + 4;
            for (int i = 0; i < numbers.length; i++) {
                if (twoBytes(field) == 1 && numbers[i] == SEE_EXTRA_FIELD) {
                    numbers[i] = fields.getLong(next);
                    next += Long.BYTES;
                }
            }
        }
    }

    private int twoBytes(int at) {
        return Short.toUnsignedInt(fields.getShort(at));
    }

    private long fourBytes(int at) {
        return Integer.toUnsignedLong(fields.getInt(at));
    }
}
