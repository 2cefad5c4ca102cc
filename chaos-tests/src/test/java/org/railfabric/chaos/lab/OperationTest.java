package org.railfabric.chaos.lab;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("long")
class OperationTest extends LabTest {
    /** Units hand their bodies over, and orders pass, between entities on different nodes. */
    @Test
    void aDayOfIncidentsAndOrdersGoesTheSameOnThreeNodes() {
        List<String> run = List.of(
                "run", Path.of("../examples/busy-day.yaml").toAbsolutePath().toString(), "--trace");

        lab.start(run, "--out", "one").succeeds();
        lab.start(run, "--out", "three", "--nodes", 3).succeeds();

        lab.results("three").assertSameAs(lab.results("one"));
        lab.results("three").assertEveryNodeWorked(3);
    }
}
