package org.railfabric.railway.onboard;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Message.Hold;
import org.railfabric.railway.telegram.Message.TripAssignment;
import org.railfabric.railway.telegram.StandingOrder;
import org.railfabric.railway.timetable.Ending;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.timetable.Trip;

/** What ATS has told the train. The train calls the timetable only when it needs a trip. */
final class Dispatch {
    private final List<StoppingPattern> patterns;
    private final Comms comms;
    private final int timetable;
    private final StandingOrder request = new StandingOrder();
    private @Nullable TripAssignment assignment;
    private @Nullable Hold hold;
    private boolean connected = true;
    private boolean asking = true;
    private boolean entered;
    private boolean asleep;
    private boolean toldAsleep;

    Dispatch(List<StoppingPattern> patterns, Comms comms, int timetable) {
        this.patterns = patterns;
        this.comms = comms;
        this.timetable = timetable;
        request.give(new Message.TripRequest(Trip.NONE));
    }

    /** The last trip stays the train's until the answer has come. */
    void askForNextTrip() {
        connected = true;
        asking = true;
        request.give(new Message.TripRequest(trip()));
    }

    void step() {
        if (connected) {
            if (asleep && !toldAsleep && !asking) {
                request.give(new Message.Asleep(trip()));
                toldAsleep = true;
            }
            comms.connect(timetable);
            request.deliver(comms, timetable);
        }
    }

    void receive(Message message) {
        if (message instanceof TripAssignment offered && asking && (assignment == null || offered.trip() != trip())) {
            assignment = offered;
            asking = false;
        } else if (message instanceof Hold order) {
            hold = order;
        } else if (message instanceof Message.Wake wake && hasTrip() && wake.trip() == trip()) {
            asleep = false;
        }
    }

    /** It keeps a session open, to be woken by. */
    void sleep() {
        connected = true;
        asleep = true;
        toldAsleep = false;
    }

    boolean isWoken() {
        return !asleep;
    }

    /** A train that has yet to enter the line stays connected. */
    void wake() {
        asleep = false;
        connected = !entered;
        if (entered) {
            hangUp();
        }
    }

    void enterLine() {
        entered = true;
        hangUp();
    }

    /** Whether its trip is the day's first over the track. */
    boolean sweeps() {
        return assignment != null && assignment.sweep();
    }

    /** Until this, the open session tells the timetable that the train still waits to start. */
    void hangUp() {
        connected = false;
        comms.disconnect(timetable);
    }

    boolean hasTrip() {
        return assignment != null;
    }

    boolean isAsking() {
        return asking;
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

    /** When to be at a call: as planned, or sooner if the plan leaves no time for the dwell. */
    long dueUs(int call) {
        StoppingPattern.Call planned = pattern().calls().get(call);
        return departureUs(call) - Math.max(planned.dwellUs(), planned.departureUs() - planned.arrivalUs());
    }

    /** When to leave a call, given when the train would if regulation did not hold it. */
    long heldUntilUs(int call, long readyUs) {
        return hold != null && hold.trip() == trip() && hold.call() == call
                ? Math.max(readyUs, Math.min(hold.untilUs(), readyUs + hold.longestUs()))
                : readyUs;
    }

    long setOffUs() {
        return requireNonNull(assignment).setOffUs();
    }

    Ending ending() {
        return requireNonNull(assignment).ending();
    }
}
