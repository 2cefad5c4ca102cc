package org.railfabric.railway.onboard;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Message.TripAssignment;
import org.railfabric.railway.telegram.StandingOrder;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.timetable.Trip;

/** The train's dealings with the ATS timetable, which it calls only when it needs a trip. */
final class Dispatch {
    private final List<StoppingPattern> patterns;
    private final Comms comms;
    private final int timetable;
    private final StandingOrder request = new StandingOrder();
    private @Nullable TripAssignment assignment;
    private int lastTrip = Trip.NONE;
    private boolean asking = true;

    Dispatch(List<StoppingPattern> patterns, Comms comms, int timetable) {
        this.patterns = patterns;
        this.comms = comms;
        this.timetable = timetable;
        request.give(new Message.TripRequest(lastTrip));
    }

    void askForNextTrip() {
        lastTrip = trip();
        assignment = null;
        asking = true;
        request.give(new Message.TripRequest(lastTrip));
    }

    void step() {
        if (asking) {
            comms.connect(timetable);
            request.deliver(comms, timetable);
        }
    }

    void receive(TripAssignment offered) {
        if (asking && offered.trip() != lastTrip) {
            assignment = offered;
        }
    }

    /** Until this, the open session tells the timetable that the train still waits to start. */
    void hangUp() {
        asking = false;
        comms.disconnect(timetable);
    }

    boolean hasTrip() {
        return assignment != null;
    }

    int trip() {
        return requireNonNull(assignment).trip();
    }

    StoppingPattern pattern() {
        return patterns.get(requireNonNull(assignment).pattern());
    }

    long departureUs(int call) {
        return requireNonNull(assignment).departureUs()
                + pattern().calls().get(call).departureUs();
    }

    boolean turnsBack() {
        return requireNonNull(assignment).turnsBack();
    }
}
