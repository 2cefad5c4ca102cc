package org.railfabric.railway;

import static org.railfabric.railway.Fixtures.DESIGN;
import static org.railfabric.railway.Fixtures.DOORS;
import static org.railfabric.railway.Fixtures.TRAIN_TYPE;
import static org.railfabric.railway.Time.SECOND_US;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Platform;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.timetable.Ending;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.timetable.Timetable;
import org.railfabric.railway.timetable.Trip;

/** Drafts the timetable of one line. Trains are timed at 10 m/s, and stay 30 s at each stop on the way. */
public final class Service {
    private static final long DWELL_US = 30 * SECOND_US;

    private record Place(int leg, double stopM) {}

    private final Atlas atlas;
    private final Map<Place, Platform> platforms = new HashMap<>();
    private final List<Trip> trips = new ArrayList<>();

    public Service(Atlas atlas) {
        this.atlas = atlas;
    }

    /** Trips are numbered from zero. A train that has had a trip begins this one where it ended that. */
    public Service trip(int train, long departureS, int route, double... stopsM) {
        int id = trips.size();
        boolean enters = trips.stream().noneMatch(trip -> trip.train() == train);
        trips.replaceAll(trip -> trip.train() == train && trip.next() == Trip.NONE ? followedBy(trip, id) : trip);
        StoppingPattern pattern = pattern(id, atlas.route(route), stopsM);
        trips.add(new Trip(
                id,
                "T" + id,
                0,
                pattern,
                departureS * SECOND_US,
                Trip.AT_PLATFORM,
                train,
                enters,
                Ending.LEAVES,
                Trip.NONE));
        return this;
    }

    public Railway railway() {
        return new Railway(
                atlas,
                TRAIN_TYPE,
                DESIGN,
                new Timetable(trips.stream().map(Trip::pattern).toList(), trips));
    }

    private static Trip followedBy(Trip trip, int next) {
        return new Trip(
                trip.id(),
                trip.name(),
                trip.line(),
                trip.pattern(),
                trip.departureUs(),
                trip.setOffUs(),
                trip.train(),
                trip.entersService(),
                Ending.AT_PLATFORM,
                next);
    }

    private StoppingPattern pattern(int id, Route route, double[] stopsM) {
        List<StoppingPattern.Call> calls = new ArrayList<>();
        calls.add(new StoppingPattern.Call(stop(route, stopsM[0]), 0, 0, DWELL_US, 0));
        for (int i = 1; i < stopsM.length; i++) {
            long runUs = Time.micros((stopsM[i] - stopsM[i - 1]) / 10);
            long arrivalUs = calls.get(i - 1).departureUs() + runUs;
            calls.add(
                    new StoppingPattern.Call(stop(route, stopsM[i]), arrivalUs, arrivalUs + DWELL_US, DWELL_US, runUs));
        }
        return new StoppingPattern(
                id, List.of(new StoppingPattern.Stage(route, calls.get(0).stop(), 0, calls.size() - 1)), calls);
    }

    /** Platforms are numbered as they are first called at. The atlas does not have them, so no doors are in the way. */
    private Route.Stop stop(Route route, double atM) {
        Place place = new Place(route.legAt(atM).id(), atM - route.startM(route.legIndexAt(atM)));
        int id = platforms.size();
        platforms.putIfAbsent(
                place, new Platform(id, "Platform " + id, "Station " + id, place.leg(), place.stopM(), 100, DOORS));
        return new Route.Stop(platforms.get(place), atM);
    }
}
