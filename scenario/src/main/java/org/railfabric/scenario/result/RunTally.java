package org.railfabric.scenario.result;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.railfabric.railway.Labelled;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.Distribution;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation;
import org.railfabric.railway.journal.Observation.Call;
import org.railfabric.railway.journal.Observation.Event;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.timetable.Trip;
import org.railfabric.scenario.Scenario;

/** Counts what a run's observations show, as they come, in order of time. */
public final class RunTally {
    /** Delays are counted in steps of this. */
    static final long DELAY_STEP_US = 100_000;

    private static final long KEPT_OUT_US = 2 * 60 * Time.SECOND_US;
    private static final long OVERDUE_US = 15 * 60 * Time.SECOND_US;

    private final Scenario scenario;
    private final Map<EventType, Map<String, Long>> eventsByCause = new TreeMap<>();
    private final Distribution delays = new Distribution();
    private final BitSet completedInTime = new BitSet();
    private final int[] nextCall;
    private final Incidents incidents = new Incidents();
    private final StuckTrains stuck;
    private final RoadClosures roads;
    private final Map<String, Event> waiting = new LinkedHashMap<>();
    private final BitSet entered = new BitSet();
    private final Set<String> cancelled = new HashSet<>();
    private final Set<String> underWay = new HashSet<>();
    private int onLine;
    private int peak;
    private long peakSeenUs;
    private long trainUs;

    public RunTally(Scenario scenario) {
        this.scenario = scenario;
        this.stuck = new StuckTrains(scenario);
        this.roads = new RoadClosures(scenario);
        this.nextCall = new int[scenario.railway().timetable().trips().size()];
    }

    public StuckTrains stuck() {
        return stuck;
    }

    public void add(Observation observation) {
        stuck.add(observation);
        if (observation instanceof Event event) {
            add(event);
        } else if (observation instanceof Call call && call.arrivalUs() != Time.NEVER) {
            Trip trip = scenario.railway().timetable().trips().get(call.trip());
            long lateUs = call.arrivalUs()
                    - trip.departureUs()
                    - trip.pattern().calls().get(call.call()).arrivalUs();
            delays.add((int) ((Math.max(0, lateUs) + DELAY_STEP_US / 2) / DELAY_STEP_US));
            nextCall[trip.id()] = call.call() + 1;
            if (call.call() == trip.pattern().calls().size() - 1 && lateUs <= OVERDUE_US) {
                completedInTime.set(trip.id());
            }
        }
    }

    private void add(Event event) {
        eventsByCause.computeIfAbsent(event.type(), type -> new HashMap<>()).merge(event.cause(), 1L, Long::sum);
        incidents.add(event);
        roads.add(event);
        if (event.type() == EventType.TRIP_STARTED) {
            underWay.add(String.valueOf(event.details().get("trip")));
        } else if (event.type() == EventType.TRIP_COMPLETED || event.type() == EventType.TRIP_CANCELLED) {
            underWay.remove(String.valueOf(event.details().get("trip")));
        }
        if (event.type() == EventType.TRAIN_ENTERED) {
            entered.set(scenario.roster().addressOf(event.entity()));
        } else if (event.type() == EventType.TRIP_CANCELLED) {
            cancelled.add(String.valueOf(event.details().get("trip")));
        } else if (event.type() == EventType.TRAIN_WAITING) {
            waiting.put(event.entity(), event);
        } else if (event.type() == EventType.TRAIN_MOVING || event.type() == EventType.TRAIN_LEFT) {
            waiting.remove(event.entity());
        }
        if (event.type() == EventType.TRAIN_ENTERED || event.type() == EventType.TRAIN_LEFT) {
            // One train may enter in the cycle in which another leaves; only whole cycles count towards the peak.
            if (event.timeUs() > peakSeenUs) {
                peak = Math.max(peak, onLine);
                peakSeenUs = event.timeUs();
            }
            int change = event.type() == EventType.TRAIN_ENTERED ? 1 : -1;
            onLine += change;
            trainUs -= change * event.timeUs();
        }
    }

    public Incidents incidents() {
        return incidents;
    }

    /** The last word on each train that has stood for long, and stands still. */
    public List<Event> waiting() {
        return List.copyOf(waiting.values());
    }

    /** The trips whose train should have entered the line long ago, and has not. */
    public List<Trip> keptOut(long endUs) {
        return scenario.trips().stream()
                .filter(trip ->
                        trip.entersService() && !entered.get(trip.train()) && trip.departureUs() + KEPT_OUT_US < endUs)
                .toList();
    }

    /** How long the latest of the arrivals that have not happened yet has been due. */
    long behindUs(long endUs) {
        long behindUs = 0;
        for (Trip trip : scenario.trips()) {
            List<StoppingPattern.Call> calls = trip.pattern().calls();
            int next = Math.max(1, nextCall[trip.id()]);
            if (next < calls.size() && !cancelled.contains(trip.name())) {
                behindUs = Math.max(
                        behindUs, endUs - trip.departureUs() - calls.get(next).arrivalUs());
            }
        }
        return behindUs;
    }

    long count(EventType type) {
        return eventsByCause.getOrDefault(type, Map.of()).values().stream()
                .mapToLong(Long::longValue)
                .sum();
    }

    long count(EventType type, Labelled cause) {
        return eventsByCause.getOrDefault(type, Map.of()).getOrDefault(cause.label(), 0L);
    }

    public int tripsUnderWay() {
        return underWay.size();
    }

    int trainsEntered() {
        return entered.cardinality();
    }

    int peakTrains() {
        return Math.max(peak, onLine);
    }

    long trainUs(long endUs) {
        return trainUs + onLine * endUs;
    }

    RoadClosures roads() {
        return roads;
    }

    Distribution delays() {
        return delays;
    }

    long overdueTrips(long endUs) {
        return scenario.trips().stream()
                .filter(trip -> trip.arrivalUs() + OVERDUE_US < endUs
                        && !completedInTime.get(trip.id())
                        && !cancelled.contains(trip.name()))
                .count();
    }
}
