package org.railfabric.app;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A text file that is only ever added to, and that can be taken up again at a length that a checkpoint noted. */
final class GrowingFile implements Closeable {
    private final FileChannel channel;
    private final Writer writer;

    GrowingFile(Path path, long keepBytes) throws IOException {
        this.channel = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        channel.truncate(keepBytes).position(keepBytes);
        this.writer =
                new BufferedWriter(new OutputStreamWriter(Channels.newOutputStream(channel), StandardCharsets.UTF_8));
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
