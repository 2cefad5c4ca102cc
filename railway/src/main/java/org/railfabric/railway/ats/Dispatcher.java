package org.railfabric.railway.ats;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.railfabric.railway.Digest;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.control.Junction;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Controller;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.StandingOrder;
import org.railfabric.railway.timetable.Timetable;
import org.railfabric.railway.timetable.Trip;

/** The timetable module of one line: gives its trains their trips, wakes them, and lets new ones enter in turn. */
public final class Dispatcher implements Controller {
    private final Railway railway;
    private final Directory directory;
    private final Comms comms;

    /** The ids of this line's trips whose train is new and has not been on a later trip, by their first platform. */
    private final Map<Integer, List<Integer>> firstTrips = new TreeMap<>();

    /** The id of the trip that each train waits to be given. */
    private final SortedMap<Integer, Integer> asking = new TreeMap<>();

    /** By trip: requests to route setting that have had no answer yet. */
    private final SortedMap<Integer, StandingOrder> entryRequests = new TreeMap<>();

    private final Set<Integer> cleared = new TreeSet<>();

    /** The trips whose train sleeps, and those that are the first over their track. */
    private final Set<Integer> asleep = new TreeSet<>();

    private final Set<Integer> sweeps = new TreeSet<>();

    public Dispatcher(Railway railway, Directory directory, int line, Comms comms) {
        this.railway = railway;
        this.directory = directory;
        this.comms = comms;
        railway.timetable().tripsOn(line).stream()
                .filter(Trip::entersService)
                .forEach(trip -> firstTripsBeside(trip).add(trip.id()));
        if (railway.operation().depot().sweep()) {
            Set<Integer> swept = new HashSet<>();
            railway.timetable().tripsOn(line).stream()
                    .filter(trip ->
                            swept.add(trip.pattern().firstStage().route().id()))
                    .forEach(trip -> sweeps.add(trip.id()));
        }
    }

    @Override
    public void receive(int peer, Message message, long nowUs) {
        Timetable timetable = railway.timetable();
        if (message instanceof Message.TripRequest request && request.after() == Trip.NONE) {
            asking.put(peer, timetable.firstTripOf(peer).id());
        } else if (message instanceof Message.TripRequest request) {
            Trip done = timetable.trip(request.after());
            firstTripsBeside(done).remove(Integer.valueOf(done.id()));
            asking.put(peer, done.next());
        } else if (message instanceof Message.EntryCleared answer) {
            entryRequests.remove(answer.trip());
            cleared.add(answer.trip());
        } else if (message instanceof Message.Asleep sleeper) {
            asleep.add(sleeper.trip());
        }
    }

    @Override
    public long step(long nowUs) {
        asking.values().removeIf(id -> assign(railway.timetable().trip(id), nowUs));
        asleep.removeIf(id -> wake(railway.timetable().trip(id), nowUs));
        return asking.isEmpty()
                ? asleep.stream()
                        .mapToLong(id -> railway.timetable().trip(id).rouseUs())
                        .min()
                        .orElse(Time.NEVER)
                : nowUs + Time.CYCLE_US;
    }

    /** Returns whether it was time. A train that has no session now says again that it sleeps once it has. */
    private boolean wake(Trip trip, long nowUs) {
        if (nowUs >= trip.rouseUs()) {
            comms.send(trip.train(), new Message.Wake(trip.id()));
        }
        return nowUs >= trip.rouseUs();
    }

    /** Returns whether the train has had its answer. */
    private boolean assign(Trip trip, long nowUs) {
        Junction guard = railway.controlTable()
                .guardAt(
                        trip.pattern().firstStage().route(),
                        trip.pattern().origin().stop().atM());
        // Within a guarded junction, only route setting knows who may wait for whom.
        boolean canWait = guard == null && (trip.entersService() || trip.comesFromSiding());
        if ((canWait && mustLetAnotherIn(trip, nowUs))
                || (trip.entersService() && guard != null && !isCleared(trip, guard))) {
            return false;
        }
        comms.send(
                trip.train(),
                new Message.TripAssignment(
                        trip.id(),
                        trip.pattern().id(),
                        trip.departureUs(),
                        trip.setOffUs(),
                        trip.ending(),
                        sweeps.contains(trip.id())));
        return true;
    }

    private boolean isCleared(Trip trip, Junction guard) {
        if (cleared.contains(trip.id())) {
            return true;
        }
        int routeSetting = directory.routeSettingOf(guard);
        comms.connect(routeSetting);
        entryRequests.computeIfAbsent(trip.id(), Dispatcher::entryRequest).deliver(comms, routeSetting);
        return false;
    }

    private static StandingOrder entryRequest(int trip) {
        StandingOrder order = new StandingOrder();
        order.give(new Message.EntryRequest(trip));
        return order;
    }

    /**
     * Whether an earlier trip's train has yet to enter at the same platform. That one needs a gap, and would never find
     * one behind a stream of trains that turn back.
     */
    private boolean mustLetAnotherIn(Trip trip, long nowUs) {
        for (int id : firstTripsBeside(trip)) {
            Trip other = railway.timetable().trip(id);
            if (other.departureUs() >= trip.departureUs()) {
                return false;
            }
            if (nowUs < other.calledInUs() || !comms.isSilent(other.train())) {
                return true;
            }
        }
        return false;
    }

    private List<Integer> firstTripsBeside(Trip trip) {
        return firstTrips.computeIfAbsent(
                trip.pattern().origin().stop().platform().id(), platform -> new ArrayList<>());
    }

    @Override
    public void addStateTo(Digest digest) {
        digest.add(asking.size()).add(cleared.size());
    }
}
