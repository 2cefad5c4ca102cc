package org.railfabric.chaos.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railfabric.cluster.Threads;

@Tag("long")
class LosingNodesTest extends LabTest {
    private final long seed = System.nanoTime();
    private final Random random = new Random(seed);

    @Test
    void crashesOnTheRailwayGoTheSameWayOnThreeNodes() {
        String scenario = Path.of("../examples/bad-day.yaml").toAbsolutePath().toString();

        lab.start("run", scenario, "--trace", "--out", "one").succeeds();
        lab.start("run", scenario, "--trace", "--out", "three", "--nodes", 3).succeeds();

        lab.results("three").assertSameAs(lab.results("one"));
    }

    /** Paced, each node saves its islands after different cycles; and the survivors share them out anew. */
    @ParameterizedTest
    @ValueSource(strings = {"--speed=60", "--clock=virtual"})
    void islandsThatRunApartGoTheSameWayWhenANodeIsKilled(String pace) throws IOException {
        Files.writeString(folder.resolve("islands.yaml"), """
                version: 1
                duration: 25min
                network: {generate: {lines: 30, stations: 3, spacing: 400m}}
                service: {headway: 90s, dwell: 15s, turnback: false}
                radio: {loss: 0.3}
                """);
        lab.start("run", "islands.yaml", "--trace", "--out", "one").succeeds();
        Launched run = lab.start(
                "run", "islands.yaml", "--trace", "--out", "three", "--nodes", 3, pace, "--checkpoint-every", "300ms");
        lab.awaitCheckpoint(run, "three", 1);

        run.process().children().findFirst().orElseThrow().destroyForcibly();

        run.succeeds();
        lab.results("three").assertSameAs(lab.results("one"));
        assertThat(lab.results("three").number("platform.recoveries")).isPositive();
        assertThat(lab.results("three").number("platform.aeron_bytes.udp"))
                .as("only marks cross")
                .isLessThan(lab.results("three").number("platform.aeron_bytes.ipc") / 100);
    }

    private void pauseAtRandom() {
        Threads.pause(Duration.ofMillis(random.nextInt(3000)));
    }

    private void assertRecovered(Launched run, String out) {
        run.succeeds();
        lab.results(out).assertSameAs(lab.reference());
        assertThat(lab.results(out).number("platform.recoveries"))
                .as("with pauses from seed %d", seed)
                .isPositive();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void localNodesGiveTheSameFilesAndLeaveNothingBehind(int nodes) {
        Launched run = lab.start("run", Lab.SCENARIO, "--nodes", nodes, "--out", "out", "--speed", 100);
        lab.awaitCheckpoint(run, "out", 1);
        List<ProcessHandle> children = run.process().children().toList();
        Path keys = keysOf(children.get(0));

        run.succeeds();

        lab.results("out").assertSameAs(lab.reference());
        assertThat(lab.results("out").number("platform.nodes")).isEqualTo(nodes);
        if (nodes > 1) {
            lab.results("out").assertEveryNodeWorked(nodes);
        }
        assertThat(children)
                .hasSize(nodes)
                .allMatch(child -> !child.isAlive() && Lab.leftBy(child).isEmpty());
        assertThat(keys).doesNotExist();
    }

    private static Path keysOf(ProcessHandle child) {
        String command = Lab.read(Path.of("/proc", String.valueOf(child.pid()), "cmdline"));
        return Path.of(Stream.of(command.split("\0"))
                .filter(word -> word.contains("railfabric-cluster-"))
                .reduce((first, last) -> last)
                .orElseThrow());
    }

    @Test
    void eachNodeIsKilledInTurnAndRejoins() {
        ThreeNodes cluster = ThreeNodes.onLoopback(lab).startAll();
        Launched run = cluster.run("out", "--speed", 10);
        lab.awaitCheckpoint(run, "out", 1);

        for (String name : ThreeNodes.NAMES) {
            pauseAtRandom();
            cluster.node(name).kill();
            lab.awaitCheckpoint(run, "out", lab.lastCheckpointS("out") + 40);
            cluster.start(name);
            cluster.awaitTakenIn(run, name);
        }

        assertRecovered(run, "out");
        lab.results("out").assertEveryNodeWorked(3);
        assertThat(lab.results("out").number("platform.longest_stall_s")).isLessThan(LONGEST_STALL_S);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFrozenNodeIsLeftBehindAndComesBackWhenItWakes(boolean singleton) {
        ThreeNodes cluster = ThreeNodes.onLoopback(lab).startAll();
        Launched run = cluster.run("out", "--speed", 20);
        lab.awaitCheckpoint(run, "out", 1);
        String lead = cluster.lead();
        String frozen = ThreeNodes.NAMES.stream()
                .filter(name -> name.equals(lead) == singleton)
                .findFirst()
                .orElseThrow();

        pauseAtRandom();
        cluster.node(frozen).signal("STOP");
        lab.awaitCheckpoint(run, "out", lab.lastCheckpointS("out") + 250);
        cluster.node(frozen).signal("CONT");
        cluster.awaitTakenIn(run, frozen);

        assertRecovered(run, "out");
        lab.results("out").assertEveryNodeWorked(3);
        assertThat(lab.results("out").number("platform.longest_stall_s")).isLessThan(LONGEST_STALL_S);
    }

    @Test
    void aNodeIsKilledDuringACheckpointAndAnotherDuringTheRecovery() {
        ThreeNodes cluster = ThreeNodes.onLoopback(lab).startAll();
        // With one after every cycle, nearly all of the time is spent in them.
        Launched run = cluster.run("out", "--checkpoint-every", "0s");
        lab.awaitCheckpoint(run, "out", 60);
        String lead = cluster.lead();
        List<String> victims = List.of(lead, lead.equals("c") ? "b" : "c");

        cluster.node(victims.get(0)).kill();
        lab.await("the recovery", () -> run.err().contains("going back"));
        cluster.node(victims.get(1)).kill();
        victims.forEach(cluster::start);

        assertRecovered(run, "out");
    }

    @Test
    void aFeedGivesTheSameFilesOnThreeNodesThoughOneIsKilled() {
        List<String> scenario = List.of(
                Path.of("../examples/river-metro.yaml").toAbsolutePath().toString(),
                "--trace",
                "--set",
                "duration=25min");
        lab.start("run", scenario, "--out", "alone").succeeds();
        Launched run = lab.start("run", scenario, "--nodes", 3, "--out", "out", "--speed", 100);
        lab.awaitCheckpoint(run, "out", 300);

        run.process().children().findFirst().orElseThrow().destroyForcibly();

        run.succeeds();
        lab.results("out").assertSameAs(lab.results("alone"));
        assertThat(lab.results("out").number("platform.recoveries")).isPositive();
    }

    @Test
    void everythingIsKilledAndTheRunIsResumedOnOtherNodes() {
        Launched run = lab.start("run", Lab.SCENARIO, "--nodes", 3, "--out", "out", "--speed", 50);
        lab.awaitCheckpoint(run, "out", 300);
        pauseAtRandom();
        List<ProcessHandle> children = run.process().children().toList();
        Path keys = keysOf(children.get(0));

        children.get(0).destroyForcibly();
        run.kill();

        lab.await(
                "the orphans to clean up",
                () -> !Files.exists(keys)
                        && children.stream()
                                .allMatch(child -> child.info().command().isEmpty()));
        assertThat(lab.start("run", "--resume", "--out", "out", "--nodes", 2)
                        .succeeds()
                        .err())
                .isEmpty();
        lab.results("out").assertSameAs(lab.reference());
    }

    @Test
    void aRunThatLosesItsMajorityEndsAndIsResumedLater() {
        ThreeNodes cluster = ThreeNodes.onLoopback(lab).startAll();
        Launched run = cluster.run("out", "--speed", 50);
        lab.awaitCheckpoint(run, "out", 100);

        Stream.of("a", "b").forEach(name -> cluster.node(name).kill());

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("more than half of the nodes", "--resume");
        cluster.start("b");
        cluster.run("out", "--resume", "--allow-missing").succeeds();
        lab.results("out").assertSameAs(lab.reference());
    }
}
