package org.railfabric.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeadwayCommandTest {
    @TempDir
    Path folder;

    @Test
    void namesThePlaceThatDecidesEachSystemsHeadway() throws IOException {
        // Pulling out of Cliff takes longest, as the track beyond it is limited to 20 km/h.
        Path scenario = Files.writeString(folder.resolve("line.yaml"), """
                version: 1
                network:
                  lines:
                    - name: Blue
                      stations: [{name: A, at: 0m}, {name: B, at: 1km}, {name: Cliff, at: 2km}, {name: D, at: 3km}, {name: E, at: 4km}]
                      limits: [{from: 2000m, speed: 20km/h}, {from: 2130m, speed: 80km/h}]
                service: {turnback: false}
                """);

        Cli run = Cli.run("headway", scenario, "--out", folder.resolve("out"));

        assertThat(run.status()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .containsPattern("Moving block +\\d+ s, \\d+ trains an hour; decided by the stop at Cliff");
        JsonNode line =
                Cli.json(Files.readString(folder.resolve("out/headway.json"))).at("/lines/0");
        assertThat(line.at("/moving_block/headway_s").asInt())
                .isLessThan(line.at("/fixed_block/headway_s").asInt());
        assertThat(Cli.run("headway", scenario, "--out", folder.resolve("out")).err())
                .contains("--force");
    }

    @Test
    void aLineThatDoesNotExistIsBadInput() {
        Cli run = Cli.run("headway", Cli.EXAMPLE, "--line", "Blu", "--out", folder);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("did you mean 'Blue'");
    }
}
