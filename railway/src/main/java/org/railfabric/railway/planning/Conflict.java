package org.railfabric.railway.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Two trips that cannot both keep their times at one place. */
public record Conflict(Occupation first, Occupation second) {
    /** In the order in which they arise. */
    public static List<Conflict> among(List<Occupation> occupations) {
        List<Conflict> conflicts = new ArrayList<>();
        Map<Occupation.Spot, List<Occupation>> present = new HashMap<>();
        for (Occupation next : occupations.stream()
                .sorted(Comparator.comparingLong(Occupation::fromUs))
                .toList()) {
            List<Occupation> there = present.computeIfAbsent(next.place(), place -> new ArrayList<>());
            there.removeIf(gone -> gone.toUs() + Occupation.CLEARING_US <= next.fromUs());
            there.stream()
                    .filter(earlier -> earlier.hinders(next))
                    .findFirst()
                    .ifPresent(earlier -> conflicts.add(new Conflict(earlier, next)));
            there.add(next);
        }
        return conflicts;
    }
}
