package org.railfabric.scenario;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.railfabric.scenario.reader.ScenarioReader;

/** Reads scenarios from text. */
final class Scenarios {
    static final Path PROJECT = Path.of("..");

    static final String TWO_STOPS = """
            version: 1
            network:
              lines:
                - name: Blue
                  stations:
                    - {name: Harbour, at: 0m}
                    - {name: Market, at: 1.2km}
            """;

    private Scenarios() {}

    static Scenario read(Path folder, String yaml, String... settings) throws IOException {
        return ScenarioReader.read(Files.writeString(folder.resolve("s.yaml"), yaml), List.of(settings));
    }

    static String asRun(Scenario scenario) {
        return new String(scenario.files().get(Scenario.FILE), StandardCharsets.UTF_8);
    }
}
