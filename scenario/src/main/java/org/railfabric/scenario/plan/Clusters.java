package org.railfabric.scenario.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.SortedSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gathers neighbours into groups of about one size: stations into zones, and zones into areas. */
final class Clusters {
    private static final int NONE = -1;

    private final List<SortedSet<Integer>> neighbours;
    private final int[] groupOf;
    private final List<Integer> sizes = new ArrayList<>();

    private Clusters(List<SortedSet<Integer>> neighbours) {
        this.neighbours = neighbours;
        this.groupOf = new int[neighbours.size()];
        Arrays.fill(groupOf, NONE);
    }

    /** Returns each member's group. Groups are connected, and numbered from zero, each near the one before if it can be. */
    static int[] of(List<SortedSet<Integer>> neighbours, int size) {
        Clusters clusters = new Clusters(neighbours);
        Deque<Integer> seeds = IntStream.range(0, neighbours.size())
                .boxed()
                .sorted(Comparator.comparingInt(member -> neighbours.get(member).size()))
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!seeds.isEmpty()) {
            int seed = seeds.removeFirst();
            if (clusters.groupOf[seed] == NONE) {
                clusters.grow(seed, size).forEach(seeds::addFirst);
            }
        }
        return clusters.groupOf;
    }

    /** Returns the members that border on the new group. One that comes out small joins a neighbour instead. */
    private List<Integer> grow(int seed, int size) {
        List<Integer> found = new ArrayList<>(List.of(seed));
        for (int next = 0; next < Math.min(size, found.size()); next++) {
            neighbours.get(found.get(next)).stream()
                    .filter(other -> groupOf[other] == NONE && !found.contains(other))
                    .forEachOrdered(found::add);
        }
        List<Integer> members = found.subList(0, Math.min(size, found.size()));
        int group = members.stream()
                .filter(member -> 2 * members.size() <= size)
                .flatMap(member -> neighbours.get(member).stream())
                .map(other -> groupOf[other])
                .filter(other -> other != NONE)
                .min(Comparator.comparingInt(sizes::get))
                .orElse(sizes.size());
        if (group == sizes.size()) {
            sizes.add(0);
        }
        members.forEach(member -> groupOf[member] = group);
        sizes.set(group, sizes.get(group) + members.size());
        return found.subList(members.size(), found.size());
    }
}
