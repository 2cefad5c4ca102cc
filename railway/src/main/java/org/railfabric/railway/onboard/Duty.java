package org.railfabric.railway.onboard;

import org.railfabric.railway.Digest;
import org.railfabric.railway.Railway;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.StandingOrder;
import org.railfabric.railway.timetable.Timetable;

/** A train's day: it enters the line, works the trips that ATS gives it, turns back between them, and leaves. */
final class Duty {
    private enum Phase {
        ENTERING,
        RUNNING,
        CALLING,
        TO_SIDING,
        CHANGING_ENDS,
        LOGGING_OFF,
        OVER
    }

    private final Railway railway;
    private final Cab cab;
    private final Comms comms;
    private final Logbook logbook;
    private final Odometry odometry;
    private final ZoneContact zones;
    private final StationStop stop;
    private final Dispatch dispatch;
    private final StandingOrder logOff = new StandingOrder();
    private Phase phase = Phase.ENTERING;
    private int call;
    private boolean departing;
    private long endsChangedUs;

    Duty(
            Railway railway,
            Cab cab,
            Comms comms,
            Logbook logbook,
            Odometry odometry,
            ZoneContact zones,
            Dispatch dispatch) {
        this.railway = railway;
        this.cab = cab;
        this.comms = comms;
        this.logbook = logbook;
        this.odometry = odometry;
        this.zones = zones;
        this.dispatch = dispatch;
        this.stop = new StationStop(railway.signalling(), cab);
    }

    void step(long nowUs) {
        if (departing && cab.speedMs() > 0) {
            departing = false;
            logbook.departed();
        }
        switch (phase) {
            case ENTERING -> enter(nowUs);
            case RUNNING -> arrive(nowUs);
            case TO_SIDING -> changeEnds(nowUs);
            case CHANGING_ENDS -> setOff(nowUs);
            case LOGGING_OFF -> logOff.deliver(comms, zones.responsibleZone());
            case CALLING, OVER -> {}
        }
        if (phase == Phase.CALLING) {
            stop.step(zones, comms, nowUs);
            if (stop.isOver(nowUs)) {
                leaveStation();
            }
        }
    }

    private void enter(long nowUs) {
        if (dispatch.hasTrip() && zones.authority() != null) {
            dispatch.hangUp();
            cab.enterLine();
            logbook.note(EventType.TRAIN_ENTERED, "timetable");
            beginCall(nowUs, dispatch.departureUs(0));
        }
    }

    private void arrive(long nowUs) {
        if (hasStoppedAtTarget()) {
            beginCall(
                    nowUs,
                    Math.max(
                            dispatch.departureUs(call),
                            nowUs + dispatch.pattern().dwellUs()));
        }
    }

    private void beginCall(long nowUs, long leaveUs) {
        Route.Stop at = dispatch.pattern().calls().get(call).stop();
        double worstErrorM = Math.abs(odometry.estimateM() - at.atM()) + odometry.intervalM();
        boolean inWindow = worstErrorM <= railway.signalling().stoppingWindowM();
        logbook.arrived(dispatch.trip(), call);
        if (!inWindow) {
            logbook.note(
                    EventType.STOP_MISSED,
                    "outside_window",
                    "station",
                    at.platform().station());
        }
        stop.begin(at.platform(), inWindow, nowUs, leaveUs);
        phase = Phase.CALLING;
    }

    private void leaveStation() {
        if (call + 1 < dispatch.pattern().calls().size()) {
            call++;
            departing = true;
            phase = Phase.RUNNING;
        } else if (dispatch.turnsBack()) {
            phase = Phase.TO_SIDING;
        } else {
            logbook.note(EventType.TRAIN_LEFT, "timetable");
            cab.leaveLine();
            logOff.give(new Message.LogOff());
            phase = Phase.LOGGING_OFF;
        }
    }

    private void changeEnds(long nowUs) {
        if (hasStoppedAtTarget()) {
            logbook.note(EventType.TURNBACK, "timetable");
            zones.giveUpAuthority();
            odometry.changeEnds(dispatch.pattern().returnRoute());
            cab.changeEnds();
            dispatch.askForNextTrip();
            endsChangedUs = nowUs + Timetable.CHANGE_ENDS_US;
            phase = Phase.CHANGING_ENDS;
        }
    }

    private void setOff(long nowUs) {
        if (dispatch.hasTrip() && nowUs >= endsChangedUs) {
            dispatch.hangUp();
            call = 0;
            phase = Phase.RUNNING;
        }
    }

    void loggedOff() {
        if (phase == Phase.LOGGING_OFF) {
            zones.closeSessions(zone -> true);
            phase = Phase.OVER;
        }
    }

    private boolean hasStoppedAtTarget() {
        return cab.speedMs() == 0 && targetM() - odometry.estimateM() <= Driver.ARRIVED_M;
    }

    /** Whether the train has somewhere to go now. Only then is there a target. */
    boolean isUnderWay() {
        return phase == Phase.RUNNING || phase == Phase.TO_SIDING;
    }

    double targetM() {
        return phase == Phase.TO_SIDING
                ? Timetable.turnbackM(odometry.route(), railway.signalling())
                : dispatch.pattern().calls().get(call).stop().atM();
    }

    boolean doorsReleased() {
        return stop.doorsReleased();
    }

    boolean isEntering() {
        return phase == Phase.ENTERING;
    }

    boolean hasLeftLine() {
        return phase == Phase.LOGGING_OFF || phase == Phase.OVER;
    }

    boolean isOver() {
        return phase == Phase.OVER;
    }

    void addStateTo(Digest digest) {
        digest.add(phase.ordinal()).add(call);
    }
}
