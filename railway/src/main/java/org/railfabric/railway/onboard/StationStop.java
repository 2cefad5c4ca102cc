package org.railfabric.railway.onboard;

import org.railfabric.railway.Railway;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Platform;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.operation.Stations;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.StandingOrder;

/** The doors' part in a stop: train doors and platform doors open together, and both are proven shut before it ends. */
final class StationStop {
    private enum Stage {
        SHUT,
        RELEASING,
        OPEN,
        CLOSING
    }

    /** How often obstructed doors try to close before they raise an alarm. They go on trying. */
    private static final int TRIES = 3;

    private final Railway railway;
    private final Signalling design;
    private final Cab cab;
    private final Logbook logbook;
    private final StandingOrder request = new StandingOrder();
    private Stage stage = Stage.SHUT;
    private int serial;
    private int platform;
    private long openUs;
    private int obstructions;
    private long retryUs = Time.NEVER;

    StationStop(Railway railway, Cab cab, Logbook logbook) {
        this.logbook = logbook;
        this.railway = railway;
        this.design = railway.signalling();
        this.cab = cab;
    }

    /** The doors stay shut if the train is not in the stopping window, or has no time to open them. */
    void begin(Platform at, boolean inWindow, long nowUs, long leaveAtUs) {
        platform = at.id();
        obstructions = 0;
        if (inWindow && leaveAtUs - nowUs >= design.doorCycleUs()) {
            cab.selectDoors(railway.operation().stations().sideOf(at, railway.atlas()));
            ask(true, Stage.RELEASING);
        }
    }

    /** {@code shutDoors} are those that the platform cannot open. */
    void step(ZoneContact zones, Comms comms, int shutDoors, long nowUs, long leaveAtUs) {
        long closeUs = Math.max(openUs, leaveAtUs - design.doorTravelUs() - design.doorExchangeUs());
        boolean answered = zones.doorRequestDone() == serial;
        if (stage == Stage.RELEASING && answered) {
            cab.openDoors(true);
            if (shutDoors != 0) {
                logbook.note(EventType.DOORS_KEPT_SHUT, "unpaired", "doors", Stations.numbersOf(shutDoors));
            }
            openUs = nowUs + design.doorTravelUs();
            stage = Stage.OPEN;
        } else if (stage == Stage.OPEN && nowUs >= closeUs) {
            cab.openDoors(false);
            ask(false, Stage.CLOSING);
        } else if (stage == Stage.CLOSING && answered && cab.doorsClosed()) {
            request.withdraw();
            stage = Stage.SHUT;
        } else if (stage == Stage.CLOSING) {
            retryIfObstructed(nowUs);
        }
        request.deliver(comms, zones.responsibleZone());
    }

    private void retryIfObstructed(long nowUs) {
        if (cab.doorsObstructed()) {
            cab.openDoors(true);
            retryUs = nowUs + design.doorTravelUs();
            obstructions++;
            if (obstructions == TRIES) {
                logbook.note(EventType.DOOR_ALARM, "obstructed", "tries", TRIES);
            }
        } else if (nowUs >= retryUs) {
            cab.openDoors(false);
            retryUs = Time.NEVER;
        }
    }

    private void ask(boolean open, Stage next) {
        int usable = Stations.allDoorsAlong(cab.consist().lengthM()) & ~cab.lockedOutDoors();
        serial++;
        request.give(new Message.DoorRequest(
                serial,
                platform,
                open,
                open ? Stations.allDoorsAlong(railway.train().lengthM()) & ~usable : 0));
        stage = next;
    }

    boolean doorsReleased() {
        return stage != Stage.SHUT || !cab.doorsClosed();
    }
}
