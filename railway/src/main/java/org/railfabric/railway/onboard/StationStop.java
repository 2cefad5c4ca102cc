package org.railfabric.railway.onboard;

import org.railfabric.railway.Signalling;
import org.railfabric.railway.atlas.Platform;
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

    private final Signalling design;
    private final Cab cab;
    private final StandingOrder request = new StandingOrder();
    private Stage stage = Stage.SHUT;
    private int serial;
    private int platform;
    private long openUs;

    StationStop(Signalling design, Cab cab) {
        this.design = design;
        this.cab = cab;
    }

    /** The doors stay shut if the train is not in the stopping window, or has no time to open them. */
    void begin(Platform at, boolean inWindow, long nowUs, long leaveAtUs) {
        platform = at.id();
        if (inWindow && leaveAtUs - nowUs >= design.doorCycleUs()) {
            ask(true, Stage.RELEASING);
        }
    }

    void step(ZoneContact zones, Comms comms, long nowUs, long leaveAtUs) {
        long closeUs = Math.max(openUs, leaveAtUs - design.doorTravelUs() - design.doorExchangeUs());
        boolean answered = zones.doorRequestDone() == serial;
        if (stage == Stage.RELEASING && answered) {
            cab.openDoors(true);
            openUs = nowUs + design.doorTravelUs();
            stage = Stage.OPEN;
        } else if (stage == Stage.OPEN && nowUs >= closeUs) {
            cab.openDoors(false);
            ask(false, Stage.CLOSING);
        } else if (stage == Stage.CLOSING && answered && cab.doorsClosed()) {
            request.withdraw();
            stage = Stage.SHUT;
        }
        request.deliver(comms, zones.responsibleZone());
    }

    private void ask(boolean open, Stage next) {
        serial++;
        request.give(new Message.DoorRequest(serial, platform, open));
        stage = next;
    }

    boolean doorsReleased() {
        return stage != Stage.SHUT || !cab.doorsClosed();
    }
}
