package org.railfabric.railway.timetable;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Route;

/** All patterns and trips, each in order of id from zero. */
public final class Timetable {
    /** How long a train stands in a siding while its other cab takes over. */
    public static final long CHANGE_ENDS_US = 6 * Time.SECOND_US;

    private final List<StoppingPattern> patterns;
    private final List<Trip> trips;
    private final Map<Integer, Trip> firstTripByTrain = new HashMap<>();

    public Timetable(List<StoppingPattern> patterns, List<Trip> trips) {
        this.patterns = List.copyOf(patterns);
        this.trips = List.copyOf(trips);
        trips.stream().filter(Trip::entersService).forEach(trip -> firstTripByTrain.put(trip.train(), trip));
    }

    public List<StoppingPattern> patterns() {
        return patterns;
    }

    public List<Trip> trips() {
        return trips;
    }

    public Trip firstTripOf(int train) {
        return requireNonNull(firstTripByTrain.get(train));
    }

    /** Where a train that turns back stops: far enough from the buffer that its braking curve does not slow it. */
    public static double turnbackM(Route route, Signalling signalling) {
        return route.lengthM() - bufferClearanceM(signalling);
    }

    public static double bufferClearanceM(Signalling signalling) {
        return signalling.protectionM() + 30;
    }
}
