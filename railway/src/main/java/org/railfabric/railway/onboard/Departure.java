package org.railfabric.railway.onboard;

import static java.util.Objects.requireNonNull;

import org.railfabric.chance.Dice;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.railway.telegram.Message.MovementAuthority;
import org.railfabric.railway.telegram.ObstacleKind;

/** When a train may leave a platform. */
final class Departure {
    private final Railway railway;
    private final Signalling design;
    private final Cab cab;
    private final Odometry odometry;
    private final ZoneContact zones;
    private final Dice dice;
    private long draws;
    private boolean ordered;
    private boolean alarmed;
    private String heldFor = "";

    /** It has been held at this call, or passengers have been boarding, and it could leave no sooner than this. */
    private long releasedUs;

    private long boardedUs;
    private long shutUs;
    private long startUs;
    private boolean started;

    Departure(Bus bus, Dice dice) {
        this.railway = bus.railway();
        this.design = railway.signalling();
        this.cab = bus.cab();
        this.odometry = bus.odometry();
        this.zones = bus.zones();
        this.dice = dice;
    }

    /** A train that is held stays at the station that it is at, or at the next, with its doors open. */
    void hold(boolean byOrder) {
        ordered = byOrder;
    }

    void holdForAlarm(boolean on) {
        alarmed = on;
    }

    boolean isHeld() {
        return ordered || alarmed;
    }

    /** By how long passengers keep the doors open at a stop, drawn from an exponential distribution. */
    long overrunUs() {
        long meanUs = railway.operation().stations().dwellSpreadUs();
        return meanUs == 0 ? 0 : (long) (-(double) meanUs * StrictMath.log(1 - dice.uniform(draws++)));
    }

    /** Called in each cycle of a call. A train that {@code goesOn} by the line also waits while that is closed. */
    void watch(boolean boarding, boolean goesOn, long nowUs) {
        long soonestUs = nowUs + design.doorCycleUs() / 2 + Time.CYCLE_US;
        MovementAuthority authority = zones.authority();
        boolean barred = authority != null && isBarred(authority) && fallsShort(authority, Double.POSITIVE_INFINITY);
        if (isHeld() || (goesOn && barred)) {
            releasedUs = soonestUs;
            heldFor = ordered
                    ? "operator"
                    : alarmed ? "alarm" : requireNonNull(authority).obstacle().label();
        }
        boardedUs = boarding ? soonestUs : boardedUs;
    }

    long leaveUs(long regulatedUs) {
        return Math.max(regulatedUs, Math.max(releasedUs, boardedUs));
    }

    /** Why it left later than it was ready to; empty if only its passengers kept it. */
    String causeOfDelay(long regulatedUs) {
        long leaveUs = leaveUs(regulatedUs);
        return leaveUs == releasedUs ? heldFor : leaveUs == regulatedUs ? "regulation" : "";
    }

    /** The doors have shut. A driver takes a moment to start the train. */
    void ready(long nowUs) {
        int grade = railway.operation().staffing().grade();
        shutUs = nowUs;
        startUs = nowUs + (grade <= 2 ? Time.micros(dice.between(0.6, 2.6, draws++)) : 0);
        started = false;
    }

    /** Called in each cycle until the train has moved off. It needs authority to clear the whole platform. */
    void consider(double targetM, long nowUs) {
        MovementAuthority authority = zones.authority();
        started = nowUs >= startUs
                && !isHeld()
                && authority != null
                && !(fallsShort(authority, targetM) && waitsFor(authority, nowUs));
    }

    boolean isStarted() {
        return started;
    }

    private boolean fallsShort(MovementAuthority authority, double targetM) {
        return authority.endM()
                < Math.min(targetM, odometry.safeFrontM() + cab.consist().lengthM());
    }

    private static boolean isBarred(MovementAuthority authority) {
        return authority.obstacle() == ObstacleKind.CLOSURE || authority.obstacle() == ObstacleKind.STATION_ALARM;
    }

    /** A train must draw up to a suspect section to be ordered through, and to the end of its berth in a guarded junction. */
    private boolean waitsFor(MovementAuthority authority, long nowUs) {
        return switch (authority.obstacle()) {
            case CLOSURE, STATION_ALARM -> true;
            case NONE, BUFFER_STOP, OCCUPIED_SECTION -> false;
            default ->
                nowUs - shutUs <= Signalling.CLOSE_UP_AFTER_US
                        && railway.controlTable().guardAt(odometry.route(), odometry.estimateM()) == null;
        };
    }
}
