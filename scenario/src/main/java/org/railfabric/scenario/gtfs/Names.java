package org.railfabric.scenario.gtfs;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Gives out names that end in a number, and never the same one twice. */
final class Names {
    private final Map<String, Integer> lastNumbers = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    String next(String stem) {
        String name;
        do {
            name = stem + lastNumbers.merge(stem, 1, Integer::sum);
        } while (!taken.add(name));
        return name;
    }
}
