package org.railfabric.railway.onboard;

import static org.railfabric.railway.telegram.Message.ROUNDING_M;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.system.SignallingSystem;
import org.railfabric.railway.telegram.Condition;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Message.MovementAuthority;
import org.railfabric.railway.telegram.ObstacleKind;
import org.railfabric.railway.telegram.TrainStatus;
import org.railfabric.railway.telegram.Working;

/** The train's dealings with zone controllers: sessions with those it needs, position reports, and its authority. */
final class ZoneContact {
    /** A session is opened this long before the authority can reach the zone, so that it is ready. */
    private static final double LEAD_S = 4;

    private static final long BITTEN_US = Time.micros(TrainType.REACTION_S + TrainType.BUILD_UP_S);

    private final TrainType train;
    private final Signalling design;
    private final SignallingSystem system;
    private final Odometry odometry;
    private final VoiceFallback comms;
    private final List<Integer> connected = new ArrayList<>();
    private @Nullable MovementAuthority authority;
    private int responsible;
    private int serial;
    private int doorRequestDone;
    private long heardUs;
    private boolean unheard;
    private long timedOutSinceUs = Time.NEVER;
    private boolean adrift;
    private ObstacleKind obstacle = ObstacleKind.NONE;
    private boolean restricted;
    private long nextReportUs;

    ZoneContact(Railway railway, Odometry odometry, VoiceFallback comms) {
        this.train = railway.train();
        this.design = railway.signalling();
        this.system = railway.system();
        this.odometry = odometry;
        this.comms = comms;
        Route route = odometry.route();
        this.responsible =
                route.spans().get(route.spanIndexAt(odometry.estimateM())).zone();
    }

    /** Obeys the newest authority, from whichever zone: that is how a train learns of a handover. */
    void receive(int zone, MovementAuthority offered, long nowUs) {
        if (offered.serial() > serial) {
            serial = offered.serial();
            responsible = zone;
            heardUs = nowUs;
            unheard = comms.isSilent(zone);
            obstacle = offered.obstacle();
            restricted = offered.restricted();
            doorRequestDone = Math.max(doorRequestDone, offered.doorRequest());
            authority = offered.route() == odometry.route().id() ? offered : null;
        }
    }

    /** A train that has stopped for silence gives up its authority, as its zone may have forgotten it. */
    void watchSilence(double speedMs, long nowUs) {
        timedOutSinceUs = hasTimedOut(nowUs) ? Math.min(timedOutSinceUs, nowUs) : Time.NEVER;
        // Until the emergency brake has bitten, a train that stands may yet move off.
        adrift = speedMs == 0 && nowUs - timedOutSinceUs >= BITTEN_US;
        if (adrift) {
            giveUpAuthority();
        }
        // A train can get no further in a zone that cannot hear it, even if the last one still can.
        boolean stranded = adrift || (speedMs == 0 && zoneAtFront() != responsible);
        if ((stranded || comms.isAlert()) && comms.step(stranded, responsible, zoneAtFront(), nowUs)) {
            // A command that waits in an old session must not arrive after what is said by voice.
            closeSessions(zone -> true);
            keepSessions();
        }
    }

    /** The train has come to the line somewhere else, where no zone knows it. */
    void startAfresh() {
        authority = null;
        responsible = zoneAtFront();
        adrift = false;
        unheard = true;
        timedOutSinceUs = Time.NEVER;
        keepSessions();
    }

    int zoneAtFront() {
        Route route = odometry.route();
        return route.spans().get(route.spanIndexAt(odometry.safeFrontM())).zone();
    }

    boolean isReportDue(long nowUs) {
        return nowUs >= nextReportUs;
    }

    void report(Cab cab, TrainStatus status, Working working, Condition condition, long nowUs) {
        double speedMs = cab.speedMs();
        if ((comms.session(responsible) == 0 && !adrift) || odometry.isLost() || (comms.isInUse() && speedMs != 0)) {
            return;
        }
        nextReportUs = nowUs + design.reportPeriodUs();
        Route route = odometry.route();
        double offsetM = odometry.estimateM()
                - route.balises().get(odometry.lastBalise()).atM();
        // Zero means standing, so the slowest movement must not be rounded to it.
        double reportedMs = speedMs == 0 ? 0 : Math.abs(speedMs) + ROUNDING_M;
        Message report = new Message.PositionReport(
                route.id(),
                odometry.lastBalise(),
                offsetM,
                odometry.intervalM() + ROUNDING_M,
                cab.lengthM(),
                reportedMs,
                serial,
                adrift ? TrainStatus.ADRIFT : status,
                comms.isInUse(),
                working,
                condition);
        comms.send(responsible, report);
        if (adrift) {
            tellZonesAtFront(report);
        }
    }

    /** The one at the safe front may adopt the train, and that front may be put a rounding either way. */
    private void tellZonesAtFront(Message report) {
        Route route = odometry.route();
        int last = route.spanIndexAt(odometry.safeFrontM() + 2 * ROUNDING_M);
        for (int span = route.spanIndexAt(odometry.estimateM()); span <= last; span++) {
            int zone = route.spans().get(span).zone();
            if (zone != responsible) {
                comms.send(zone, report);
            }
        }
    }

    void keepSessions() {
        Route route = odometry.route();
        double leadM = design.reachM(train, route) + LEAD_S * Math.min(train.maxSpeedMs(), route.topSpeedMs());
        int first = route.spanIndexAt(odometry.safeRearM());
        int last = route.spanIndexAt(system.wantedM(route, odometry.safeFrontM(), leadM));
        for (int span = first; span <= last; span++) {
            int zone = route.spans().get(span).zone();
            if (!isConnected(zone)) {
                connected.add(zone);
                comms.connect(zone);
            }
        }
        if (connected.size() > last + 1 - first) {
            closeSessions(zone -> zone != responsible && isBehind(zone, route, first));
        }
    }

    private boolean isConnected(int zone) {
        for (int i = 0; i < connected.size(); i++) {
            if (connected.get(i) == zone) {
                return true;
            }
        }
        return false;
    }

    /** A zone ahead stays connected when a balise sets the safe front back, and with it the lead. */
    private static boolean isBehind(int zone, Route route, int firstNeeded) {
        return route.spans().stream().skip(firstNeeded).noneMatch(span -> span.zone() == zone);
    }

    void closeSessions(IntPredicate which) {
        for (Integer zone : List.copyOf(connected)) {
            if (which.test(zone)) {
                connected.remove(zone);
                comms.disconnect(zone);
            }
        }
    }

    /** Silence in either direction counts: a train that its zone cannot hear is not supervised either. */
    boolean hasTimedOut(long nowUs) {
        return unheard || nowUs - heardUs > design.radioTimeoutUs();
    }

    void giveUpAuthority() {
        authority = null;
    }

    @Nullable
    MovementAuthority authority() {
        return authority;
    }

    /** Whether the last authority was good only at the restricted speed. */
    boolean isRestricted() {
        return restricted;
    }

    Logbook.Predicament predicament(long nowUs) {
        return new Logbook.Predicament(responsible, nowUs - heardUs, obstacle, odometry.intervalM());
    }

    int responsibleZone() {
        return responsible;
    }

    int doorRequestDone() {
        return doorRequestDone;
    }

    long heardUs() {
        return heardUs;
    }
}
