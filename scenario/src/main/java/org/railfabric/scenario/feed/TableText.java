package org.railfabric.scenario.feed;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.railfabric.scenario.file.Encoding;
import org.railfabric.scenario.file.Limit;
import org.railfabric.scenario.file.Place;

/** Goes through a table's bytes before any row is kept, so that damage and excess are reported as such. */
final class TableText {
    /** A smaller table does no harm, however well it packs. */
    private static final long HARMLESS_BYTES = 8 << 20;

    private TableText() {}

    static Encoding inspect(Zip zip, ZipArchiveEntry entry, Limit lines, Place place) throws IOException {
        String remedy = "; cut the feed down to its rail routes";
        Limit.TABLE_BYTES.require(entry.getSize(), place, "this table unpacks to more than %s" + remedy);
        if (entry.getSize() > HARMLESS_BYTES) {
            Limit.PACKING.require(
                    entry.getSize() / Math.max(1, zip.packedBytes(entry)),
                    place,
                    "this table is more than %s its size in a zip, which no timetable is; look for repeated text");
        }
        Encoding encoding = new Encoding();
        CRC32 crc = new CRC32();
        long size = 0;
        try (InputStream in = zip.open(entry)) {
            byte[] chunk = new byte[Encoding.CHUNK_BYTES];
            String tooLong = "this table has more than %s" + remedy;
            int length;
            while (size <= entry.getSize() && (length = in.read(chunk)) > 0) {
                size += length;
                crc.update(chunk, 0, length);
                encoding.take(chunk, 0, length);
                lines.require(encoding.lines(), place, tooLong);
            }
        }
        if (size != entry.getSize() || crc.getValue() != entry.getCrc()) {
            throw zip.damaged();
        }
        return encoding;
    }
}
