package org.railfabric.scenario.feed;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.file.Limit;
import org.railfabric.scenario.file.Place;

/**
 * A zip in memory, read by its directory. The JDK can do that only for a file; its stream reader unpacks every entry
 * that it passes, refuses some sound zips, and takes one that was cut short for a whole one.
 */
final class Zip {
    private final Place place;
    private final ZipFile file;
    private final int length;

    Zip(byte[] bytes, Place place) {
        this.place = place;
        this.length = bytes.length;
        Limit.ZIP_ENTRIES.require(
                entriesAtMost(bytes), place, "this zip holds more than %s; a feed has a dozen or two");
        try {
            this.file = ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                    .get();
        } catch (IOException | IllegalArgumentException e) {
            throw startsLikeOne(bytes)
                    ? damaged()
                    : place.error("this is not a zip; a GTFS feed is a zip or a folder of .txt tables");
        }
    }

    static boolean startsLikeOne(byte[] bytes) {
        return ZipArchiveInputStream.matches(bytes, bytes.length);
    }

    /** By their signatures, as the library would first make an object of each, whatever count the zip claims. */
    private static int entriesAtMost(byte[] bytes) {
        int count = 0;
        for (int i = 0; i + 3 < bytes.length; i++) {
            if (bytes[i] == 'P' && bytes[i + 1] == 'K' && bytes[i + 2] == 1 && bytes[i + 3] == 2) {
                count++;
            }
        }
        return count;
    }

    long packedBytes(ZipArchiveEntry entry) {
        return Math.min(entry.getCompressedSize(), length);
    }

    List<ZipArchiveEntry> entries() {
        return Collections.list(file.getEntries());
    }

    InputStream open(ZipArchiveEntry entry) throws IOException {
        boolean usual = entry.getMethod() == ZipArchiveEntry.STORED || entry.getMethod() == ZipArchiveEntry.DEFLATED;
        if (!usual || !file.canReadEntryData(entry)) {
            throw place.error(
                    entry.getName() + " has a password or an unusual compression; unpack the zip and name the folder");
        }
        return file.getInputStream(entry);
    }

    BadInput damaged() {
        return place.error("this zip is damaged or cut short; download or pack it again");
    }
}
