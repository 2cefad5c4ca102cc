package org.railfabric.cluster.cycle;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.railfabric.scenario.Islands;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Scenario;

/** Divides a run's entities among nodes: neighbours together, and about the same work for each. */
public final class Shares {
    /** If no island has more than this share of a node's work, whole islands balance well enough, and no frame has to cross. */
    private static final double SMALL_ISLAND = 0.3;

    private static final int TRAIN_WORK = 8;
    private static final int ZONE_WORK = 12;

    private Shares() {}

    /** A node's index, by entity address. It depends on nothing else, so every node and the command agree on it. */
    public static int[] among(int nodes, Scenario scenario) {
        int[] islandOf = Islands.of(scenario.network());
        LongSummaryStatistics islands = scenario.roster().all().stream()
                .collect(Collectors.groupingBy(
                        member -> islandOf[member.address()], Collectors.summingLong(Shares::workOf)))
                .values()
                .stream()
                .mapToLong(Long::longValue)
                .summaryStatistics();
        boolean wholeIslands = (double) islands.getMax() <= SMALL_ISLAND * (double) islands.getSum() / nodes;
        ToIntFunction<Roster.Member> groupOf =
                wholeIslands ? member -> islandOf[member.address()] : Shares::neighboursOf;
        SortedMap<Integer, Long> workByGroup = new TreeMap<>();
        scenario.roster()
                .all()
                .forEach(member -> workByGroup.merge(groupOf.applyAsInt(member), workOf(member), Long::sum));

        // Groups follow each other along the lines, so each node gets one unbroken run of them.
        Map<Integer, Integer> nodeByGroup = new HashMap<>();
        long total = workByGroup.values().stream().mapToLong(Long::longValue).sum();
        long before = 0;
        int node = -1;
        for (Map.Entry<Integer, Long> group : workByGroup.entrySet()) {
            int fair = (int) (nodes * (2 * before + group.getValue()) / (2 * total));
            int leavesNoneEmpty = nodes - (workByGroup.size() - nodeByGroup.size());
            node = Math.min(node + 1, Math.max(node, Math.max(fair, leavesNoneEmpty)));
            nodeByGroup.put(group.getKey(), node);
            before += group.getValue();
        }
        return scenario.roster().all().stream()
                .mapToInt(member -> requireNonNull(nodeByGroup.get(groupOf.applyAsInt(member))))
                .toArray();
    }

    /** Trains run the length of their line, so they can as well be apart from the zone that they are listed with. */
    private static int neighboursOf(Roster.Member member) {
        return 2 * member.neighbourhood() + (member.kind() == Roster.Kind.TRAIN ? 1 : 0);
    }

    private static long workOf(Roster.Member member) {
        return switch (member.kind()) {
            case TRAIN -> TRAIN_WORK;
            case ZONE, MONITOR -> ZONE_WORK;
            default -> 1;
        };
    }
}
