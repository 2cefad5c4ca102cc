package org.railfabric.example;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;
import org.railfabric.protocol.LinkDirectory;
import org.railfabric.protocol.LinkSettings;

/** The file that a run writes for its device. */
final class Settings implements LinkDirectory {
    private final Properties values = new Properties();

    Settings(Path file) throws IOException {
        try (Reader in = Files.newBufferedReader(file)) {
            values.load(in);
        }
    }

    String text(String key) {
        return Objects.requireNonNull(values.getProperty(key), () -> "the file has no '" + key + "'; is it a train's?");
    }

    double number(String key) {
        return Double.parseDouble(text(key));
    }

    List<double[]> table(String key) {
        return Stream.of(text(key).split("; "))
                .map(row -> Stream.of(row.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    @Override
    public byte[] keyFor(int peer) {
        return HexFormat.of().parseHex(values.getProperty("key." + peer, text("key")));
    }

    @Override
    public LinkSettings settingsFor(int peer) {
        int[] link = Stream.of(values.getProperty("link." + peer, text("link")).split(" "))
                .mapToInt(Integer::parseInt)
                .toArray();
        return new LinkSettings(link[0], link[1], link[2], link[3], link[4], link[5], link[6], link[7]);
    }
}
