package org.railfabric.chaos.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.railfabric.cluster.Threads;

@Tag("benchmark")
class RealTimeTest extends LabTest {
    @Test
    void threeNodesKeepRealTimeForTenMinutesAndThenRest() {
        ThreeNodes cluster = ThreeNodes.onLoopback(lab).startAll();

        cluster.run("out", "--set", "duration=10min", "--clock", "real").succeeds();

        Results results = lab.results("out");
        assertThat(results.number("platform.wall_s")).isBetween(600.0, 605.0);
        assertThat(results.number("platform.late_cycles") / results.number("platform.cycles"))
                .isLessThan(0.001);

        Duration before = cpuOf(cluster.node("a"));
        Threads.pause(Duration.ofMinutes(1));
        assertThat(cpuOf(cluster.node("a")).minus(before))
                .isLessThan(Duration.ofMinutes(1).dividedBy(20));
    }

    private static Duration cpuOf(Launched node) {
        return node.process().info().totalCpuDuration().orElseThrow();
    }
}
