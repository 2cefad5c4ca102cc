package org.railfabric.railway.zone;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.crossing.Approach;
import org.railfabric.railway.crossing.Crossing;
import org.railfabric.railway.crossing.Monitoring;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Journal;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.ObstacleKind;

/** Closes the crossings that a route needs, and ends authorities at those that are not proven. It is their diagnostic centre too. */
final class CrossingGuard implements Lookout {
    private static final double DRAWN_UP_M = 60;
    private static final long REPEAT_US = 2 * Time.SECOND_US;

    /** For the request and its answer. */
    private static final double EXCHANGE_S = 2;

    private static final class Watched {
        final Crossing crossing;
        Message.CrossingRequest request = new Message.CrossingRequest(0, false);
        Message.CrossingStatus status = new Message.CrossingStatus(0, false, false, 0);
        long askAgainUs;

        /** By train: since when it has stood before the crossing. */
        final SortedMap<Integer, Long> waitingUs = new TreeMap<>();

        /** The trains that have been ordered over it. */
        final SortedSet<Integer> flagged = new TreeSet<>();

        Watched(Crossing crossing) {
            this.crossing = crossing;
        }
    }

    private final int zone;
    private final Railway railway;
    private final Comms comms;
    private final Journal journal;
    private final SortedMap<Integer, Watched> byAddress = new TreeMap<>();
    private int serial;

    CrossingGuard(int zone, Railway railway, Comms comms, Journal journal) {
        this.zone = zone;
        this.railway = railway;
        this.comms = comms;
        this.journal = journal;
        for (Route route : railway.crossings().all().isEmpty()
                ? List.<Route>of()
                : railway.atlas().routes()) {
            railway.crossings().along(route).stream()
                    .filter(approach -> approach.zone() == zone)
                    .map(Approach::crossing)
                    .forEach(crossing -> byAddress.putIfAbsent(crossing.address(), new Watched(crossing)));
        }
    }

    boolean hasAny() {
        return !byAddress.isEmpty();
    }

    void numberFrom(int first) {
        serial = first;
    }

    void receive(int address, Message.CrossingStatus status) {
        Watched watched = requireNonNull(byAddress.get(address));
        for (Crossing.Defect defect : Crossing.Defect.values()) {
            if ((status.faults() & ~watched.status.faults() & defect.bit()) != 0) {
                journal.note(address, EventType.DIAGNOSIS, defect.label(), "zone", journal.nameOf(zone));
            }
        }
        watched.status = status;
    }

    /** Not while a restarted zone holds all track: trains that it has forgotten may rely on a crossing. */
    void step(TrainRegister trains, long nowUs) {
        for (Watched watched : byAddress.values()) {
            boolean wanted = false;
            SortedSet<Integer> before = new TreeSet<>();
            for (TrackedTrain train : trains.all()) {
                Approach approach = approachOf(watched, train);
                if (approach != null && train.claim.rearM() < approach.atM() + Crossing.HALF_WIDTH_M) {
                    double leadM = approach.speedMs() * (Time.seconds(Crossing.CLOSING_US) + EXCHANGE_S);
                    wanted |= approach.atM() < Math.max(train.wantedM, train.claim.reachM()) + leadM;
                    before.add(train.address);
                    flagIfKeptWaiting(watched, train, approach, nowUs);
                }
            }
            watched.waitingUs.keySet().retainAll(before);
            watched.flagged.retainAll(before);
            if (watched.crossing.monitoring() == Monitoring.HP) {
                ask(watched, wanted, nowUs);
            }
        }
    }

    private void ask(Watched watched, boolean close, long nowUs) {
        if (close != watched.request.close() || watched.request.serial() == 0) {
            watched.request = new Message.CrossingRequest(++serial, close);
            watched.askAgainUs = nowUs;
        }
        if (watched.status.request() != watched.request.serial() && nowUs >= watched.askAgainUs) {
            watched.askAgainUs = nowUs + REPEAT_US;
            comms.send(watched.crossing.address(), watched.request);
        }
    }

    /** A guest does not say whether it stands, but its front shows that it has drawn up. */
    private void flagIfKeptWaiting(Watched watched, TrackedTrain train, Approach approach, long nowUs) {
        boolean waits = (train.standing || train.isGuest())
                && train.limit.kind() == ObstacleKind.CROSSING
                && !isProven(watched)
                && approach.atM() - train.claim.frontM()
                        < Crossing.HALF_WIDTH_M + railway.signalling().protectionM() + DRAWN_UP_M;
        if (!waits) {
            watched.waitingUs.remove(train.address);
        } else if (nowUs - watched.waitingUs.computeIfAbsent(train.address, address -> nowUs)
                        >= railway.signalling().restrictedAfterUs()
                && watched.flagged.add(train.address)) {
            journal.note(train.address, EventType.CROSSING_FLAGGED, "order", "crossing", watched.crossing.name());
        }
    }

    private @Nullable Approach approachOf(Watched watched, TrackedTrain train) {
        for (Approach approach : railway.crossings().along(train.route())) {
            if (approach.crossing().id() == watched.crossing.id()) {
                return approach.zone() == zone ? approach : null;
            }
        }
        return null;
    }

    private boolean isProven(Watched watched) {
        Monitoring monitoring = watched.crossing.monitoring();
        if (monitoring.hasOwnSignal() && !railway.system().watchesEveryCrossing(zone)) {
            return true;
        }
        boolean ready = watched.status.ready() && !comms.isSilent(watched.crossing.address());
        return ready
                && (monitoring != Monitoring.HP
                        || (watched.request.close()
                                && watched.status.request() == watched.request.serial()
                                && watched.status.secured()));
    }

    @Override
    public Obstacle nearest(TrackedTrain train, double fromM, Obstacle known) {
        for (Approach approach : railway.crossings().along(train.route())) {
            double edgeM = approach.atM() - Crossing.GUARDED_M;
            Watched watched = byAddress.get(approach.crossing().address());
            if (watched != null
                    && edgeM >= fromM - Message.ROUNDING_M
                    && approach.zone() == zone
                    && !isProven(watched)
                    && !watched.flagged.contains(train.address)) {
                return known.orNearer(edgeM, ObstacleKind.CROSSING);
            }
        }
        return known;
    }
}
