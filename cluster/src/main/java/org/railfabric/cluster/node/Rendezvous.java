package org.railfabric.cluster.node;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.railfabric.cluster.PlatformFailure;
import org.railfabric.cluster.folder.ClusterFolder;
import org.railfabric.cluster.folder.NodeAddress;
import org.railfabric.cluster.wire.Probe;

/**
 * Finds a node its cluster. It joins any node that is in one. It founds one only if it is the first of a majority that
 * all have none, so a node that restarts while cut off cannot found a second.
 */
final class Rendezvous {
    private final ClusterFolder folder;
    private final NodeAddress self;
    private final Consumer<String> log;
    private boolean everAsked;
    private List<NodeAddress> lastCompany = List.of();

    Rendezvous(ClusterFolder folder, NodeAddress self, Consumer<String> log) {
        this.folder = folder;
        this.self = self;
        this.log = log;
    }

    /** Whether a majority works on without this node, whatever it believes itself. */
    boolean isDisowned() {
        long without = askOthers().stream()
                .map(Probe::status)
                .filter(status ->
                        status != null && status.isUp() && !status.sees().contains(self.name()))
                .count();
        return without >= folder.quorum();
    }

    private List<Probe> askOthers() {
        return Probe.all(
                folder.nodes().stream().filter(node -> !node.equals(self)).toList(), folder.keys());
    }

    /** Asks the others once, and acts on what they say. */
    void attempt(Engine engine) throws IOException {
        List<Probe> others = askOthers();
        List<Probe> answering =
                others.stream().filter(probe -> probe.status() != null).toList();
        List<Probe> strangers = others.stream().filter(Probe::mismatch).toList();
        // Of two that differ, the one that came last gives way.
        if (!everAsked && answering.isEmpty() && !strangers.isEmpty()) {
            throw new PlatformFailure(
                    self.name() + " is refused: " + strangers.get(0).describe(), null);
        }
        everAsked = true;

        Optional<Probe> member = answering.stream()
                .filter(probe -> requireNonNull(probe.status()).joined())
                .max(Comparator.comparingInt(
                        probe -> requireNonNull(probe.status()).sees().size()));
        List<NodeAddress> company = folder.nodes().stream()
                .filter(node -> node.equals(self)
                        || answering.stream().anyMatch(probe -> probe.node().equals(node)))
                .toList();
        // Seen twice, as a node that has just come up may be about to found it; with all in sight there is none such.
        boolean settled =
                company.equals(lastCompany) || company.size() == folder.nodes().size();
        lastCompany = company;
        if (member.isPresent()) {
            engine.join(member.get().node().clusterEndpoint());
        } else if (company.size() < folder.quorum()) {
            log.accept("waits for a majority: "
                    + others.stream()
                            .filter(probe -> probe.status() == null)
                            .map(Probe::describe)
                            .collect(Collectors.joining("; ")));
        } else if (settled && company.get(0).equals(self)) {
            engine.joinItself();
        }
    }
}
