package org.railfabric.cluster.desk;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.railfabric.cluster.Timer;
import org.railfabric.cluster.folder.ClusterFolder;
import org.railfabric.cluster.folder.NodeAddress;

/** Nodes that are in the cluster but have spoilt an epoch. A run does without them for a while, if it can. */
final class Suspects {
    private static final Duration SENTENCE = Duration.ofMinutes(1);

    private final int quorum;

    /** The latest last. */
    private final Map<String, Timer> suspects = new LinkedHashMap<>();

    private List<NodeAddress> proven = List.of();

    Suspects(int nodes) {
        this.quorum = ClusterFolder.quorumOf(nodes);
    }

    /** These have just worked together. */
    void cleared(List<NodeAddress> nodes) {
        proven = nodes;
    }

    /** Two nodes that cannot reach each other each name the other, so a newcomer is suspected before the one named. */
    void add(String named, List<NodeAddress> nodes) {
        List<String> newcomers = nodes.stream()
                .filter(node -> !proven.contains(node))
                .map(NodeAddress::name)
                .toList();
        if (!named.isEmpty()) {
            String suspect = newcomers.isEmpty() || newcomers.contains(named) ? named : newcomers.get(0);
            suspects.remove(suspect);
            suspects.put(suspect, new Timer());
        }
    }

    /** The names of these nodes, less as many suspects as a majority can spare, the latest first. */
    List<String> without(List<NodeAddress> nodes) {
        suspects.values().removeIf(since -> since.hasRun(SENTENCE));
        List<String> names = nodes.stream().map(NodeAddress::name).collect(Collectors.toCollection(ArrayList::new));
        List<String> latestLast = List.copyOf(suspects.keySet());
        for (int i = latestLast.size() - 1; i >= 0 && names.size() > quorum; i--) {
            names.remove(latestLast.get(i));
        }
        return names;
    }
}
