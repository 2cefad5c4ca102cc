package org.railfabric.chaos.lab;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("long")
class OperationTest extends LabTest {
    /** Units hand their bodies over, and orders pass, between entities on different nodes. */
    @ParameterizedTest
    @ValueSource(strings = {"busy-day", "etcs-level-1", "etcs-level-2", "level-crossings"})
    void anExampleGoesTheSameOnThreeNodes(String example) {
        List<String> run = List.of(
                "run",
                Path.of("../examples/" + example + ".yaml").toAbsolutePath().toString(),
                "--trace");

        lab.start(run, "--out", "one").succeeds();
        lab.start(run, "--out", "three", "--nodes", 3).succeeds();

        lab.results("three").assertSameAs(lab.results("one"));
        lab.results("three").assertEveryNodeWorked(3);
    }
}
