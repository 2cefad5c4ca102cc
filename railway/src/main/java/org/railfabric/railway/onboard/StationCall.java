package org.railfabric.railway.onboard;

import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Platform;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.telegram.Calling;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.timetable.Ending;

/** One call at a platform: whether the doors open, and how long the train stays. */
final class StationCall {
    private final Railway railway;
    private final Comms comms;
    private final Logbook logbook;
    private final ZoneContact zones;
    private final Dispatch dispatch;
    private final Itinerary itinerary;
    private final Diversions diversions;
    private final Departure departure;
    private final StationStop doors;
    private boolean beforeLayover;

    /** When it would be over, were the train not held. */
    private long readyUs;

    StationCall(Bus bus, Itinerary itinerary, Diversions diversions, Departure departure) {
        this.railway = bus.railway();
        this.comms = bus.comms();
        this.logbook = bus.logbook();
        this.zones = bus.zones();
        this.dispatch = bus.dispatch();
        this.itinerary = itinerary;
        this.diversions = diversions;
        this.departure = departure;
        this.doors = new StationStop(railway, bus.cab(), logbook);
    }

    /** A wait that is long enough to sleep through has two calls: one to set passengers down, and one to take them up. */
    void begin(boolean inWindow, long nowUs, long leaveUs) {
        Platform platform = itinerary.platform();
        boolean serves = !diversions.isEmpty() && diversions.fitsPlatform() && !isDepot(platform);
        if (serves && !inWindow) {
            logbook.note(EventType.STOP_MISSED, "outside_window", "station", platform.station());
        }
        long dwellUs = itinerary.planned().dwellUs();
        beforeLayover = itinerary.call() == 0
                && leaveUs - nowUs - 2 * dwellUs - Parking.SHORTEST_SLEEP_US
                        > railway.operation().depot().sleepUs();
        if (beforeLayover) {
            readyUs = nowUs + dwellUs;
        } else {
            readyUs = diversions.isEmpty() || !diversions.fitsPlatform()
                    ? nowUs
                    : leaveUs + (serves ? departure.overrunUs() : 0);
        }
        doors.begin(platform, serves && inWindow, nowUs, departure.isHeld() ? Time.NEVER : readyUs);
    }

    /** For a unit that has been let go, after the call was made. */
    void resume(long nowUs) {
        beforeLayover = false;
        readyUs = nowUs;
    }

    /** Works the doors. */
    boolean isOver(long nowUs) {
        Calling orders = diversions.orders();
        departure.watch(orders.boarding(), goesOn(), nowUs);
        long regulatedUs = regulatedUs();
        long leaveUs = departure.leaveUs(regulatedUs);
        doors.step(zones, comms, orders.shutDoors(), nowUs, leaveUs);
        if (nowUs < leaveUs || doors.doorsReleased()) {
            return false;
        }
        String cause = leaveUs > readyUs ? departure.causeOfDelay(regulatedUs) : "";
        if (!cause.isEmpty()) {
            logbook.note(
                    EventType.TRAIN_HELD,
                    cause,
                    "station",
                    itinerary.platform().station(),
                    "held_s",
                    Time.seconds(leaveUs - readyUs));
        }
        return true;
    }

    private long regulatedUs() {
        return beforeLayover ? readyUs : dispatch.heldUntilUs(itinerary.call(), readyUs);
    }

    private boolean goesOn() {
        return !beforeLayover
                && diversions.onward() == Diversions.Onward.AS_PLANNED
                && (!itinerary.isAtTerminus() || dispatch.ending() == Ending.IN_SIDING);
    }

    /** Whether the train will go on along its route by then. */
    boolean leavesBy(long timeUs) {
        return !departure.isHeld() && timeUs >= departure.leaveUs(regulatedUs()) && goesOn();
    }

    boolean isBeforeLayover() {
        return beforeLayover;
    }

    /** Of the run to this call. */
    boolean isToOrFromDepot() {
        return isDepot(itinerary.platform())
                || isDepot(dispatch.pattern()
                        .calls()
                        .get(itinerary.call() - 1)
                        .stop()
                        .platform());
    }

    private boolean isDepot(Platform platform) {
        return railway.operation().depot().stations().contains(platform.station());
    }

    boolean doorsReleased() {
        return doors.doorsReleased();
    }
}
