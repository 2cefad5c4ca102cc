package org.railfabric.cluster.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.railfabric.cluster.node.LoneNode;
import org.railfabric.cluster.wire.RunOptions;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.reader.ScenarioReader;
import org.railfabric.scenario.result.Summary;

@Timeout(120)
class SubmissionTest {
    private static final Scenario SCENARIO =
            ScenarioReader.read(Path.of("../examples/metro-line.yaml"), List.of("duration=1min", "faults=[]"));
    private static final LoneNode NODE = new LoneNode(2);

    @AfterAll
    static void stop() {
        NODE.close();
    }

    private static Summary run(double speed, RunObserver observer) {
        return Submission.run(
                        new Submission.Order(SCENARIO, "a test", new RunOptions(false, speed, 60_000), false, null),
                        NODE,
                        observer)
                .orElseThrow();
    }

    @Test
    void everyTelegramPassesThroughAeron() {
        Summary summary = run(Double.POSITIVE_INFINITY, observation -> {});

        // Each has at least 60 bytes, and goes on two paths.
        assertThat(summary.platform().ipcBytes())
                .isGreaterThan(2 * 60 * summary.number("telegrams.sent").longValue());
        assertThat(summary.number("telegrams.accepted").longValue()).isGreaterThan(2 * 2 * 60 * 5 / 2);
        assertThat(summary.platform().cycles()).isEqualTo(60 * 5);
        assertThat(summary.platform().lateCycles()).isZero();
    }

    @Test
    void aPaceThatNoMachineCouldKeepMakesEveryCycleLateAndChangesNothing() {
        Summary hurried = run(1e9, observation -> {});

        assertThat(hurried.platform().lateCycles()).isEqualTo(60 * 5);
        assertThat(hurried.totals().digest())
                .isEqualTo(run(Double.POSITIVE_INFINITY, observation -> {})
                        .totals()
                        .digest());
    }

    @Test
    void aFailedRunLeavesTheNodeFitForTheNext() {
        String before =
                run(Double.POSITIVE_INFINITY, observation -> {}).totals().digest();

        assertThatThrownBy(() -> run(Double.POSITIVE_INFINITY, observation -> {
                    throw new IllegalStateException("disk on fire");
                }))
                .hasMessageContaining("disk on fire");

        assertThat(run(Double.POSITIVE_INFINITY, observation -> {}).totals().digest())
                .isEqualTo(before);
    }
}
