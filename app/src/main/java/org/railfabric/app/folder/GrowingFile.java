package org.railfabric.app.folder;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A file that is only ever added to, as text or as bytes, and that can be taken up again at a length that a checkpoint noted. */
final class GrowingFile implements Closeable {
    private final FileChannel channel;
    private final OutputStream stream;
    private final Writer writer;

    GrowingFile(Path path, long keepBytes) throws IOException {
        Files.createDirectories(requireNonNull(path.toAbsolutePath().getParent()));
        this.channel = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        channel.truncate(keepBytes).position(keepBytes);
        this.stream = new BufferedOutputStream(Channels.newOutputStream(channel));
        this.writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    }

    OutputStream stream() {
        return stream;
    }

    Writer writer() {
        return writer;
    }

    /** Puts all that was written on the disk, and returns the length. */
    long sync() throws IOException {
        writer.flush();
        channel.force(false);
        return channel.size();
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            writer.flush();
        }
    }
}
