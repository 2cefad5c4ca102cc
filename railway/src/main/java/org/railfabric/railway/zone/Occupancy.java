package org.railfabric.railway.zone;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.railfabric.railway.Defence;
import org.railfabric.railway.Digest;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.AxleSections.Piece;
import org.railfabric.railway.atlas.AxleSections.Section;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Journal;
import org.railfabric.railway.telegram.ObstacleKind;

/**
 * Holds the axle counters against the trains that report. A section that shows a vehicle which no report explains is
 * suspect, and an obstacle, until it shows clear or a train has swept it.
 */
final class Occupancy implements Lookout {
    private enum Belief {
        EXPLAINED,
        SUSPECT,
        /** It shows a vehicle, but is taken to hold none that does not report. */
        DISREGARDED
    }

    private static final long CHECK_PERIOD_US = Time.SECOND_US;

    private final int zone;
    private final Railway railway;
    private final TrackWatch watch;
    private final TrainRegister trains;
    private final Journal journal;
    private final Belief[] beliefs;
    private final long[] suspectSinceUs;
    private final boolean[] explained;
    private int suspects;
    private int changesSeen;
    private long nextCheckUs;
    private long holdsUntilUs = Time.NEVER;

    Occupancy(int zone, Railway railway, TrackWatch watch, TrainRegister trains, Journal journal) {
        int count = railway.sections().of(zone).size();
        this.zone = zone;
        this.railway = railway;
        this.watch = watch;
        this.trains = trains;
        this.journal = journal;
        this.beliefs = new Belief[count];
        this.suspectSinceUs = new long[count];
        this.explained = new boolean[count];
        Arrays.fill(beliefs, Belief.EXPLAINED);
    }

    /** Trains may still be running on what the zone has forgotten, so until they must stand, all track counts as occupied. */
    void restart(long nowUs) {
        if (!railway.has(Defence.RESTART_CAUTION)) {
            Arrays.fill(beliefs, Belief.DISREGARDED);
            return;
        }
        holdsUntilUs = nowUs;
        for (Route route : railway.atlas().routes()) {
            if (route.spans().stream().anyMatch(span -> span.zone() == zone)) {
                holdsUntilUs =
                        Math.max(holdsUntilUs, nowUs + railway.signalling().allStandUs(railway.train(), route));
            }
        }
    }

    boolean holdsAllTrack() {
        return holdsUntilUs != Time.NEVER;
    }

    void step(long nowUs) {
        if (nowUs >= holdsUntilUs) {
            holdsUntilUs = Time.NEVER;
            railway.sections().of(zone).forEach(section -> suspect(section, "restart", nowUs));
        }
        if (holdsAllTrack() || (nowUs < nextCheckUs && watch.changes() == changesSeen)) {
            return;
        }
        nextCheckUs = nowUs + CHECK_PERIOD_US;
        changesSeen = watch.changes();
        Arrays.fill(explained, false);
        trains.all().forEach(train -> explain(train, nowUs));
        for (int index = 0; index < beliefs.length; index++) {
            if (!watch.isOccupied(index)) {
                believe(index, Belief.EXPLAINED);
            } else if (!explained[index] && beliefs[index] == Belief.EXPLAINED) {
                suspect(railway.sections().of(zone).get(index), "no_report", nowUs);
            }
        }
    }

    /** Since its last report, a train may have run on at full speed, but not beyond its claim. */
    private void explain(TrackedTrain train, long nowUs) {
        double ageS =
                Time.seconds(nowUs - train.reportedUs + railway.signalling().maxAgeUs());
        double reachM = train.claim.frontM() + railway.train().maxSpeedMs() * ageS;
        for (Piece piece : under(train.claim, train.isGuest() ? Double.POSITIVE_INFINITY : reachM)) {
            if (piece.section().zone() == zone) {
                explained[piece.section().index()] = true;
            }
        }
    }

    private List<Piece> under(Claim claim, double limitM) {
        return railway.sections().on(claim.route()).between(claim.rearM(), Math.min(claim.reachM(), limitM));
    }

    /** Nobody answers for this train any more, and it may be anywhere in its claim. */
    void loseTrackOf(TrackedTrain train, long nowUs) {
        // The operator's word that a section was safe to enter held only while its trains were known.
        trains.all().forEach(TrackedTrain::forgetProof);
        for (Piece piece : under(train.claim, Double.POSITIVE_INFINITY)) {
            if (piece.section().zone() == zone) {
                suspect(piece.section(), "restart", nowUs);
            }
        }
    }

    private void suspect(Section section, String cause, long nowUs) {
        if (watch.isOccupied(section.index()) && !isSuspect(section)) {
            believe(section.index(), Belief.SUSPECT);
            suspectSinceUs[section.index()] = nowUs;
            Edge edge = section.edge();
            journal.note(
                    zone,
                    EventType.SECTION_SUSPECT,
                    cause,
                    "track",
                    edge.siting().track(),
                    "from_m",
                    edge.namedPositionM(section.lowM()),
                    "to_m",
                    edge.namedPositionM(section.highM()));
        }
    }

    private void believe(int index, Belief belief) {
        suspects += (belief == Belief.SUSPECT ? 1 : 0) - (beliefs[index] == Belief.SUSPECT ? 1 : 0);
        beliefs[index] = belief;
    }

    /** A train has run through it from end to end and met nothing, so its counter is wrong. */
    void disregard(Section section) {
        believe(section.index(), Belief.DISREGARDED);
    }

    boolean hasSuspects() {
        return suspects > 0;
    }

    boolean isSuspect(Section section) {
        return section.zone() == zone && beliefs[section.index()] == Belief.SUSPECT;
    }

    boolean showsClear(Section section) {
        return section.zone() == zone && !holdsAllTrack() && !watch.isOccupied(section.index());
    }

    /** Whether, as far as the counters go, a switch in this section may move. */
    boolean isVacant(Section section) {
        return showsClear(section) || beliefs[section.index()] == Belief.DISREGARDED;
    }

    /** Asks the operator. */
    boolean hidesNobody(Section section) {
        return !isSuspect(section) || watch.holdsOnly(section.index(), train -> trains.find(train) != null);
    }

    boolean knowsEveryTrain() {
        return !holdsAllTrack() && railway.sections().of(zone).stream().allMatch(this::hidesNobody);
    }

    /** A train enters the line on a suspect section only once the operator has had time to look. */
    boolean admits(Claim place, long nowUs) {
        long lookedUs = nowUs - railway.signalling().restrictedAfterUs();
        return !holdsAllTrack()
                && under(place, Double.POSITIVE_INFINITY).stream()
                        .map(Piece::section)
                        .filter(this::isSuspect)
                        .allMatch(section -> suspectSinceUs[section.index()] <= lookedUs && hidesNobody(section));
    }

    /**
     * Whether no part of a train is in this zone: each section of its claim shows clear or, if the operator is asked,
     * holds only other trains.
     */
    boolean holdsNothingOf(TrackedTrain train, boolean asksOperator) {
        IntPredicate another = other -> other != train.address && trains.find(other) != null;
        return !holdsAllTrack()
                && under(train.claim, Double.POSITIVE_INFINITY).stream()
                        .map(Piece::section)
                        .filter(section -> section.zone() == zone)
                        .allMatch(section ->
                                showsClear(section) || (asksOperator && watch.holdsOnly(section.index(), another)));
    }

    @Override
    public Obstacle nearest(TrackedTrain train, double fromM, Obstacle known) {
        if (holdsAllTrack()) {
            return new Obstacle(fromM, ObstacleKind.OCCUPIED_SECTION);
        }
        if (hasSuspects()) {
            for (Piece piece : railway.sections().on(train.route()).between(fromM, known.atM())) {
                if (isSuspect(piece.section()) && piece.toM() > train.provenToM) {
                    return known.orNearer(Math.max(fromM, piece.fromM()), ObstacleKind.OCCUPIED_SECTION);
                }
            }
        }
        return known;
    }

    void addStateTo(Digest digest) {
        digest.add(suspects).add(changesSeen);
    }
}
