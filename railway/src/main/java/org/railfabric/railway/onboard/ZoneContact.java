package org.railfabric.railway.onboard;

import static org.railfabric.railway.telegram.Message.ROUNDING_M;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Message.MovementAuthority;
import org.railfabric.railway.telegram.Working;

/** The train's dealings with zone controllers: sessions with those it needs, position reports, and its authority. */
final class ZoneContact {
    /** A session is opened this long before the authority can reach the zone, so that it is ready. */
    private static final double LEAD_S = 4;

    private final TrainType train;
    private final Signalling design;
    private final Odometry odometry;
    private final Comms comms;
    private final List<Integer> connected = new ArrayList<>();
    private @Nullable MovementAuthority authority;
    private int responsible;
    private int serial;
    private int doorRequestDone;
    private long heardUs;
    private boolean unheard;
    private long nextReportUs;

    ZoneContact(TrainType train, Signalling design, Odometry odometry, Comms comms) {
        this.train = train;
        this.design = design;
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
            doorRequestDone = Math.max(doorRequestDone, offered.doorRequest());
            authority = offered.route() == odometry.route().id() ? offered : null;
        }
    }

    boolean isReportDue(long nowUs) {
        return nowUs >= nextReportUs;
    }

    void report(double speedMs, boolean entering, Working working, long nowUs) {
        if (comms.session(responsible) == 0 || odometry.isLost()) {
            return;
        }
        nextReportUs = nowUs + design.reportPeriodUs();
        Route route = odometry.route();
        double offsetM = odometry.estimateM()
                - route.balises().get(odometry.lastBalise()).atM();
        // Zero means standing, so the slowest movement must not be rounded to it.
        double reportedMs = speedMs == 0 ? 0 : Math.abs(speedMs) + ROUNDING_M;
        comms.send(
                responsible,
                new Message.PositionReport(
                        route.id(),
                        odometry.lastBalise(),
                        offsetM,
                        odometry.intervalM() + ROUNDING_M,
                        train.lengthM(),
                        reportedMs,
                        serial,
                        entering,
                        working));
    }

    void keepSessions() {
        Route route = odometry.route();
        double leadM = design.reachM(train, route) + LEAD_S * Math.min(train.maxSpeedMs(), route.topSpeedMs());
        int first = route.spanIndexAt(odometry.safeRearM());
        int last = route.spanIndexAt(odometry.safeFrontM() + leadM);
        List<Route.Span> needed = route.spans().subList(first, last + 1);
        for (Route.Span span : needed) {
            if (!connected.contains(span.zone())) {
                connected.add(span.zone());
                comms.connect(span.zone());
            }
        }
        if (connected.size() > needed.size()) {
            closeSessions(zone -> zone != responsible && isBehind(zone, route, first));
        }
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
