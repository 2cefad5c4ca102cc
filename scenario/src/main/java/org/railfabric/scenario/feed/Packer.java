package org.railfabric.scenario.feed;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.file.Documents;
import org.railfabric.scenario.file.Limit;
import org.railfabric.scenario.file.Place;

/** Brings a feed into one array of bytes, which can be sent to other nodes and kept with a recording. */
final class Packer {
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final Path path;
    private final Place namedAt;

    Packer(Path path, Place namedAt) {
        this.path = path;
        this.namedAt = namedAt;
    }

    byte[] pack() {
        try {
            return Files.isDirectory(path) ? packFolder() : Documents.bytesOf(path, namedAt, Limit.ZIP_BYTES);
        } catch (IOException e) {
            throw cannotRead(path, BadInput.reason(e));
        } catch (UncheckedIOException e) {
            throw cannotRead(path, BadInput.reason(Objects.requireNonNull(e.getCause())));
        }
    }

    private byte[] packFolder() throws IOException {
        Map<Table, String> tables = Table.find(filesOneFolderDeep(), new Place(path.toString(), 0, ""));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<Table, String> table : tables.entrySet()) {
                ZipEntry entry = new ZipEntry(table.getKey().file());
                entry.setTimeLocal(ENTRY_TIME);
                zip.putNextEntry(entry);
                copy(path.resolve(table.getValue()), zip, bytes);
            }
        }
        checkSize(bytes.size());
        return bytes.toByteArray();
    }

    private void copy(Path file, ZipOutputStream zip, ByteArrayOutputStream packed) {
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) > Limit.TABLE_BYTES.most()) {
                throw cannotRead(file, "it is larger than " + Limit.TABLE_BYTES);
            }
            byte[] chunk = new byte[1 << 16];
            int length;
            while ((length = in.readNBytes(chunk, 0, chunk.length)) > 0) {
                zip.write(chunk, 0, length);
                checkSize(packed.size());
            }
        } catch (IOException e) {
            throw cannotRead(file, BadInput.reason(e));
        }
    }

    private List<String> filesOneFolderDeep() throws IOException {
        List<String> files = new ArrayList<>();
        for (Path child : children(path)) {
            boolean open = Files.isDirectory(child) && Files.isReadable(child);
            for (Path file : open ? children(child) : List.of(child)) {
                files.add(path.relativize(file).toString());
            }
        }
        return files;
    }

    private static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        }
    }

    private void checkSize(long bytes) {
        if (bytes > Limit.ZIP_BYTES.most()) {
            throw cannotRead(
                    path, "as a zip it is larger than " + Limit.ZIP_BYTES + "; cut the feed down to its rail routes");
        }
    }

    private BadInput cannotRead(Path file, String reason) {
        String name = namedAt.key().isEmpty() && file.equals(path) ? "it" : file.toString();
        return namedAt.error("cannot read " + name + ": " + reason);
    }
}
