package org.railfabric.railway.etcs;

import java.util.List;
import java.util.Map;

/**
 * The signalling plan of a network.
 *
 * @param ways by route
 * @param forks by a signal's group, for those whose lineside unit cannot tell the routes beyond it apart
 * @param counters by edge: the offsets of the danger points, in ascending order
 */
public record Scheme(
        Design design, Areas areas, List<Way> ways, Map<Integer, Fork> forks, Map<Integer, List<Double>> counters) {
    /**
     * The worst of the routes that lead on from a signal. Distances run from that signal.
     *
     * @param farthestM to the last of the groups that tell a train which it has taken
     */
    public record Fork(Way.End shortest, double lowestMs, double farthestM) {}

    public Way on(int route) {
        return ways.get(route);
    }
}
