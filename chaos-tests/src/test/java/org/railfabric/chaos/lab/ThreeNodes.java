package org.railfabric.chaos.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A cluster of the nodes a, b and c. */
final class ThreeNodes {
    static final List<String> NAMES = List.of("a", "b", "c");
    static final String FOLDER = "cluster";

    private final Lab lab;
    private final Function<String, List<String>> wrapperOf;
    private final Map<String, Launched> nodes = new HashMap<>();

    /** @param wrapperOf what each node, and the desk, is started under */
    ThreeNodes(Lab lab, List<String> addresses, Function<String, List<String>> wrapperOf) {
        this.lab = lab;
        this.wrapperOf = wrapperOf;
        lab.start(
                        "cluster",
                        "init",
                        FOLDER,
                        IntStream.range(0, 3)
                                .mapToObj(i -> NAMES.get(i) + "=" + addresses.get(i))
                                .toList())
                .succeeds();
    }

    static ThreeNodes onLoopback(Lab lab) {
        List<String> addresses = Stream.of("localhost", "127.0.0.1", "localhost")
                .map(host -> host + ":" + Lab.freePorts())
                .toList();
        return new ThreeNodes(lab, addresses, name -> List.of());
    }

    ThreeNodes startAll() {
        NAMES.forEach(this::start);
        NAMES.forEach(
                name -> lab.await(name + " to see all", () -> node(name).err().contains("sees a, b, c")));
        return this;
    }

    Launched start(String name) {
        nodes.put(name, as(name, "node", FOLDER, name, "--threads", 1));
        return node(name);
    }

    Launched node(String name) {
        return nodes.get(name);
    }

    Launched run(String out, Object... options) {
        return as("desk", "run", Lab.SCENARIO, "--cluster", FOLDER, "--out", out, List.of(options));
    }

    Launched as(String who, Object... arguments) {
        return lab.startUnder(wrapperOf.apply(who), Lab.CLASS_PATH, arguments);
    }

    /** The node that leads the current epoch, which is the singleton's. */
    String lead() {
        return NAMES.stream()
                .filter(name -> node(name).process().isAlive())
                .filter(name -> node(name)
                        .err()
                        .lines()
                        .filter(line -> line.contains(" runs "))
                        .reduce("", (first, second) -> second)
                        .contains("with " + name))
                .findFirst()
                .orElseThrow();
    }

    void awaitTakenIn(Launched run, String name) {
        lab.await(name + " to be taken in", () -> {
            assertThat(run.process().isAlive())
                    .as("the run is still going, with these words:%n%s", lab.everythingSaid())
                    .isTrue();
            return run.err().lines().anyMatch(line -> line.matches(".*taking in (.*, )?" + name + "\\b.*"));
        });
    }
}
