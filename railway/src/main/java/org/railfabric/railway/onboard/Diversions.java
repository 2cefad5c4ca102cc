package org.railfabric.railway.onboard;

import org.railfabric.railway.Alarm;
import org.railfabric.railway.Railway;
import org.railfabric.railway.atlas.Platform;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.telegram.Calling;
import org.railfabric.railway.telegram.Message;

/** What takes a train off its planned calls: the operator's orders, its own faults, and a unit that it is coupled to. */
final class Diversions {
    /** What the train does when its call is over. */
    enum Onward {
        AS_PLANNED,
        TURNS_SHORT,
        SPLITS,
        LEAVES
    }

    private static final int SINGLE = -1;

    private final Railway railway;
    private final Cab cab;
    private final Logbook logbook;
    private final Itinerary itinerary;
    private Calling orders = Calling.AS_PLANNED;
    private boolean onFire;
    private boolean leavesAtTerminus;
    private boolean detrains;
    private boolean empty;

    /** The furthest that the coupled train may go. */
    private int lastCoupledCall = SINGLE;

    private boolean rescues;

    /** The platform at which it has just come back from turning short, and so does not turn again. */
    private int cameBackAt = -1;

    Diversions(Bus bus, Itinerary itinerary) {
        this.railway = bus.railway();
        this.cab = bus.cab();
        this.logbook = bus.logbook();
        this.itinerary = itinerary;
    }

    void follow(Calling newOrders) {
        orders = newOrders;
    }

    Calling orders() {
        return orders;
    }

    /** A fault that has shown once takes the train out of service, even if it then goes. */
    void heed(int alarms) {
        onFire = Alarm.TRAIN_FIRE.isIn(alarms);
        detrains |= Alarm.VEHICLE_FAULT_B.isIn(alarms);
        leavesAtTerminus |= Alarm.VEHICLE_FAULT_C.isIn(alarms);
    }

    void couple(int lastCall, boolean rescue) {
        lastCoupledCall = lastCall;
        rescues = rescue;
        if (rescue) {
            withdraw("rescue");
        }
    }

    void cameBack() {
        cameBackAt = itinerary.platform().id();
    }

    boolean isEmpty() {
        return empty;
    }

    boolean isCoupled() {
        return lastCoupledCall != SINGLE;
    }

    boolean fitsPlatform() {
        return !isCoupled() || cab.consist().lengthM() <= itinerary.platform().lengthM() + Message.ROUNDING_M;
    }

    /** Whether it passes the call that it is bound for. */
    boolean runsThrough() {
        if (!empty && !isCoupled() && orders.skipped().isEmpty()) {
            return false;
        }
        if (itinerary.isAtEndOfStage() || itinerary.isAtStartOfStage() || onward() != Onward.AS_PLANNED) {
            return false;
        }
        return empty
                || (!onFire
                        && (!fitsPlatform()
                                || orders.skipped()
                                        .contains(itinerary.platform().id())));
    }

    Onward onward() {
        if (isCoupled()) {
            boolean isLast = itinerary.call() >= lastCoupledCall;
            boolean splits = !rescues
                    && (orders.splits() || isLast)
                    && railway.signalling()
                            .canStandAt(
                                    itinerary.route(),
                                    itinerary.stop().atM(),
                                    cab.consist().lengthM());
            return splits ? Onward.SPLITS : isLast ? Onward.LEAVES : Onward.AS_PLANNED;
        }
        if (itinerary.isAtTerminus() && (leavesAtTerminus || detrains)) {
            return Onward.LEAVES;
        }
        return isToldToTurn() && ShortTurn.at(railway, itinerary) != null ? Onward.TURNS_SHORT : Onward.AS_PLANNED;
    }

    private boolean isToldToTurn() {
        int platform = orders.turnsShort().isEmpty()
                ? cameBackAt
                : itinerary.platform().id();
        return platform != cameBackAt
                && !detrains
                && !leavesAtTerminus
                && orders.turnsShort().contains(platform);
    }

    /** Returns what it does now. After a split, that is what the unit that is left does. */
    Onward endCall() {
        Onward onward = onward();
        if (isCoupled() && onward != Onward.AS_PLANNED) {
            cab.coupler().uncouple(onward == Onward.SPLITS ? itinerary.call() : Coupler.GONE);
            lastCoupledCall = SINGLE;
            onward = onward == Onward.SPLITS && onward() != Onward.LEAVES ? Onward.SPLITS : Onward.LEAVES;
        } else if (onward == Onward.AS_PLANNED) {
            noteRefusals();
        }
        if (detrains || onward == Onward.LEAVES) {
            withdraw(detrains || leavesAtTerminus ? "vehicle_fault" : "too_long");
        }
        cameBackAt = -1;
        return onward;
    }

    private void noteRefusals() {
        Platform platform = itinerary.platform();
        if (isToldToTurn()) {
            logbook.note(EventType.ORDER_REFUSED, "no_short_turn_here", "station", platform.station());
        } else if (orders.skipped().contains(platform.id())
                && (itinerary.isAtStartOfStage() || itinerary.isAtEndOfStage())) {
            logbook.note(EventType.ORDER_REFUSED, "must_call_here", "station", platform.station());
        }
    }

    private void withdraw(String cause) {
        if (!empty) {
            empty = true;
            leavesAtTerminus = true;
            logbook.note(EventType.TRAIN_WITHDRAWN, cause);
            logbook.cancelled(itinerary.trip(), true);
        }
    }
}
