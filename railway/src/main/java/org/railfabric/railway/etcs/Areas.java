package org.railfabric.railway.etcs;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.railfabric.railway.atlas.Route;

/**
 * What each zone has, by its address.
 *
 * @param centres for those under Level 2, the address of their radio block centre
 */
public record Areas(Map<Integer, Level> levels, Map<Integer, Integer> centres) {
    public static final int NO_CENTRE = -1;

    public Level levelOf(int zone) {
        return requireNonNull(levels.get(zone));
    }

    public Level levelAt(Route route, double atM) {
        return levelOf(route.spans().get(route.spanIndexAt(atM)).zone());
    }

    public int centreAt(Route route, double atM) {
        return centres.getOrDefault(route.spans().get(route.spanIndexAt(atM)).zone(), NO_CENTRE);
    }

    /** Those whose track lies between two positions, in order. */
    public List<Integer> centresBetween(Route route, double fromM, double toM) {
        return route.spans().subList(route.spanIndexAt(fromM), route.spanIndexAt(toM) + 1).stream()
                .map(span -> centres.get(span.zone()))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }
}
