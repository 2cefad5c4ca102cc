package org.railfabric.railway.ats;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Message;

/**
 * Finds out what has become of a train that holds part of a junction and is no longer sighted. It may have left the
 * line, or its zone may be down, so only the word of every zone on its way frees what it held.
 */
final class Enquiries {
    private static final long PERIOD_US = Time.SECOND_US;

    private final Railway railway;
    private final Comms comms;

    /** By train: the zones that have said in this round that they do not have it. */
    private final Map<Integer, Set<Integer>> denials = new TreeMap<>();

    private long nextRoundUs;

    Enquiries(Railway railway, Comms comms) {
        this.railway = railway;
        this.comms = comms;
    }

    void receive(int zone, Message.NotHere answer) {
        denials.computeIfAbsent(answer.train(), train -> new TreeSet<>()).add(zone);
    }

    boolean isGone(Movement movement) {
        Set<Integer> denied = denials.get(movement.train);
        return denied != null && denied.containsAll(zonesOf(movement));
    }

    void ask(List<Movement> missing, long nowUs) {
        if (nowUs < nextRoundUs) {
            return;
        }
        denials.clear();
        for (Movement movement : missing) {
            nextRoundUs = nowUs + PERIOD_US;
            for (int zone : zonesOf(movement)) {
                comms.connect(zone);
                comms.send(zone, new Message.Enquiry(movement.train));
            }
        }
    }

    /** From the last step that the train was seen to clear, to the end of its way. */
    private SortedSet<Integer> zonesOf(Movement movement) {
        SortedSet<Integer> zones = new TreeSet<>();
        for (int index = movement.cleared; index < movement.steps.size(); index++) {
            Movement.Step step = movement.steps.get(index);
            Movement.Step before = movement.steps.get(Math.max(0, index - 1));
            boolean sameRoute = before.trip() == step.trip() && before.stage() == step.stage();
            Route route = railway.timetable()
                    .trip(step.trip())
                    .pattern()
                    .stages()
                    .get(step.stage())
                    .route();
            int first = route.spanIndexAt((sameRoute ? before : step).element().fromM());
            int last = route.spanIndexAt(step.element().toM() - Message.ROUNDING_M);
            route.spans().subList(Math.min(first, last), last + 1).forEach(span -> zones.add(span.zone()));
        }
        return zones;
    }
}
