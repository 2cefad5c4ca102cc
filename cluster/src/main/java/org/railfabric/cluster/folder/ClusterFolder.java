package org.railfabric.cluster.folder;

import java.io.IOException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.file.Documents;
import org.railfabric.scenario.file.Place;
import org.railfabric.scenario.file.Section;
import org.railfabric.scenario.file.Spelling;
import org.railfabric.scenario.file.Value;

/** What {@code cluster init} writes, and every node and submitting command reads. */
public record ClusterFolder(Path path, List<NodeAddress> nodes, ClusterKeys keys) {
    private static final int VERSION = 1;
    private static final String DESCRIPTION = "cluster.yaml";
    private static final String KEYS = "keys.p12";

    /** Writes a new folder, with each node given as {@code NAME=HOST:PORT}. It never replaces keys. */
    public static ClusterFolder create(Path path, List<String> given) {
        Place place = new Place("cluster init", 0, "");
        List<NodeAddress> nodes = new ArrayList<>();
        for (String node : given) {
            String[] parts = node.split("=", 2);
            if (parts.length < 2) {
                throw place.error("'" + node + "' is not NAME=HOST:PORT, as in a=192.168.1.20:2550");
            }
            add(NodeAddress.parse(parts[0], parts[1], place), nodes, place);
        }
        if (Files.exists(path.resolve(DESCRIPTION)) || Files.exists(path.resolve(KEYS))) {
            throw place.error(path + " already holds a cluster; choose another folder, or delete that one");
        }
        Map<String, Object> addresses = new LinkedHashMap<>();
        nodes.forEach(node -> addresses.put(node.name(), node.address()));
        Map<String, Object> description = new LinkedHashMap<>(Map.of("version", VERSION));
        description.put("nodes", addresses);
        try {
            if (!Files.isDirectory(path)) {
                ClusterKeys.keepPrivate(Files.createDirectories(path));
            }
            ClusterKeys.create(path.resolve(KEYS));
            ClusterKeys.keepPrivate(Files.writeString(path.resolve(DESCRIPTION), Documents.toYaml(description)));
        } catch (IOException e) {
            throw place.error("cannot write to " + path + ": " + BadInput.reason(e));
        }
        return open(path);
    }

    public static ClusterFolder open(Path path) {
        Path file = path.resolve(DESCRIPTION);
        if (!Files.exists(file)) {
            throw new BadInput(path + " is not a cluster's folder, as it has no " + DESCRIPTION
                    + "; make one with 'cluster init'");
        }
        Value document = Documents.yaml(Documents.bytesOf(file, new Place(file.toString(), 0, "")), file.toString());
        return new ClusterFolder(
                path, Section.read(document, ClusterFolder::readNodes), ClusterKeys.load(path.resolve(KEYS)));
    }

    private static List<NodeAddress> readNodes(Section root) {
        if (root.integer("version", null, 1, Integer.MAX_VALUE) != VERSION) {
            throw root.placeOf("version").error("this build reads version " + VERSION + " only");
        }
        root.allowOnly(List.of("nodes"));
        List<NodeAddress> nodes = new ArrayList<>();
        root.section("nodes", section -> {
            section.givenKeys()
                    .forEach(name -> add(
                            NodeAddress.parse(name, section.text(name, null), section.placeOf(name)),
                            nodes,
                            section.placeOf(name)));
            return nodes;
        });
        if (nodes.isEmpty()) {
            throw root.placeOf("nodes").error("needs at least one node, as in {a: 192.168.1.20:2550}");
        }
        return List.copyOf(nodes);
    }

    private static void add(NodeAddress node, List<NodeAddress> nodes, Place place) {
        for (NodeAddress other : nodes) {
            if (other.name().equals(node.name())) {
                throw place.error("two nodes are called " + node.name());
            }
            if (other.sharesPortsWith(node)) {
                throw place.error(other + " and " + node + " would share ports; keep those on one machine "
                        + NodeAddress.PORTS + " apart");
            }
        }
        nodes.add(node);
    }

    /** A name may stand for loopback on its own machine and for something else on the others, so this looks them up. */
    public boolean isAllOnLoopback() throws UnknownHostException {
        for (NodeAddress node : nodes) {
            if (!node.resolve().isLoopbackAddress()) {
                return false;
            }
        }
        return true;
    }

    public NodeAddress node(String name) {
        List<String> names = nodes.stream().map(NodeAddress::name).toList();
        if (!names.contains(name)) {
            throw new BadInput(
                    path.resolve(DESCRIPTION) + " has no node called '" + name + "'; " + Spelling.hint(name, names));
        }
        return nodes.get(names.indexOf(name));
    }

    public int quorum() {
        return quorumOf(nodes.size());
    }

    /** More than half of the nodes: the fewest that may work on, as there cannot be two such groups. */
    public static int quorumOf(int nodes) {
        return nodes / 2 + 1;
    }
}
