package org.railfabric.railway.crossing;

import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.railfabric.railway.Lapse;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.onboard.CabSignal;
import org.railfabric.railway.onboard.Guidance;
import org.railfabric.railway.onboard.Logbook;
import org.railfabric.railway.onboard.Odometry;

/** The driver, or ATO: stops before a crossing that shows BÜ 0, or that the train would reach before the barriers are down. */
final class CrossingDriver implements CabSignal {
    /** How far before the middle of the road a train stops. */
    static final double STOP_M = 25;

    private static final double DRAWN_UP_M = 70;

    /** What can be seen of one crossing. */
    record Sight(boolean ascending, boolean descending, long securedUs) {}

    private final Railway railway;
    private final Logbook logbook;
    private final Lapse.Present lapses;
    private final SortedMap<Integer, Sight> sights = new TreeMap<>();
    private long waitingSinceUs = Time.NEVER;

    /** The crossings that the crew has flagged, to pass them slowly. */
    private final SortedSet<Integer> flagged = new TreeSet<>();

    CrossingDriver(Railway railway, Logbook logbook, Lapse.Present lapses) {
        this.railway = railway;
        this.logbook = logbook;
        this.lapses = lapses;
    }

    void see(int crossing, Sight sight) {
        sights.put(crossing, sight);
    }

    void loseSightOf(int crossing) {
        sights.remove(crossing);
        flagged.remove(crossing);
    }

    @Override
    public void guide(Situation now, Guidance guidance) {
        double frontM = now.odometry().estimateM();
        Approach barring = null;
        for (Approach approach : railway.crossings().along(now.odometry().route())) {
            if (approach.atM() + Crossing.HALF_WIDTH_M < frontM - now.odometry().intervalM()) {
                continue;
            }
            if (flagged.contains(approach.crossing().id())) {
                guidance.restrict(
                        approach.atM() - STOP_M - DRAWN_UP_M,
                        approach.atM(),
                        approach.crossing().unsecuredMs());
            } else if (barring == null && bars(approach, now.odometry(), now.nowUs()) && !lapses.has(Lapse.OVERRUNS)) {
                barring = approach;
                guidance.stopAt(approach.atM() - STOP_M);
            }
        }
        if (barring != null
                && now.cab().speedMs() == 0
                && (now.coupling() || now.targetM() > now.odometry().estimateM())
                && barring.atM() - now.odometry().safeFrontM() < STOP_M + DRAWN_UP_M) {
            waitAt(barring.crossing(), now.nowUs());
        } else {
            waitingSinceUs = Time.NEVER;
        }
    }

    private void waitAt(Crossing crossing, long nowUs) {
        waitingSinceUs = Math.min(waitingSinceUs, nowUs);
        if (nowUs - waitingSinceUs >= railway.signalling().restrictedAfterUs()) {
            flagged.add(crossing.id());
            waitingSinceUs = Time.NEVER;
            logbook.note(EventType.CROSSING_FLAGGED, "crew", "crossing", crossing.name());
        }
    }

    private boolean bars(Approach approach, Odometry odometry, long nowUs) {
        double frontM = odometry.estimateM();
        Sight sight = sights.get(approach.crossing().id());
        boolean within = frontM >= approach.strikeInM();
        if (sight == null) {
            return within && frontM < approach.atM();
        }
        boolean released = approach.ascending() ? sight.ascending() : sight.descending();
        long soonestUs = nowUs
                + Time.micros((approach.atM() - Crossing.HALF_WIDTH_M - odometry.safeFrontM()) / approach.speedMs());
        boolean signalled = approach.crossing().monitoring().hasOwnSignal();
        return (!released && (signalled || within)) || (within && soonestUs < sight.securedUs());
    }

    @Override
    public boolean isPartOfProtection() {
        return false;
    }
}
