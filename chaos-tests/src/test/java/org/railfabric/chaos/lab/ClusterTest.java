package org.railfabric.chaos.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClusterTest extends LabTest {
    @Test
    void aClusterServesRunAfterRunAndOutlivesItsSingleton() throws IOException {
        ThreeNodes cluster = ThreeNodes.onLoopback(lab).startAll();
        for (String file : List.of("keys.p12", "cluster.yaml")) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(
                            folder.resolve("cluster").resolve(file))))
                    .isEqualTo("rw-------");
        }

        cluster.run("healthy").succeeds();
        lab.results("healthy").assertSameAs(lab.reference());
        lab.results("healthy").assertEveryNodeWorked(3);

        Launched run = cluster.run("killed", "--speed", 30);
        lab.awaitCheckpoint(run, "killed", 1);
        Launched status = lab.start("cluster", "status", "cluster");
        Launched second = cluster.run("second");
        assertThat(status.succeeds().out())
                .containsPattern("b \\(127.0.0.1:\\d+\\) +up, [1-9]\\d* entities")
                .contains("Running metro-line");
        assertThat(second.status()).isEqualTo(3);
        assertThat(second.err()).contains("busy with metro-line");
        assertThat(folder.resolve("second")).isEmptyDirectory();

        String lead = cluster.lead();
        cluster.node(lead).kill();

        run.succeeds();
        lab.results("killed").assertSameAs(lab.reference());
        lab.results("killed").assertEveryNodeWorked(2);
        assertThat(lab.results("killed").number("platform.recoveries")).isPositive();
        assertThat(Lab.leftBy(cluster.node(lead).process().toHandle())).isEmpty();
        Launched after = lab.start("cluster", "status", "cluster");
        assertThat(after.status()).isEqualTo(3);
        assertThat(after.out()).containsPattern(lead + " .* down").contains("No run");
    }
}
