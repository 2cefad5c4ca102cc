package org.railfabric.scenario;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jgrapht.alg.util.UnionFind;
import org.railfabric.railway.ats.Directory;

/** Parts of a network that have nothing to say to each other: no track, radio or line joins them. */
public final class Islands {
    private Islands() {}

    /** Each entity's island, by address. They are numbered from zero, in the order of their first entities. */
    public static int[] of(Network network) {
        Roster roster = network.roster();
        UnionFind<Integer> systems =
                new UnionFind<>(roster.all().stream().map(Roster.Member::system).collect(Collectors.toSet()));
        // A line's two directions may lie on tracks that never meet, and still share its timetable.
        for (Directory.Line line : network.ats().lines()) {
            for (int area : line.areas()) {
                int tracking = network.ats().areas().get(area).tracking();
                systems.union(
                        roster.get(line.timetable()).system(),
                        roster.get(tracking).system());
            }
        }
        Map<Integer, Integer> numbers = new HashMap<>();
        return roster.all().stream()
                .mapToInt(member -> numbers.computeIfAbsent(systems.find(member.system()), system -> numbers.size()))
                .toArray();
    }
}
