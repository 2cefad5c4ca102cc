package org.railfabric.railway.crossing;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Journal;

/** The trains that a crossing's treadles have counted in, and the timer that gives up on those that never come. */
public final class StrikeIns {
    /** Once the signals are at stop, a train that could not stop for them has passed by then. */
    private static final long SIGNALS_FIRST_US = 60 * Time.SECOND_US;

    private static final int PHANTOM = -1;

    private static final class Counted {
        Approach.Stage stage = Approach.Stage.AWAY;
        long switchesOnUs = Time.NEVER;
        boolean forgotten;

        boolean isIn() {
            return stage.compareTo(Approach.Stage.STRUCK_IN) >= 0;
        }
    }

    private final Crossing crossing;
    private final Journal journal;
    private final SortedMap<Integer, Counted> trains = new TreeMap<>();
    private long lastInUs;
    private long resettingSinceUs = Time.NEVER;
    private boolean keyTurned;
    private boolean armed;

    StrikeIns(Crossing crossing, Journal journal) {
        this.crossing = crossing;
        this.journal = journal;
    }

    public void count(int train, Approach.Stage stage, boolean delayed, long nowUs) {
        Counted counted = trains.computeIfAbsent(train, address -> new Counted());
        boolean wasIn = counted.isIn();
        if (counted.stage == Approach.Stage.ON_CROSSING) {
            // A train that clears the road ends the key's arming, and a false start.
            armed = false;
            trains.remove(PHANTOM);
        }
        counted.stage = stage;
        if (stage == Approach.Stage.AWAY) {
            trains.remove(train);
        } else if (counted.isIn() && !wasIn) {
            counted.switchesOnUs = nowUs + (delayed ? crossing.timing().delayUs() : 0);
            counted.forgotten = false;
            lastInUs = nowUs;
        }
    }

    /** The addresses of those that are near enough to be shown the signal. */
    public List<Integer> near() {
        return List.copyOf(trains.tailMap(0).keySet());
    }

    void startFalsely(long nowUs) {
        trains.remove(PHANTOM);
        count(PHANTOM, Approach.Stage.STRUCK_IN, false, nowUs);
    }

    /** A key arms the strike-in points until a train has passed, or its time has run out. */
    void arm(boolean turned) {
        armed = turned && (armed || !keyTurned);
        keyTurned = turned;
    }

    boolean hasAny() {
        return !trains.isEmpty();
    }

    boolean switchOn(long nowUs) {
        boolean treadlesWork = crossing.monitoring() != Monitoring.HP && (armed || !crossing.keyed());
        return trains.entrySet().stream()
                .anyMatch(each -> each.getValue().isIn()
                        && !each.getValue().forgotten
                        && nowUs >= each.getValue().switchesOnUs
                        && (treadlesWork || each.getKey() == PHANTOM));
    }

    /** A driver who sees it closed may rely on that, whichever train switched it on. */
    void countAll(long nowUs) {
        trains.values().forEach(counted -> counted.forgotten = false);
        lastInUs = nowUs;
    }

    boolean keepOn() {
        return trains.values().stream()
                .anyMatch(each -> each.stage == Approach.Stage.ON_CROSSING || (each.isIn() && !each.forgotten));
    }

    boolean expectsOne() {
        return trains.values().stream().anyMatch(each -> each.stage == Approach.Stage.EXPECTED);
    }

    boolean isResetting() {
        return resettingSinceUs != Time.NEVER;
    }

    /** The signals stay at stop until the crossing is off, or another train has been counted in. */
    void watchResetTimer(boolean runs, long nowUs) {
        if (!runs || nowUs - lastInUs < crossing.timing().resetUs()) {
            if (isResetting() && runs) {
                countAll(nowUs);
            }
            resettingSinceUs = Time.NEVER;
            lastInUs = runs ? lastInUs : nowUs;
        } else if (!isResetting()) {
            resettingSinceUs = nowUs;
            journal.note(crossing.address(), EventType.CROSSING_RESET, "timer");
        } else if (nowUs - resettingSinceUs >= SIGNALS_FIRST_US) {
            trains.remove(PHANTOM);
            trains.values().forEach(counted -> counted.forgotten = true);
        }
    }
}
