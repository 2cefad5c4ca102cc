package org.railfabric.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.Observation;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.ScenarioReader;
import org.railfabric.scenario.result.Summary;

class NodeTest {
    private static final Scenario SCENARIO =
            ScenarioReader.read(Path.of("../examples/metro-line.yaml"), List.of("duration=1min", "faults=[]"));
    private static final Node NODE = Node.start(2);

    @AfterAll
    static void stop() {
        NODE.close();
    }

    @Test
    void everyTelegramPassesThroughAeron() {
        Summary summary = NODE.run(SCENARIO, false, observation -> {});

        // Each has at least 60 bytes, and goes on two paths.
        assertThat(summary.platform().ipcBytes())
                .isGreaterThan(2 * 60 * summary.number("telegrams.sent").longValue());
        assertThat(summary.number("telegrams.accepted").longValue()).isGreaterThan(2 * 2 * 60 * 5 / 2);
        assertThat(summary.platform().cycles()).isEqualTo(60 * 5);
    }

    @Test
    void anObserverCanEndARunEarlyAndKeepItsResults() {
        Summary summary = NODE.run(SCENARIO, false, new RunObserver() {
            @Override
            public void observe(Observation observation) {}

            @Override
            public boolean reached(long simulatedUs) {
                return simulatedUs < 10 * Time.SECOND_US;
            }
        });

        assertThat(summary.isInterrupted()).isTrue();
        assertThat(summary.simulatedUs()).isEqualTo(10 * Time.SECOND_US);
        assertThat(summary.number("trains.entered")).isEqualTo(2L);
    }

    @Test
    void aFailedRunNamesItsCauseAndLeavesTheNodeFitForTheNext() {
        String before = NODE.run(SCENARIO, false, observation -> {}).totals().digest();

        assertThatThrownBy(() -> NODE.run(SCENARIO, false, observation -> {
                    throw new IllegalStateException("disk on fire");
                }))
                .isInstanceOf(PlatformFailure.class)
                .hasMessageContaining("disk on fire");

        assertThat(NODE.run(SCENARIO, false, observation -> {}).totals().digest())
                .isEqualTo(before);
    }
}
