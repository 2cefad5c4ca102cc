package org.railfabric.scenario.gtfs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.feed.ServiceDay;

/** Decides which trip each train works next: that of its block, or else the next one back the way it came. */
final class Turnbacks {
    /** Enough to change ends, and to make up a small delay. */
    private static final int AT_PLATFORM_S = 120;

    static final int IN_SIDING_S = 240;

    /** A train with longer to wait leaves the line. */
    private static final int LONGEST_LAYOVER_S = 20 * 60;

    /** More would let a surplus of arrivals pile up at the terminus. */
    private static final int DEPARTURES_TRIED = 2;

    private final Set<Track> throughIn = new HashSet<>();
    private final Set<Track> throughOut = new HashSet<>();
    private final Map<ServiceDay.Station, NavigableMap<Integer, List<Itinerary>>> departures = new HashMap<>();

    private Turnbacks(List<Itinerary> trips) {
        for (Itinerary trip : trips) {
            trip.visits.stream().filter(Itinerary.Visit::runsThrough).forEach(visit -> {
                throughIn.add(visit.in);
                throughOut.add(visit.out);
            });
            departures
                    .computeIfAbsent(trip.first().station, station -> new TreeMap<>())
                    .computeIfAbsent(trip.first().departureS, time -> new ArrayList<>())
                    .add(trip);
        }
    }

    static void link(List<Itinerary> trips, List<String> assumptions) {
        Turnbacks turnbacks = new Turnbacks(trips);
        List<Itinerary> byArrival = trips.stream()
                .sorted(Comparator.comparingInt(trip -> trip.last().arrivalS))
                .toList();
        turnbacks.linkEach(
                byArrival,
                (trip, next) -> !trip.run.block().isEmpty() && trip.run.block().equals(next.run.block()));
        long byBlock = trips.stream().filter(trip -> trip.after != null).count();
        BiPredicate<Itinerary, Itinerary> fits =
                (trip, next) -> trip.run.block().isEmpty() && next.run.block().isEmpty() && turnbacks.fits(trip, next);
        turnbacks.linkEach(byArrival, fits.and((trip, next) -> trip.run.line().equals(next.run.line())));
        turnbacks.linkEach(byArrival, fits.and((trip, next) -> next.firstLink().isReturnOf(trip.lastLink())));
        long guessed = trips.stream().filter(trip -> trip.after != null).count() - byBlock;
        assumptions.add("Trains go on to another trip " + Words.count(byBlock, "time") + " by block_id, and "
                + Words.count(guessed, "time") + " by taking the next trip back or round, within "
                + LONGEST_LAYOVER_S / 60 + " min.");
    }

    private void linkEach(List<Itinerary> byArrival, BiPredicate<Itinerary, Itinerary> canFollow) {
        for (Itinerary trip : byArrival) {
            int earliestS = Math.max(trip.last().arrivalS, trip.first().departureS + 1);
            departures
                    .getOrDefault(trip.last().station, Collections.emptyNavigableMap())
                    .tailMap(earliestS)
                    .values()
                    .stream()
                    .flatMap(List::stream)
                    .takeWhile(next -> trip.after == null && layoverS(trip, next) <= LONGEST_LAYOVER_S)
                    .filter(next -> canFollow.test(trip, next))
                    .limit(DEPARTURES_TRIED)
                    .filter(next -> next.before == null)
                    .findFirst()
                    .ifPresent(next -> {
                        trip.after = next;
                        next.before = trip;
                    });
        }
    }

    private boolean fits(Itinerary trip, Itinerary next) {
        if (!next.firstLink().isReturnOf(trip.lastLink())) {
            return trip.first().station.equals(trip.last().station)
                    && next.firstLink().equals(trip.firstLink());
        }
        boolean midLine = throughIn.contains(trip.lastLink()) && throughOut.contains(next.firstLink());
        return layoverS(trip, next) >= (midLine ? IN_SIDING_S : AT_PLATFORM_S);
    }

    static int layoverS(Itinerary trip, Itinerary next) {
        return next.first().departureS - trip.last().arrivalS;
    }
}
