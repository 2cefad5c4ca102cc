package org.railfabric.railway.timetable;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.telegram.Working;

/** All patterns and trips, each in order of id from zero. */
public final class Timetable {
    /** How long a train stands while its other cab takes over. */
    public static final long CHANGE_ENDS_US = 6 * Time.SECOND_US;

    private final List<StoppingPattern> patterns;
    private final List<Trip> trips;
    private final Map<Integer, Trip> firstTripByTrain = new HashMap<>();
    private final Map<Integer, List<Trip>> tripsByLine;
    private final Map<String, NavigableMap<Long, Trip>> entrantsByPlatform = new HashMap<>();

    public Timetable(List<StoppingPattern> patterns, List<Trip> trips) {
        this.patterns = List.copyOf(patterns);
        this.trips = List.copyOf(trips);
        trips.stream().filter(Trip::entersService).forEach(trip -> {
            firstTripByTrain.put(trip.train(), trip);
            entrantsByPlatform
                    .computeIfAbsent(trip.pattern().origin().stop().platform().name(), name -> new TreeMap<>())
                    .put(trip.departureUs(), trip);
        });
        this.tripsByLine = trips.stream()
                .sorted(Comparator.comparingLong(Trip::departureUs))
                .collect(Collectors.groupingBy(Trip::line));
    }

    public List<StoppingPattern> patterns() {
        return patterns;
    }

    public List<Trip> trips() {
        return trips;
    }

    public Trip trip(int id) {
        return trips.get(id);
    }

    public List<Trip> tripsBefore(long endUs) {
        return trips.stream().filter(trip -> trip.departureUs() < endUs).toList();
    }

    /** In order of departure. */
    public List<Trip> tripsOn(int line) {
        return tripsByLine.getOrDefault(line, List.of());
    }

    public Trip firstTripOf(int train) {
        return requireNonNull(firstTripByTrain.get(train));
    }

    /** The last trip for which a train is to enter the line at a trip's terminus, before that trip arrives there. */
    public @Nullable Trip entrantBefore(Trip arriving) {
        Map.Entry<Long, Trip> entrant = entrantsByPlatform
                .getOrDefault(arriving.pattern().terminus().stop().platform().name(), Collections.emptyNavigableMap())
                .lowerEntry(arriving.arrivalUs());
        return entrant == null ? null : entrant.getValue();
    }

    /** The furthest that a train wants to go on its route for now. */
    public double targetM(Working working, Signalling design) {
        Trip trip = trips.get(working.trip());
        return working.call() < trip.pattern().calls().size()
                ? trip.pattern().stop(working.stage(), working.call()).atM()
                : trip.endM(working.stage(), design);
    }

    /** Where a train that turns back stops: far enough from the buffer that its braking curve does not slow it. */
    public static double turnbackM(Route route, Signalling signalling) {
        return route.endM() - bufferClearanceM(signalling);
    }

    public static double bufferClearanceM(Signalling signalling) {
        return signalling.protectionM() + 30;
    }
}
