package org.railfabric.chaos.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class LoneRunTest extends LabTest {
    private static final List<Object> STEADY = List.of("--out", "out", "--speed", 100, "--checkpoint-every", "200ms");

    @Test
    void twoRunsAtOnceAgreeAndLeaveNothingButTheirResults() {
        for (Launched run : List.of(lab.start("run", Lab.SCENARIO), lab.start("run", Lab.SCENARIO))) {
            assertThat(run.succeeds().err()).isEmpty();
            assertThat(Lab.leftBy(run.process().toHandle())).isEmpty();
        }

        File[] runs = folder.resolve("runs").toFile().listFiles();
        assertThat(runs).hasSize(2);
        assertThat(runs[0].list())
                .containsExactlyInAnyOrder(
                        "summary.json",
                        "events.jsonl",
                        "stops.csv",
                        "trace.csv",
                        "displays.csv",
                        "scenario.yaml",
                        "report.html");
        new Results(runs[0].toPath()).assertSameAs(new Results(runs[1].toPath()));
    }

    @Test
    void aRunIsResumedAfterASignalAfterAKillAndPastADamagedCheckpoint() throws IOException {
        Launched first = lab.start("run", Lab.SCENARIO, STEADY);
        lab.awaitCheckpoint(first, "out", 100);
        // The JVM takes this as it takes Ctrl-C, which a process started in the background would ignore.
        first.signal("TERM");
        assertThat(first.status()).isEqualTo(128 + 15);
        assertThat(first.out()).contains("interrupted", "--resume");
        assertThat(Lab.leftBy(first.process().toHandle())).isEmpty();
        int haltedS = (int) lab.results("out").number("simulated_s");
        assertThat(lab.lastCheckpointS("out")).isEqualTo(haltedS);

        Launched second = lab.start("run", "--resume", STEADY);
        lab.awaitCheckpoint(second, "out", haltedS + 200);
        second.kill();
        assertThat(folder.resolve("out/summary.json")).doesNotExist();
        List<Path> checkpoints = lab.checkpoints("out");
        Path newest = checkpoints.get(checkpoints.size() - 1);
        byte[] bytes = Files.readAllBytes(newest);
        bytes[bytes.length / 2] ^= 1;
        Files.write(newest, bytes);

        Launched third =
                lab.start("run", Lab.SCENARIO, "--resume", "--out", "out").succeeds();

        assertThat(third.err())
                .contains(newest.getFileName() + ", as it is damaged")
                .doesNotContain("starts again");
        lab.results("out").assertSameAs(lab.reference());
        assertThat(folder.resolve("out/checkpoints")).doesNotExist();
    }

    @Test
    void aPacedRunIsNeverAheadOfTheWallClock() {
        lab.start("run", Lab.SCENARIO, "--set", "duration=10min", "--out", "out", "--speed", 150)
                .succeeds();

        assertThat(lab.results("out").number("platform.wall_s")).isGreaterThanOrEqualTo(600 / 150);
    }
}
