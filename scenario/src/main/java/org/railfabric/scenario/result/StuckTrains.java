package org.railfabric.scenario.result;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation;
import org.railfabric.railway.journal.Observation.Call;
import org.railfabric.railway.journal.Observation.Event;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.timetable.Timetable;
import org.railfabric.railway.timetable.Trip;
import org.railfabric.scenario.Scenario;

/**
 * Finds the train whose next step is most overdue, from what trains really did. A step is entering the line, a call, or
 * leaving the line. It is due at its planned time plus the delay at the step before, so running late is not being stuck.
 */
public final class StuckTrains {
    /** The summary's name for {@link Worst#overdueUs}. */
    public static final String FIELD = "service.stuck_for_s";

    /** A train, and how overdue its next step is. The name is empty if no step is overdue. */
    public record Worst(String train, long overdueUs) {}

    private final Scenario scenario;

    /** Both by address. */
    private final long[] enteredUs;

    private final long[] dueUs;

    StuckTrains(Scenario scenario) {
        this.scenario = scenario;
        this.enteredUs = new long[scenario.roster().size()];
        this.dueUs = new long[enteredUs.length];
        Arrays.fill(enteredUs, Time.NEVER);
        Arrays.fill(dueUs, Time.NEVER);
    }

    void add(Observation observation) {
        Timetable timetable = scenario.railway().timetable();
        if (observation instanceof Call call) {
            Trip trip = timetable.trip(call.trip());
            dueUs[trip.train()] = nextStepUs(trip, call);
        } else if (observation instanceof Event event && event.type() == EventType.TRAIN_ENTERED) {
            Trip first = timetable.firstTripOf(addressOf(event));
            enteredUs[first.train()] = Math.min(enteredUs[first.train()], event.timeUs());
            dueUs[first.train()] = Math.max(
                    first.departureUs(),
                    event.timeUs() + first.pattern().origin().dwellUs());
        } else if (observation instanceof Event event && event.type() == EventType.TRAIN_LEFT) {
            dueUs[addressOf(event)] =
                    event.details().get("due_back_s") instanceof Double dueS ? Time.micros(dueS) : Time.NEVER;
        }
    }

    private int addressOf(Event event) {
        return scenario.roster().addressOf(event.entity());
    }

    /** A call is noted as it ends, and one that is still open is noted with no departure when the run does. */
    private long nextStepUs(Trip trip, Call call) {
        StoppingPattern pattern = trip.pattern();
        StoppingPattern.Call planned = pattern.calls().get(call.call());
        int last = pattern.calls().size() - 1;
        long leftUs = call.isPassed() ? call.timeUs() : call.departureUs();
        if (leftUs != Time.NEVER && call.call() < last) {
            StoppingPattern.Call next = pattern.calls().get(call.call() + 1);
            long lateUs = leftUs - trip.departureUs() - planned.departureUs();
            return trip.departureUs()
                    + (call.call() + 1 == last ? next.arrivalUs() : next.departureUs())
                    + Math.max(0, lateUs);
        }
        long leavesUs = call.call() == last && trip.next() != Trip.NONE
                ? scenario.railway().timetable().trip(trip.next()).departureUs()
                : trip.departureUs() + Math.max(planned.departureUs(), planned.arrivalUs() + planned.dwellUs());
        return leavesUs + Math.max(0, call.arrivalUs() - trip.departureUs() - planned.arrivalUs());
    }

    /** Trains queue to enter, so one's turn comes no sooner than those before it at its platform have had theirs. */
    public Worst at(long endUs) {
        Worst worst = new Worst("", 0);
        Map<String, Long> lastEntryUs = new HashMap<>();
        for (Trip trip : scenario.railway().timetable().trips()) {
            if (!trip.entersService()) {
                continue;
            }
            String platform = trip.pattern().origin().stop().platform().name();
            long stepUs = dueUs[trip.train()];
            if (enteredUs[trip.train()] == Time.NEVER) {
                stepUs = Math.max(trip.departureUs(), lastEntryUs.getOrDefault(platform, 0L));
            } else {
                lastEntryUs.merge(platform, enteredUs[trip.train()], Math::max);
            }
            if (endUs - stepUs > worst.overdueUs()) {
                worst = new Worst(scenario.roster().get(trip.train()).name(), endUs - stepUs);
            }
        }
        return worst;
    }
}
