package org.railfabric.railway.onboard;

import org.railfabric.railway.Digest;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Platform;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.StandingOrder;
import org.railfabric.railway.telegram.Working;
import org.railfabric.railway.timetable.Ending;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.timetable.Timetable;

/** A train's day: it enters the line, works the trips that ATS gives it, turns back between them, and leaves. */
final class Duty {
    private enum Phase {
        ENTERING,
        RUNNING,
        CALLING,
        TO_SIDING,
        AWAITING_TRIP,
        CHANGING_ROUTE,
        LOGGING_OFF,
        OVER
    }

    /** With the throw of a switch, how long before it is due to move off a train asks for its route. */
    private static final long ROUTE_NOTICE_US = 5 * Time.SECOND_US;

    private final Signalling design;
    private final Cab cab;
    private final Comms comms;
    private final Logbook logbook;
    private final Odometry odometry;
    private final Driver driver;
    private final ZoneContact zones;
    private final StationStop stop;
    private final Dispatch dispatch;
    private final StandingOrder logOff = new StandingOrder();
    private Phase phase = Phase.ENTERING;
    private int stage;
    private int call;
    private double targetM;
    private boolean arrived;
    private boolean departing;
    private boolean held;

    /** The operator has held the train at this call, and it could leave no sooner than this. */
    private long releasedUs;

    /** When the present wait would be over, were the train not held. */
    private long readyUs;

    Duty(
            Signalling design,
            Cab cab,
            Comms comms,
            Logbook logbook,
            Odometry odometry,
            Driver driver,
            ZoneContact zones,
            Dispatch dispatch) {
        this.design = design;
        this.cab = cab;
        this.comms = comms;
        this.logbook = logbook;
        this.odometry = odometry;
        this.driver = driver;
        this.zones = zones;
        this.dispatch = dispatch;
        this.stop = new StationStop(design, cab, logbook);
    }

    void step(long nowUs) {
        if (departing && cab.speedMs() > 0) {
            departing = false;
            logbook.departed();
        }
        if (!departing && cab.speedMs() == 0) {
            // Whatever has stopped the train has used up its time.
            driver.hurry();
        }
        if (isUnderWay() && (cab.speedMs() != 0 || targetM() - odometry.estimateM() > Driver.ARRIVED_M)) {
            return;
        }
        // A train that is unsure where it has stopped may not fit the place on its next route.
        if (odometry.isInDoubt() && changesRouteNext()) {
            return;
        }
        switch (phase) {
            case ENTERING -> enter(nowUs);
            case RUNNING -> arrive(nowUs);
            case TO_SIDING -> awaitTrip(nowUs);
            case AWAITING_TRIP -> takeTrip(nowUs);
            case CHANGING_ROUTE -> resume(nowUs);
            case LOGGING_OFF -> logOff.deliver(comms, zones.responsibleZone());
            case CALLING, OVER -> {}
        }
        if (phase == Phase.CALLING) {
            releasedUs = held ? nowUs + design.doorCycleUs() / 2 + Time.CYCLE_US : releasedUs;
            long leaveUs = leaveUs();
            stop.step(zones, comms, nowUs, leaveUs);
            if (nowUs >= leaveUs && !stop.doorsReleased()) {
                leaveStation(nowUs, leaveUs - readyUs);
            }
        }
    }

    /** A train that is held stays at the station that it is at, or at the next, with its doors open. */
    void hold(boolean on) {
        held = on;
    }

    private long leaveUs() {
        return Math.max(releasedUs, dispatch.heldUntilUs(call, readyUs));
    }

    private boolean changesRouteNext() {
        return phase == Phase.TO_SIDING
                || (phase == Phase.RUNNING
                        && (isAtTerminus() ? dispatch.ending() == Ending.AT_PLATFORM : isAtEndOfStage()));
    }

    private boolean isAtEndOfStage() {
        return call == dispatch.pattern().stages().get(stage).lastCall();
    }

    private void enter(long nowUs) {
        if (dispatch.hasTrip() && zones.authority() != null) {
            dispatch.hangUp();
            cab.enterLine();
            aim();
            logbook.note(EventType.TRAIN_ENTERED, "timetable");
            logbook.arrived(dispatch.trip(), call);
            beginCall(nowUs, dispatch.departureUs(0));
        }
    }

    /** Where the train takes another route at a platform, it does so first, and opens its doors afterwards. */
    private void arrive(long nowUs) {
        StoppingPattern pattern = dispatch.pattern();
        if (!arrived) {
            arrived = true;
            logbook.arrived(dispatch.trip(), call);
        }
        if (isAtTerminus() && dispatch.ending() == Ending.AT_PLATFORM) {
            awaitTrip(nowUs);
        } else if (!isAtTerminus() && isAtEndOfStage()) {
            stage++;
            readyUs = nowUs;
            changeRoute();
        } else {
            beginCall(
                    nowUs,
                    Math.max(
                            dispatch.departureUs(call),
                            nowUs + pattern.calls().get(call).dwellUs()));
        }
    }

    private void beginCall(long nowUs, long leaveUs) {
        Platform platform = dispatch.pattern().stop(stage, call).platform();
        if (!isInWindow()) {
            logbook.note(EventType.STOP_MISSED, "outside_window", "station", platform.station());
        }
        readyUs = leaveUs;
        stop.begin(platform, isInWindow(), nowUs, leaveUs);
        phase = Phase.CALLING;
    }

    private void leaveStation(long nowUs, long heldUs) {
        if (heldUs > 0) {
            String station = dispatch.pattern().stop(stage, call).platform().station();
            String cause = releasedUs == readyUs + heldUs ? "operator" : "regulation";
            logbook.note(EventType.TRAIN_HELD, cause, "station", station, "held_s", Time.seconds(heldUs));
        }
        if (!isAtTerminus()) {
            call++;
            arrived = false;
            departing = true;
            aim();
            driver.pace(
                    targetM(),
                    dispatch.dueUs(call)
                            - nowUs
                            - dispatch.pattern().calls().get(call).fastestUs());
            phase = Phase.RUNNING;
        } else if (dispatch.ending() == Ending.IN_SIDING) {
            call++;
            phase = Phase.TO_SIDING;
            aim();
        } else {
            logbook.note(EventType.TRAIN_LEFT, "timetable");
            cab.leaveLine();
            logOff.give(new Message.LogOff());
            phase = Phase.LOGGING_OFF;
        }
    }

    private void awaitTrip(long nowUs) {
        readyUs = nowUs;
        dispatch.askForNextTrip();
        phase = Phase.AWAITING_TRIP;
    }

    private void takeTrip(long nowUs) {
        if (!dispatch.isAsking()) {
            dispatch.hangUp();
            stage = 0;
            call = 0;
            arrived = false;
            changeRoute();
            readyUs = Math.max(nowUs, Math.max(readyUs, dispatch.setOffUs()));
        }
    }

    private void changeRoute() {
        Route route = dispatch.pattern().stages().get(stage).route();
        if (route.opposes(odometry.route().legAt(odometry.estimateM()))) {
            logbook.note(EventType.TURNBACK, "timetable");
            cab.changeEnds();
            readyUs += Timetable.CHANGE_ENDS_US;
        }
        zones.giveUpAuthority();
        odometry.changeRoute(route);
        phase = Phase.CHANGING_ROUTE;
        aim();
    }

    private void resume(long nowUs) {
        if (nowUs >= readyUs && zones.authority() != null) {
            phase = Phase.RUNNING;
            if (isInWindow()) {
                arrive(nowUs);
            }
        }
    }

    void loggedOff() {
        if (phase == Phase.LOGGING_OFF) {
            zones.closeSessions(zone -> true);
            phase = Phase.OVER;
        }
    }

    /** What the train tells ATS. It names its next goal a little early, so that the route is set in time. */
    Working working(long nowUs) {
        long soonUs = nowUs + design.switchThrowUs() + ROUTE_NOTICE_US;
        boolean leavesSoon = phase == Phase.CALLING
                && !held
                && soonUs >= leaveUs()
                && (!isAtTerminus() || dispatch.ending() == Ending.IN_SIDING);
        boolean setsOffSoon = phase == Phase.CHANGING_ROUTE && soonUs >= readyUs && !isInWindow();
        return new Working(
                dispatch.trip(), stage, leavesSoon ? call + 1 : call, !(isUnderWay() || leavesSoon || setsOffSoon));
    }

    private boolean isAtTerminus() {
        return call == dispatch.pattern().calls().size() - 1;
    }

    private boolean isInWindow() {
        return Math.abs(odometry.estimateM() - targetM()) + odometry.intervalM() <= design.stoppingWindowM();
    }

    /** Whether the train has somewhere to go now. */
    boolean isUnderWay() {
        return phase == Phase.RUNNING || phase == Phase.TO_SIDING;
    }

    /** One that is held before it has moved off stays, though its doors are shut by then. */
    boolean mayMove() {
        return isUnderWay() && !(held && departing);
    }

    double targetM() {
        return targetM;
    }

    private void aim() {
        targetM = phase == Phase.TO_SIDING
                ? Timetable.turnbackM(odometry.route(), design)
                : dispatch.pattern().stop(stage, call).atM();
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
