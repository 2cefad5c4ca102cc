package org.railfabric.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.railfabric.cluster.PlatformFailure;
import org.railfabric.cluster.desk.RunObserver;
import org.railfabric.cluster.desk.Submission;
import org.railfabric.cluster.node.LoneNode;
import org.railfabric.cluster.wire.RunOptions;
import org.railfabric.railway.journal.Observation;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.device.Device;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.reader.ScenarioReader;

/**
 * A node in this JVM, with the engine of {@code railfabric run} and so with its digests. It takes a second or two to
 * start, so let tests share one. Any thread may use it; runs take turns.
 */
public final class Railfabric implements AutoCloseable {
    /** Aeron cannot do without these. */
    private static final List<String> JDK_PACKAGES = List.of("jdk.internal.misc", "sun.nio.ch");

    private final LoneNode node;
    private boolean closed;

    private Railfabric(LoneNode node) {
        this.node = node;
    }

    /**
     * Starts a node.
     *
     * @throws IllegalStateException if it cannot start, or the JVM lacks an option; the message names it
     */
    public static Railfabric start() {
        List<String> missing = JDK_PACKAGES.stream()
                .filter(name -> !Object.class.getModule().isOpen(name, Railfabric.class.getModule()))
                .map(name -> "--add-opens java.base/" + name + "=ALL-UNNAMED")
                .toList();
        if (!missing.isEmpty()) {
            throw new IllegalStateException(
                    "start the JVM with " + String.join(" ", missing) + "; in Maven, these go in Surefire's argLine");
        }
        try {
            return new Railfabric(new LoneNode(Runtime.getRuntime().availableProcessors()));
        } catch (PlatformFailure e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }

    /**
     * Runs a scenario file or a GTFS feed to its end, as fast as possible. It writes no results to disk. An unsafe run is
     * a result like any other.
     *
     * @param settings each as {@code KEY=VALUE}, like {@code --set}
     * @throws IllegalArgumentException for bad input, with file, line and key
     * @throws IllegalStateException if the platform fails, or this has been closed
     */
    public synchronized Result run(Path scenario, String... settings) {
        if (closed) {
            throw new IllegalStateException("this Railfabric has been closed");
        }
        try {
            return run(ScenarioReader.read(scenario, List.of(settings)));
        } catch (BadInput e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        } catch (PlatformFailure e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }

    private Result run(Scenario scenario) {
        for (Device device : scenario.devices()) {
            if (device.isLive()) {
                throw device.place().error("a live device needs 'railfabric run'; here, give its 'recording'");
            }
        }
        List<Event> events = new ArrayList<>();
        RunObserver observer = observation -> {
            if (observation instanceof Observation.Event event) {
                events.add(new Event(event));
            }
        };
        Submission.Order order = new Submission.Order(scenario, "a library call", RunOptions.UNATTENDED, false, null);
        return new Result(Submission.run(order, node, observer).orElseThrow(), events);
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            node.close();
        }
    }
}
