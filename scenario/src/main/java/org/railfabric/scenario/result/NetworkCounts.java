package org.railfabric.scenario.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Scenario;

/** The size of a scenario's network, as both {@code check} and {@code run} report it. */
public final class NetworkCounts {
    static final List<String> NAMES = List.of("lines", "stations", "zones", "access_points", "trips");

    private NetworkCounts() {}

    public static Map<String, Integer> of(Scenario scenario) {
        List<Integer> counts = List.of(
                scenario.network().lines().size(),
                scenario.network().stations().size(),
                scenario.roster().all(Roster.Kind.ZONE).size(),
                scenario.roster().all(Roster.Kind.ACCESS_POINT).size(),
                scenario.tripCount());
        Map<String, Integer> named = new LinkedHashMap<>();
        NAMES.forEach(name -> named.put(name, counts.get(named.size())));
        return named;
    }
}
