package org.railfabric.chaos.lab;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("long")
class OperationTest extends LabTest {
    /** Units hand their bodies over, and orders pass, between entities on different nodes. One zone has work for only two. */
    @ParameterizedTest
    @CsvSource({"busy-day, 3", "etcs-level-1, 2", "etcs-level-2, 3", "level-crossings, 2"})
    void anExampleGoesTheSameOnSeveralNodes(String example, int nodes) {
        List<String> run = List.of(
                "run",
                Path.of("../examples/" + example + ".yaml").toAbsolutePath().toString(),
                "--trace");

        lab.start(run, "--out", "one").succeeds();
        lab.start(run, "--out", "several", "--nodes", nodes).succeeds();

        lab.results("several").assertSameAs(lab.results("one"));
        lab.results("several").assertEveryNodeWorked(nodes);
    }
}
