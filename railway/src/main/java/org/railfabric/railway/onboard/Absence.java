package org.railfabric.railway.onboard;

import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.StandingOrder;
import org.railfabric.railway.timetable.Trip;

/** A train's time off the line, from when it leaves until it has logged off for good or is back. */
final class Absence {
    /** To shunt from one platform to the other by a siding. */
    private static final long SHUNT_US = 60 * Time.SECOND_US;

    private static final long LOG_ON_US = 2 * Time.SECOND_US;
    private static final long VOICE_US = 10 * Time.SECOND_US;

    private final Bus bus;
    private final Itinerary itinerary;
    private final StandingOrder logOff = new StandingOrder();
    private @Nullable ShortTurn turn;
    private boolean carried;
    private boolean loggedOff;
    private long leftUs;

    Absence(Bus bus, Itinerary itinerary) {
        this.bus = bus;
        this.itinerary = itinerary;
    }

    void leave(String cause, long nowUs) {
        bus.logbook().note(EventType.TRAIN_LEFT, cause);
        begin(nowUs);
    }

    void beCarried(long nowUs) {
        carried = true;
        leave("coupled", nowUs);
    }

    void turnShort(ShortTurn at, long nowUs) {
        bus.logbook().cancelled(itinerary.trip(), false);
        if (at.trip() == Trip.NONE) {
            leave("short_turn", nowUs);
            return;
        }
        turn = at;
        Trip next = bus.railway().timetable().trip(at.trip());
        long dueUs = Math.max(
                nowUs + SHUNT_US,
                next.departureUs() + next.pattern().calls().get(at.call()).departureUs());
        bus.logbook().note(EventType.TRAIN_LEFT, "short_turn", "due_back_s", Time.seconds(dueUs));
        bus.dispatch().askForNextTrip();
        begin(nowUs);
    }

    private void begin(long nowUs) {
        bus.cab().leaveLine();
        logOff.give(new Message.LogOff());
        loggedOff = false;
        leftUs = nowUs;
    }

    void loggedOff() {
        if (!loggedOff) {
            loggedOff = true;
            hangUp();
        }
    }

    private void hangUp() {
        logOff.withdraw();
        bus.zones().closeSessions(zone -> true);
        bus.comms().endCall();
    }

    boolean isForGood() {
        return loggedOff && turn == null && !carried;
    }

    /** Voice is not acknowledged, so a train that has had no answer by it tries the radio again. */
    void logOff(long nowUs) {
        if (nowUs - leftUs > VOICE_US) {
            bus.comms().endCall();
        }
        logOff.deliver(bus.comms(), bus.zones().responsibleZone());
    }

    /** Returns whether it has turned, and now waits to enter the line. */
    boolean comesBack(long nowUs) {
        ShortTurn at = turn;
        if (at == null
                || !loggedOff
                || bus.dispatch().isAsking()
                || nowUs < leftUs + SHUNT_US
                || nowUs < bus.dispatch().dueUs(at.call()) - LOG_ON_US) {
            return false;
        }
        turn = null;
        itinerary.goTo(at.stage(), at.call());
        bus.cab().placeAt(itinerary.route(), itinerary.stop().atM());
        locate(itinerary.stop().atM());
        return true;
    }

    /** Returns whether the train that carried it has let it go on the line. */
    boolean isReleased() {
        int call = carried ? bus.cab().coupler().takeRelease() : Coupler.NOT_RELEASED;
        if (call == Coupler.NOT_RELEASED) {
            return false;
        }
        carried = false;
        if (call == Coupler.GONE) {
            bus.logbook().cancelled(itinerary.trip(), true);
            return false;
        }
        hangUp();
        itinerary.goTo(itinerary.stage(), call);
        locate(bus.cab().surveyFrontM(itinerary.route()));
        return true;
    }

    private void locate(double frontM) {
        bus.odometry().placeOn(itinerary.route(), frontM);
        bus.zones().startAfresh();
    }
}
