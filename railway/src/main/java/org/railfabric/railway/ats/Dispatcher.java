package org.railfabric.railway.ats;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.railfabric.railway.Digest;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Controller;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Message.Working;
import org.railfabric.railway.telegram.Payloads;
import org.railfabric.railway.timetable.Timetable;
import org.railfabric.railway.timetable.Trip;

/** The timetable module: gives trains their trips, and tells route setting where each should go. */
public final class Dispatcher implements Controller {
    static final long PERIOD_US = 4 * Time.SECOND_US;

    /** Time for a train that has been switched on to have called in, if it can. */
    private static final long CALL_IN_US = 3 * Time.SECOND_US;

    private final Timetable timetable;
    private final int routeSetting;
    private final Comms comms;

    /** The ids of this line's trips that bring a new train onto it. */
    private final List<Integer> firstTrips = new ArrayList<>();

    /** The id of the trip that each train is on, where that needs switches set. */
    private final SortedMap<Integer, Integer> working = new TreeMap<>();

    /** The id of the trip that each train waits to be given. */
    private final SortedMap<Integer, Integer> asking = new TreeMap<>();

    private long nextWorkingsUs;

    /** @param routes the ids of those that this module answers for */
    public Dispatcher(Timetable timetable, List<Integer> routes, int routeSetting, Comms comms) {
        this.timetable = timetable;
        this.routeSetting = routeSetting;
        this.comms = comms;
        timetable.trips().stream()
                .filter(trip -> trip.entersService()
                        && routes.contains(trip.pattern().route().id()))
                .forEach(trip -> firstTrips.add(trip.id()));
    }

    @Override
    public void receive(int train, Message message, long nowUs) {
        if (message instanceof Message.TripRequest request) {
            int id = request.after() == Trip.NONE
                    ? timetable.firstTripOf(train).id()
                    : trip(request.after()).next();
            asking.put(train, id);
        }
    }

    /** Returns whether the train has had its answer. New trains get theirs in turn, and so enter in order. */
    private boolean assign(Trip trip, long nowUs) {
        if (trip.entersService() && mustLetAnotherIn(trip, nowUs)) {
            return false;
        }
        comms.send(
                trip.train(),
                new Message.TripAssignment(trip.id(), trip.pattern().id(), trip.departureUs(), trip.turnsBack()));
        if (trip.turnsBack() || !trip.entersService()) {
            working.put(trip.train(), trip.id());
            nextWorkingsUs = nowUs;
        }
        return true;
    }

    @Override
    public long step(long nowUs) {
        asking.values().removeIf(id -> assign(trip(id), nowUs));
        if (nowUs >= nextWorkingsUs) {
            nextWorkingsUs = nowUs + PERIOD_US;
            comms.connect(routeSetting);
            List<Working> workings = new ArrayList<>();
            for (int id : working.values()) {
                Trip trip = trip(id);
                if (trip.entersService() || !mustLetAnotherIn(trip, nowUs)) {
                    Route route = trip.pattern().route();
                    double untilM = trip.turnsBack()
                            ? route.lengthM()
                            : trip.pattern().terminus().stop().atM();
                    workings.add(new Working(trip.train(), route.id(), untilM));
                }
            }
            Payloads.batches(workings).forEach(batch -> comms.send(routeSetting, new Message.Workings(batch)));
        }
        return asking.isEmpty() ? nextWorkingsUs : nowUs + Time.CYCLE_US;
    }

    /**
     * Whether an earlier trip's train has yet to enter at the same platform. That one needs a gap, and would never find
     * one behind a stream of trains that turn back.
     */
    private boolean mustLetAnotherIn(Trip trip, long nowUs) {
        for (int id : firstTrips) {
            Trip other = trip(id);
            boolean ahead = other.pattern().id() == trip.pattern().id() && other.departureUs() < trip.departureUs();
            boolean waiting =
                    nowUs < other.wakeUs() + CALL_IN_US || (isOnFirstTrip(other) && !comms.isSilent(other.train()));
            if (ahead && waiting) {
                return true;
            }
        }
        return false;
    }

    private boolean isOnFirstTrip(Trip first) {
        return asking.getOrDefault(first.train(), working.getOrDefault(first.train(), first.id())) == first.id();
    }

    private Trip trip(int id) {
        return timetable.trips().get(id);
    }

    @Override
    public void addStateTo(Digest digest) {
        digest.add(asking.size());
        working.forEach((train, trip) -> digest.add(train).add(trip));
    }
}
