package org.railfabric.railway.zone;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Journal;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Message.BorderReport;
import org.railfabric.railway.telegram.Message.Handover;
import org.railfabric.railway.telegram.Message.SharedTrain;
import org.railfabric.railway.telegram.ObstacleKind;

/**
 * A zone's dealings with one neighbour. Each lists for the other the trains whose claims touch both; the list asks for
 * track, grants it, and by leaving a train out gives it back. Responsibility moves by command, and is never shared.
 */
final class Border {
    /** An empty list only needs repeating in case it was lost. */
    private static final long QUIET_PERIOD_US = 4 * Time.SECOND_US;

    private final int zone;
    private final int neighbour;
    private final Railway railway;
    private final TrainRegister trains;
    private final Obstacles obstacles;
    private final Occupancy occupancy;
    private final Comms comms;
    private final Journal journal;
    private int life;
    private int neighboursLife;
    private int session;
    private long nextReportUs;
    private long nextQuietReportUs;

    Border(
            int zone,
            int neighbour,
            Railway railway,
            TrainRegister trains,
            Obstacles obstacles,
            Occupancy occupancy,
            Comms comms,
            Journal journal) {
        this.occupancy = occupancy;
        this.zone = zone;
        this.neighbour = neighbour;
        this.railway = railway;
        this.trains = trains;
        this.obstacles = obstacles;
        this.comms = comms;
        this.journal = journal;
    }

    int neighbour() {
        return neighbour;
    }

    void beginLife(int number) {
        life = number;
    }

    void receive(BorderReport report, long nowUs) {
        boolean restarted = report.life() != neighboursLife;
        neighboursLife = report.life();
        if (restarted) {
            trains.all().stream()
                    .filter(train -> train.sponsor == neighbour)
                    .forEach(train -> occupancy.loseTrackOf(train, nowUs));
        }
        trains.all().removeIf(train -> train.sponsor == neighbour && (restarted || !lists(report, train.address)));
        checkSession();
        for (SharedTrain shared : report.trains()) {
            TrackedTrain train = trains.find(shared.train());
            if (shared.responsible() && (train == null || comesAgain(train, shared) || isOutranked(train, shared))) {
                welcome(shared, train);
            } else if (train != null && shared.responsible()) {
                host(train, shared);
                freeAfterCoupling(train, shared, nowUs);
            } else if (train != null && !train.isGuest() && train.zoneAhead() == neighbour) {
                train.grant = shared;
            }
        }
    }

    /** A grant is good only within its session, as the neighbour may since have restarted. */
    private void checkSession() {
        if (comms.isSilent(neighbour) || comms.session(neighbour) != session) {
            session = comms.session(neighbour);
            // The track is still kept, but word of a new obstacle on it could no longer reach the train.
            trains.all().stream()
                    .filter(train -> train.zoneAhead() == neighbour)
                    .forEach(train -> train.grant = null);
        }
    }

    /** The neighbour has taken up a train that was adrift, while this zone could not be asked. */
    private boolean isOutranked(TrackedTrain train, SharedTrain shared) {
        return train.sponsor != neighbour && shared.term() > train.term;
    }

    private static boolean lists(BorderReport report, int train) {
        for (SharedTrain shared : report.trains()) {
            if (shared.train() == train) {
                return true;
            }
        }
        return false;
    }

    /** The guest has left what was kept for it here, and now asks for other track: on a new route, or further on. */
    private boolean comesAgain(TrackedTrain guest, SharedTrain shared) {
        return guest.sponsor == neighbour
                && shared.term() >= guest.term
                && (shared.route() != guest.route().id() || hasLeftForNextSpanHere(guest, shared.rearM()));
    }

    private boolean hasLeftForNextSpanHere(TrackedTrain guest, double rearM) {
        List<Route.Span> spans = guest.route().spans();
        return rearM >= guest.territory().toM()
                && guest.span + 2 < spans.size()
                && spans.get(guest.span + 2).zone() == zone;
    }

    /** A new guest has its claim up to the border; beyond it, only what this zone granted before it restarted. */
    private void welcome(SharedTrain shared, @Nullable TrackedTrain known) {
        Route route = railway.atlas().route(shared.route());
        int span = route.spanIndexAt(shared.rearM());
        while (span < route.spans().size() && route.spans().get(span).zone() != zone) {
            span++;
        }
        if (span == route.spans().size()) {
            // Only a device that reports nonsense is past this zone before it has come.
            return;
        }
        if (known != null) {
            trains.remove(known);
        }
        Claim claim = new Claim(
                route, shared.rearM(), shared.frontM(), route.spans().get(span).fromM());
        if (shared.claimedM() > claim.endM() + Message.ROUNDING_M) {
            claim.extendTo(Math.min(shared.claimedM(), route.spans().get(span).toM()));
        }
        TrackedTrain guest = new TrackedTrain(shared.train(), claim, span);
        guest.sponsor = neighbour;
        trains.add(guest);
        host(guest, shared);
    }

    private void host(TrackedTrain guest, SharedTrain shared) {
        if (guest.sponsor != neighbour || shared.term() < guest.term) {
            return;
        }
        guest.term = shared.term();
        guest.handover.withdraw();
        guest.standing = false;
        guest.byVoice = shared.byVoice();
        guest.condition = shared.condition();
        guest.callsOperator = shared.restricted();
        guest.claim.moveTo(shared.rearM(), shared.frontM());
        // A train is not let in where it could not be spoken to.
        guest.wantedM = isInContact(guest) ? Math.max(guest.claim.endM(), shared.limitM()) : guest.claim.endM();
        guest.limit = obstacles.nearestAhead(guest);
        guest.claim.extendTo(guest.limit.atM());
        if (guest.limit.kind() == ObstacleKind.NONE && guest.wantedM < shared.limitM()) {
            guest.limit = new Obstacle(guest.limit.atM(), ObstacleKind.ZONE_BORDER);
        }
    }

    /**
     * A guest that was to couple has track here under the other train. If that is called off, it is freed once the
     * neighbour has given it up, and no grant of it can still be on its way.
     */
    private void freeAfterCoupling(TrackedTrain guest, SharedTrain shared, long nowUs) {
        if (shared.condition().partner() != Message.NO_TRAIN) {
            guest.couplingUs = nowUs;
        } else if (guest.sponsor == neighbour
                && nowUs - guest.couplingUs > 2 * railway.signalling().maxAgeUs()
                && shared.claimedM() <= guest.limit.atM() + Message.ROUNDING_M) {
            guest.claim.cutBackTo(guest.limit.atM());
            guest.couplingUs = Time.NEVER;
        }
    }

    private boolean isInContact(TrackedTrain train) {
        return train.byVoice || !comms.isSilent(train.address);
    }

    void receive(Handover handover, long nowUs) {
        TrackedTrain train = trains.find(handover.train());
        if (train != null && train.sponsor == neighbour && handover.term() > train.term) {
            train.sponsor = TrackedTrain.NOBODY;
            train.term = handover.term();
            train.estimateM = train.claim.frontM();
            train.working = handover.working();
            train.sieved &= handover.sieved();
            train.byVoice = handover.byVoice();
            train.quietSinceUs = nowUs;
            train.authorities.takeOver(handover.authority());
            journal.note(
                    train.address,
                    EventType.ZONE_HANDOVER,
                    "border",
                    "from",
                    journal.nameOf(neighbour),
                    "to",
                    journal.nameOf(zone));
        }
    }

    void step(long nowUs) {
        if (nowUs < nextReportUs) {
            return;
        }
        if (zone < neighbour) {
            comms.connect(neighbour);
        }
        checkSession();
        // A restarted zone's silence makes its neighbours keep what they hold for it, while trains may still run.
        if (occupancy.holdsAllTrack()) {
            return;
        }
        List<SharedTrain> shared = new ArrayList<>();
        for (TrackedTrain train : trains.all()) {
            if (isReadyForHandover(train)) {
                train.sponsor = neighbour;
                train.term++;
                train.handover.give(new Handover(
                        train.address,
                        train.term,
                        train.authorities.serial(),
                        train.working,
                        train.sieved,
                        train.byVoice));
            }
            if (train.sponsor == neighbour) {
                train.handover.deliver(comms, neighbour);
                shared.add(describe(train, train.limit.atM()));
            } else if (!train.isGuest() && (train.zoneAhead() == neighbour || train.zoneBehind() == neighbour)) {
                shared.add(describe(train, train.wantedM));
            }
        }
        if (!shared.isEmpty() || nowUs >= nextQuietReportUs) {
            comms.send(neighbour, new BorderReport(life, shared));
            nextQuietReportUs = shared.isEmpty() ? nowUs + QUIET_PERIOD_US : 0;
        }
        nextReportUs = nowUs + railway.signalling().reportPeriodUs();
    }

    /**
     * The front is surely over the border, the rear is clear of the zone before, and the neighbour hears the train; or
     * the axle counters show that a silent train has gone over whole.
     */
    private boolean isReadyForHandover(TrackedTrain train) {
        if (train.isGuest() || train.zoneAhead() != neighbour) {
            return false;
        }
        SharedTrain grant = train.currentGrant();
        double leastFrontM = 2 * train.estimateM - train.claim.frontM();
        return train.hasLeftZone
                || (train.zoneBehind() == TrackedTrain.NOBODY
                        && leastFrontM > train.territory().toM()
                        && grant != null
                        && grant.inContact());
    }

    private SharedTrain describe(TrackedTrain train, double limitM) {
        return new SharedTrain(
                train.address,
                train.route().id(),
                train.term,
                !train.isGuest(),
                isInContact(train),
                train.claim.rearM(),
                train.claim.frontM(),
                train.claim.endM(),
                limitM,
                train.limit.kind(),
                train.limit.train(),
                train.byVoice,
                train.isGuest() ? !train.sieved : train.callsOperator,
                train.condition);
    }
}
