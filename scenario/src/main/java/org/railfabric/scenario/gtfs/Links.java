package org.railfabric.scenario.gtfs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.alg.util.UnionFind;
import org.railfabric.scenario.feed.ServiceDay.Call;
import org.railfabric.scenario.feed.ServiceDay.Run;
import org.railfabric.scenario.feed.ServiceDay.Station;

/**
 * Finds the tracks between stations, one for each direction. Trips from one station to the next share theirs if they
 * share a stop at either end, or belong to one line. Other lines only happen to join the same two stations.
 */
final class Links {
    private record Hop(String fromStop, String toStop, String line) {}

    /** Something that two hops between the same stations can have in common. */
    private record Tie(String fromStation, String toStation, int kind, String id) {}

    private Links() {}

    static List<Itinerary> itineraries(List<Run> runs) {
        UnionFind<Hop> shared = sharing(runs);
        Map<Hop, Track> links = new HashMap<>();
        List<Itinerary> itineraries = new ArrayList<>();
        for (Run run : runs) {
            Itinerary itinerary = new Itinerary(run);
            List<Call> calls = List.copyOf(run.calls());
            calls.forEach(call -> itinerary.visits.add(
                    new Itinerary.Visit(call.station(), call.stop(), call.arrivalS(), call.departureS())));
            for (int i = 1; i < calls.size(); i++) {
                Call from = calls.get(i - 1);
                Call to = calls.get(i);
                Track link = links.computeIfAbsent(
                        shared.find(hop(run, from, to)),
                        hop -> new Track(Track.Use.LINK, from.station(), to.station()));
                // A trip with no shape gives a straight line, which is the shorter and the worse.
                link.distanceM = Math.max(link.distanceM, to.distanceM());
                itinerary.visits.get(i - 1).out = link;
                itinerary.visits.get(i).in = link;
                itinerary.visits.get(i).reverses = i + 1 < calls.size()
                        && reverses(from.station(), to, calls.get(i + 1).station());
            }
            itineraries.add(itinerary);
        }
        return itineraries;
    }

    private static UnionFind<Hop> sharing(List<Run> runs) {
        UnionFind<Hop> shared = new UnionFind<>(Set.of());
        Set<Hop> known = new HashSet<>();
        Map<Tie, Hop> firstByTie = new HashMap<>();
        for (Run run : runs) {
            List<Call> calls = List.copyOf(run.calls());
            for (int i = 1; i < calls.size(); i++) {
                Hop hop = hop(run, calls.get(i - 1), calls.get(i));
                if (!known.add(hop)) {
                    continue;
                }
                shared.addElement(hop);
                List<String> ids = List.of(hop.fromStop(), hop.toStop(), hop.line());
                for (int kind = 0; kind < ids.size(); kind++) {
                    Tie tie = new Tie(
                            calls.get(i - 1).station().id(),
                            calls.get(i).station().id(),
                            kind,
                            ids.get(kind));
                    shared.union(firstByTie.computeIfAbsent(tie, key -> hop), hop);
                }
            }
        }
        return shared;
    }

    private static Hop hop(Run run, Call from, Call to) {
        return new Hop(from.stop(), to.stop(), run.line().id());
    }

    /** It goes back where it came from; or the feed lists the stop twice, and the way on lies behind it. */
    private static boolean reverses(Station before, Call call, Station after) {
        Station here = call.station();
        double squeeze = StrictMath.cos(Math.toRadians(here.latitude()));
        double along = (here.latitude() - before.latitude()) * (after.latitude() - here.latitude())
                + (here.longitude() - before.longitude()) * (after.longitude() - here.longitude()) * squeeze * squeeze;
        return before.equals(after) || (call.repeated() && along < 0);
    }
}
