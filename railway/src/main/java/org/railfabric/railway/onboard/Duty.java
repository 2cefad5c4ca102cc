package org.railfabric.railway.onboard;

import static java.util.Objects.requireNonNull;

import org.railfabric.railway.Digest;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.telegram.Working;
import org.railfabric.railway.timetable.Ending;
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
        OFF_LINE,
        LAYOVER
    }

    /** With the throw of a switch, how long before it is due to move off a train asks for its route. */
    private static final long ROUTE_NOTICE_US = 5 * Time.SECOND_US;

    private final Railway railway;
    private final Signalling design;
    private final Cab cab;
    private final Logbook logbook;
    private final Odometry odometry;
    private final ZoneContact zones;
    private final Dispatch dispatch;
    private final Economy economy;
    private final Itinerary itinerary;
    private final Diversions diversions;
    private final Departure departure;
    private final StationCall call;
    private final Absence absence;
    private Phase phase = Phase.ENTERING;
    private double targetM;
    private double leftM = Double.NEGATIVE_INFINITY;
    private boolean arrived;
    private boolean departing;
    private boolean stays;

    /** When the present wait, other than a call, is over. */
    private long readyUs;

    Duty(Bus bus, Economy economy, Itinerary itinerary, Diversions diversions, Departure departure) {
        this.railway = bus.railway();
        this.design = railway.signalling();
        this.cab = bus.cab();
        this.logbook = bus.logbook();
        this.odometry = bus.odometry();
        this.zones = bus.zones();
        this.dispatch = bus.dispatch();
        this.economy = economy;
        this.itinerary = itinerary;
        this.diversions = diversions;
        this.departure = departure;
        this.call = new StationCall(bus, itinerary, diversions, departure);
        this.absence = new Absence(bus, itinerary);
    }

    /** Also while something else has charge of the train. */
    void watchDeparture(long nowUs) {
        if (departing && cab.speedMs() > 0) {
            departing = false;

            logbook.departed();
        } else if (departing) {
            departure.consider(targetM, nowUs);
        }
    }

    void step(long nowUs) {
        if (phase == Phase.RUNNING && !departing && diversions.runsThrough() && isNear()) {
            passCall();
        }
        if (isUnderWay() && (stays || cab.speedMs() != 0 || targetM - odometry.estimateM() > Driver.ARRIVED_M)) {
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
            case LAYOVER -> endLayover(nowUs);
            case OFF_LINE -> stayAway(nowUs);
            case CALLING -> {}
        }
        if (phase == Phase.CALLING && call.isOver(nowUs)) {
            leaveStation(nowUs);
        }
    }

    private boolean isNear() {
        return targetM - odometry.estimateM() < design.reachM(cab.consist(), odometry.route());
    }

    private void passCall() {
        logbook.passed(itinerary.trip(), itinerary.call());
        itinerary.nextCall();
        arrived = false;
        economy.hurry();
        aim();
    }

    private boolean changesRouteNext() {
        return phase == Phase.TO_SIDING
                || (phase == Phase.RUNNING
                        && (itinerary.isAtTerminus()
                                ? dispatch.ending() == Ending.AT_PLATFORM
                                : itinerary.isAtEndOfStage()));
    }

    private void enter(long nowUs) {
        if (dispatch.hasTrip() && zones.authority() != null) {
            dispatch.enterLine();
            cab.enterLine();
            aim();
            logbook.note(EventType.TRAIN_ENTERED, itinerary.call() == 0 ? "timetable" : "short_turn");
            logbook.joined(itinerary.trip(), itinerary.call());
            // A train's first passengers have boarded it in the depot, if it is late.
            beginCall(
                    nowUs,
                    Math.max(
                            dispatch.departureUs(itinerary.call()),
                            itinerary.call() == 0
                                    ? 0
                                    : nowUs + itinerary.planned().dwellUs()));
        }
    }

    /** Where the train takes another route at a platform, it does so first, and opens its doors afterwards. */
    private void arrive(long nowUs) {
        economy.hurry();
        if (!arrived) {
            arrived = true;
            logbook.arrived(itinerary.trip(), itinerary.call());
        }
        if (itinerary.isAtTerminus()
                && dispatch.ending() == Ending.AT_PLATFORM
                && diversions.onward() == Diversions.Onward.AS_PLANNED) {
            awaitTrip(nowUs);
        } else if (!itinerary.isAtTerminus() && itinerary.isAtEndOfStage()) {
            itinerary.nextStage();
            readyUs = nowUs;
            changeRoute();
        } else {
            beginCall(
                    nowUs,
                    Math.max(
                            dispatch.departureUs(itinerary.call()),
                            nowUs + itinerary.planned().dwellUs()));
        }
    }

    private void beginCall(long nowUs, long leaveUs) {
        call.begin(isInWindow(), nowUs, leaveUs);
        phase = Phase.CALLING;
    }

    private void endLayover(long nowUs) {
        if (nowUs >= readyUs) {
            beginCall(
                    nowUs,
                    Math.max(
                            dispatch.departureUs(0), nowUs + itinerary.planned().dwellUs()));
        }
    }

    private void leaveStation(long nowUs) {
        if (call.isBeforeLayover()) {
            readyUs = dispatch.departureUs(0) - itinerary.planned().dwellUs();
            phase = Phase.LAYOVER;
            return;
        }
        Diversions.Onward onward = diversions.endCall();
        stays = onward == Diversions.Onward.SPLITS;
        if (onward == Diversions.Onward.TURNS_SHORT) {
            absence.turnShort(requireNonNull(ShortTurn.at(railway, itinerary)), nowUs);
            phase = Phase.OFF_LINE;
        } else if (onward == Diversions.Onward.LEAVES
                || (itinerary.isAtTerminus() && dispatch.ending() != Ending.IN_SIDING)) {
            absence.leave(onward == Diversions.Onward.LEAVES ? "withdrawn" : "timetable", nowUs);
            phase = Phase.OFF_LINE;
        } else {
            setOff(nowUs);
        }
    }

    private void setOff(long nowUs) {
        phase = itinerary.isAtTerminus() ? Phase.TO_SIDING : Phase.RUNNING;
        leftM = targetM;
        itinerary.nextCall();
        aim();
        arrived = false;
        departing = true;
        departure.ready(nowUs);
        departure.consider(targetM, nowUs);
        if (phase == Phase.RUNNING && !diversions.isEmpty()) {
            long dueUs = dispatch.dueUs(itinerary.call());
            economy.aim(targetM, dueUs, dueUs - nowUs - itinerary.planned().fastestUs());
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
            itinerary.goTo(0, 0);
            arrived = false;
            changeRoute();
            readyUs = Math.max(nowUs, Math.max(readyUs, dispatch.setOffUs()));
        }
    }

    private void changeRoute() {
        Route route = itinerary.route();
        if (route.opposes(odometry.route().legAt(odometry.estimateM()))) {
            logbook.note(EventType.TURNBACK, "timetable");
            cab.changeEnds();
            readyUs += Timetable.CHANGE_ENDS_US;
        }
        zones.giveUpAuthority();
        odometry.changeRoute(route);
        leftM = Double.NEGATIVE_INFINITY;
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

    private void stayAway(long nowUs) {
        absence.logOff(nowUs);
        if (absence.comesBack(nowUs)) {
            diversions.cameBack();
            phase = Phase.ENTERING;
        } else if (absence.isReleased()) {
            logbook.note(EventType.TRAIN_ENTERED, "split");
            logbook.arrived(itinerary.trip(), itinerary.call());
            aim();
            call.resume(nowUs);
            phase = Phase.CALLING;
        }
    }

    void loggedOff() {
        if (phase == Phase.OFF_LINE) {
            absence.loggedOff();
        }
    }

    void beCarried(long nowUs) {
        departing = false;
        stays = false;
        absence.beCarried(nowUs);
        phase = Phase.OFF_LINE;
    }

    /** The front is now that of the unit that was ahead, and may be past calls that this one had yet to make. */
    void coupled(int lastCall, boolean rescue) {
        diversions.couple(lastCall, rescue);
        economy.hurry();
        while (itinerary.call() < lastCall
                && targetM < odometry.estimateM() - odometry.intervalM() - design.stoppingWindowM()) {
            passCall();
        }
    }

    /** It waits for another unit, or for one to get clear. */
    void stay(boolean on) {
        stays = on;
    }

    /** What the train tells ATS. It names its next goal a little early, so that the route is set in time. */
    Working working(long nowUs) {
        long soonUs = nowUs + design.switchThrowUs() + ROUTE_NOTICE_US;
        boolean leavesSoon = phase == Phase.CALLING
                && call.leavesBy(soonUs)
                && (!itinerary.isAtTerminus() || dispatch.ending() == Ending.IN_SIDING);
        boolean setsOffSoon = phase == Phase.CHANGING_ROUTE && soonUs >= readyUs && !isInWindow();
        return new Working(
                itinerary.trip(),
                itinerary.stage(),
                itinerary.call() + (leavesSoon ? 1 : 0),
                !((isUnderWay() && !stays) || leavesSoon || setsOffSoon));
    }

    private boolean isInWindow() {
        return Math.abs(odometry.estimateM() - targetM) + odometry.intervalM() <= design.stoppingWindowM();
    }

    private void aim() {
        targetM = phase == Phase.TO_SIDING
                ? Timetable.turnbackM(odometry.route(), design)
                : itinerary.stop().atM();
    }

    /** Whether the train has somewhere to go now. */
    boolean isUnderWay() {
        return phase == Phase.RUNNING || phase == Phase.TO_SIDING;
    }

    boolean isStarted() {
        return isUnderWay() && !stays && (!departing || departure.isStarted());
    }

    /** Between two calls, with its doors shut. */
    boolean isRunning() {
        return phase == Phase.RUNNING;
    }

    boolean hasYetToMoveOff() {
        return departing;
    }

    boolean isCalling() {
        return phase == Phase.CALLING;
    }

    boolean isLeavingPlatform() {
        return phase == Phase.RUNNING && odometry.estimateM() - cab.consist().lengthM() < leftM;
    }

    /** Turning back in a siding, or running to or from a depot. */
    boolean isOutOfService() {
        return switch (phase) {
            case TO_SIDING, AWAITING_TRIP, CHANGING_ROUTE, LAYOVER -> true;
            case RUNNING -> itinerary.call() == 0 || call.isToOrFromDepot();
            case ENTERING, CALLING, OFF_LINE -> false;
        };
    }

    /** When it next has anything to do, if it stands with its doors shut until then; otherwise zero. */
    long parkedUntilUs() {
        return phase == Phase.LAYOVER || (phase == Phase.CHANGING_ROUTE && zones.authority() != null) ? readyUs : 0;
    }

    double targetM() {
        return targetM;
    }

    boolean doorsReleased() {
        return (phase == Phase.CALLING && call.doorsReleased()) || !cab.doorsClosed();
    }

    boolean isEntering() {
        return phase == Phase.ENTERING;
    }

    boolean hasLeftLine() {
        return phase == Phase.OFF_LINE;
    }

    boolean isOver() {
        return phase == Phase.OFF_LINE && absence.isForGood();
    }

    void addStateTo(Digest digest) {
        digest.add(phase.ordinal()).add(itinerary.call());
    }
}
