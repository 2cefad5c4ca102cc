package org.railfabric.scenario.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.util.UnionFind;
import org.railfabric.scenario.plan.TrackPlan.Piece;
import org.railfabric.scenario.plan.TrackPlan.Quay;

/**
 * Divides a plan's edges among zones. An edge with no zone of its own goes to the nearest that has one. Where none has,
 * each zone gets about four stations.
 */
final class Zoning {
    private static final int STATIONS_PER_ZONE = 4;
    private static final int NONE = -1;

    private record Reach(double distanceM, int edge, int label) {}

    private final TrackPlan plan;
    private final Map<Integer, List<Piece>> edgesByNode = new HashMap<>();
    private final int[] systemOf;
    private final int[] zoneOf;

    /** Of the zones that the user named, which are the first ones. */
    private final List<String> names = new ArrayList<>();

    Zoning(TrackPlan plan) {
        this.plan = plan;
        List<Piece> edges = plan.edges.all();
        edges.forEach(edge -> Stream.of(edge.from(), edge.to())
                .forEach(node -> edgesByNode
                        .computeIfAbsent(node.id(), id -> new ArrayList<>())
                        .add(edge)));
        UnionFind<Integer> joined =
                new UnionFind<>(IntStream.range(0, edges.size()).boxed().collect(Collectors.toSet()));
        edges.forEach(edge -> neighboursOf(edge).forEach(other -> joined.union(edge.id(), other.id())));
        this.systemOf =
                numbered(IntStream.range(0, edges.size()).mapToObj(joined::find).toList());
        Map<String, Integer> named = new LinkedHashMap<>();
        this.zoneOf = edges.stream()
                .mapToInt(
                        edge -> edge.zone().isEmpty() ? NONE : named.computeIfAbsent(edge.zone(), name -> named.size()))
                .toArray();
        names.addAll(named.keySet());
        requireEachInOneSystem();
        spread(zoneOf);
        zoneByStations();
    }

    private void requireEachInOneSystem() {
        Map<String, Piece> firstByZone = new HashMap<>();
        for (Piece edge : plan.edges.all()) {
            Piece first = firstByZone.computeIfAbsent(edge.zone(), zone -> edge);
            if (!edge.zone().isEmpty() && systemOf[first.id()] != systemOf[edge.id()]) {
                throw edge.place()
                        .error("no track joins this edge to " + first.name() + ", so they cannot share the zone "
                                + edge.zone());
            }
        }
    }

    private void zoneByStations() {
        int[] stationOf = new int[zoneOf.length];
        Arrays.fill(stationOf, NONE);
        Map<String, Integer> stations = new HashMap<>();
        for (Quay platform : plan.platforms.all()) {
            int edge = platform.edge().id();
            if (zoneOf[edge] == NONE && stationOf[edge] == NONE) {
                stationOf[edge] =
                        stations.computeIfAbsent(systemOf[edge] + " " + platform.station(), key -> stations.size());
            }
        }
        spread(stationOf);
        for (int edge = 0; edge < zoneOf.length; edge++) {
            if (zoneOf[edge] == NONE && stationOf[edge] == NONE) {
                stationOf[edge] = stations.computeIfAbsent(String.valueOf(systemOf[edge]), key -> stations.size());
            }
        }
        int[] zoneByStation = Clusters.of(touching(stationOf, stations.size()), STATIONS_PER_ZONE);
        Arrays.setAll(
                zoneOf, edge -> zoneOf[edge] == NONE ? names.size() + zoneByStation[stationOf[edge]] : zoneOf[edge]);
    }

    /** Gives each edge without a label that of the nearest edge with one. */
    private void spread(int[] labels) {
        Queue<Reach> reaches = new PriorityQueue<>(Comparator.comparingDouble(Reach::distanceM)
                .thenComparingInt(Reach::edge)
                .thenComparingInt(Reach::label));
        IntStream.range(0, labels.length)
                .filter(edge -> labels[edge] != NONE)
                .forEach(edge -> reaches.add(new Reach(0, edge, labels[edge])));
        BitSet done = new BitSet();
        while (!reaches.isEmpty()) {
            Reach reach = reaches.remove();
            if (!done.get(reach.edge())) {
                done.set(reach.edge());
                labels[reach.edge()] = reach.label();
                neighboursOf(plan.edges.all().get(reach.edge()))
                        .forEach(other ->
                                reaches.add(new Reach(reach.distanceM() + other.lengthM(), other.id(), reach.label())));
            }
        }
    }

    private Stream<Piece> neighboursOf(Piece edge) {
        return Stream.of(edge.from(), edge.to()).flatMap(node -> requireNonNull(edgesByNode.get(node.id())).stream());
    }

    private List<SortedSet<Integer>> touching(int[] labels, int count) {
        List<SortedSet<Integer>> touching =
                Stream.<SortedSet<Integer>>generate(TreeSet::new).limit(count).toList();
        for (Piece edge : plan.edges.all()) {
            int own = labels[edge.id()];
            neighboursOf(edge)
                    .map(other -> labels[other.id()])
                    .filter(label -> own != NONE && label != own)
                    .forEach(label -> touching.get(own).add(label));
        }
        return touching;
    }

    private static int[] numbered(List<Integer> keys) {
        Map<Integer, Integer> numbers = new HashMap<>();
        return keys.stream()
                .mapToInt(key -> numbers.computeIfAbsent(key, unused -> numbers.size()))
                .toArray();
    }

    /** Makes one zone of two that the user did not name. Zones keep their order, and are numbered without gaps. */
    void merge(int one, int other) {
        int kept = Math.min(one, other);
        int gone = Math.max(one, other);
        Arrays.setAll(zoneOf, edge -> zoneOf[edge] == gone ? kept : zoneOf[edge] - (zoneOf[edge] > gone ? 1 : 0));
    }

    /** For each zone, those whose track touches its own. */
    List<SortedSet<Integer>> neighbours() {
        return touching(zoneOf, Arrays.stream(zoneOf).max().orElseThrow() + 1);
    }

    int zoneOf(int edge) {
        return zoneOf[edge];
    }

    /** The index of the connected track that an edge is part of. */
    int systemOf(int edge) {
        return systemOf[edge];
    }

    /** Empty if the user did not name it. */
    String nameOf(int zone) {
        return zone < names.size() ? names.get(zone) : "";
    }
}
