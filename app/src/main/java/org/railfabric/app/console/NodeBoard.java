package org.railfabric.app.console;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.railfabric.app.format.Tree;
import org.railfabric.app.web.Metrics;
import org.railfabric.cluster.Timer;
import org.railfabric.cluster.wire.Note;
import org.railfabric.cluster.wire.Probe;
import org.railfabric.scenario.result.PlatformFigures;

/** The nodes and their load. One thread updates it, and any may read. */
final class NodeBoard {
    /** A process's time is counted in ticks of 10 ms, so a shorter look says little. */
    private static final Duration LOOK = Duration.ofSeconds(2);

    private record Standing(List<Probe> nodes, int recoveries, long lateCycles, long ipcBytes, long udpBytes) {}

    private final Map<String, Long> cpuBeforeNs = new HashMap<>();
    private final Map<String, Double> loads = new ConcurrentHashMap<>();
    private final Timer sinceLook = new Timer();
    private volatile Standing standing = new Standing(List.of(), 0, 0, 0, 0);

    void update(List<Probe> nodes, PlatformFigures figures) {
        standing =
                new Standing(nodes, figures.recoveries(), figures.lateCycles(), figures.ipcBytes(), figures.udpBytes());
        if (sinceLook.hasRun(LOOK)) {
            nodes.forEach(node -> measure(node.node().name(), node.status()));
            sinceLook.restart();
        }
    }

    private void measure(String name, Note.@Nullable Status status) {
        Long beforeNs = status == null
                ? cpuBeforeNs.remove(name)
                : cpuBeforeNs.put(name, status.usage().cpuNs());
        if (status == null || beforeNs == null) {
            loads.remove(name);
        } else {
            double share = (double) (status.usage().cpuNs() - beforeNs)
                    / (double) sinceLook.elapsedNs()
                    / status.usage().cores();
            loads.put(name, Math.max(0, Math.min(1, share)));
        }
    }

    List<Tree> rows() {
        return standing.nodes().stream().map(this::row).toList();
    }

    private Tree row(Probe node) {
        Note.Status status = node.status();
        return new Tree()
                .with("name", node.node().name())
                .with("up", status != null && status.isUp())
                .with("entities", status == null ? 0 : status.entities())
                .with("load", loads.get(node.node().name()))
                .with("heap_bytes", status == null ? null : status.usage().heapBytes());
    }

    long lateCycles() {
        return standing.lateCycles();
    }

    int recoveries() {
        return standing.recoveries();
    }

    void addTo(Metrics metrics) {
        Standing now = standing;
        String carried = "Bytes that Aeron has carried.";
        metrics.counter("recoveries", "Times that the run has gone back to a checkpoint.", now.recoveries());
        metrics.counter("late_cycles", "Cycles that ended after the next was due.", (double) now.lateCycles());
        metrics.counter("aeron_bytes", carried, (double) now.ipcBytes(), "transport", "ipc");
        metrics.counter("aeron_bytes", carried, (double) now.udpBytes(), "transport", "udp");
        now.nodes().forEach(node -> metrics.node(node.node().name(), node.status()));
    }
}
