package org.railfabric.chaos.schedule;

import static org.railfabric.chaos.schedule.Aim.TRAIN;
import static org.railfabric.chaos.schedule.Aim.ZONE;
import static org.railfabric.chaos.schedule.Aim.keys;

import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Faults that, together at one spot, are what a defence is there for. A campaign draws them often if it is disabled.
 *
 * @param defence {@link #ASSUMPTION} for faults beyond the design, which no defence is there for
 * @param withinS they begin up to this long after the moment
 */
record Lure(String defence, Moment moment, double withinS, List<Part> parts) {
    /** One fault, which lasts from {@code leastS} to {@code mostS}. */
    record Part(String type, Aim aim, double leastS, double mostS, Function<Dial, Map<String, Object>> settings) {}

    static final String ASSUMPTION = "";

    private static final Part STALL = new Part("train-stall", TRAIN, 60, 240, dial -> keys());
    private static final Part SILENCE = new Part("radio-blackout", TRAIN, 60, 240, dial -> keys());
    private static final Part DROPOUT = new Part("radio-blackout", TRAIN, 4, 40, dial -> keys());
    private static final Part DOORS = new Part("door-obstructed", TRAIN, 60, 240, dial -> keys());
    private static final Part RESTART = new Part("zone-crash", ZONE, 1, 20, dial -> keys("standby", false));
    private static final Part STALE_STANDBY =
            new Part("zone-crash", ZONE, 1, 20, dial -> keys("standby", true, "stale", true));
    private static final Part NO_BALISES = new Part("balise-dead", TRAIN, 60, 300, dial -> keys());
    private static final Part SLIP =
            new Part("wheel-slip", TRAIN, 20, 180, dial -> keys("share", dial.percent(15, 30)));
    private static final Part STALE = new Part("latency", TRAIN, 3, 60, dial -> keys("add", dial.staleBy()));
    private static final Part NO_BRAKES =
            new Part("brake-loss", TRAIN, 90, 240, dial -> keys("share", dial.percent(80, 100)));
    private static final Part TOO_SHORT =
            new Part("short-length", TRAIN, 180, 300, dial -> keys("reports", dial.shortLength()));
    private static final Part UNSEEN = new Part("axle-counter-blind", TRAIN, 180, 300, dial -> keys());

    static final List<Lure> ALL = List.of(
            anywhere("authentication", threat("masquerade")),
            anywhere("sequence", threat("repetition")),
            anywhere("sequence", threat("resequencing")),
            anywhere("timeliness", STALE),
            anywhere("timeliness", threat("delay")),
            anywhere("position-uncertainty", NO_BALISES),
            anywhere("position-uncertainty", SLIP),
            anywhere("position-uncertainty", NO_BALISES, SLIP),
            atASwitch("switch-locking", STALL),
            atASwitch("switch-locking", SILENCE),
            atASwitch("switch-locking", DROPOUT),
            atASwitch("switch-locking", DOORS),
            anywhere("restart-caution", RESTART, SILENCE),
            anywhere("restart-caution", RESTART, STALL),
            anywhere("restart-caution", RESTART, SILENCE, STALL),
            atASwitch("standby-check", STALE_STANDBY),
            atASwitch("standby-check", STALE_STANDBY, STALL),
            anywhere(ASSUMPTION, NO_BRAKES),
            anywhere(ASSUMPTION, TOO_SHORT, STALL),
            anywhere(ASSUMPTION, UNSEEN, RESTART, SILENCE));

    private static Part threat(String kind) {
        return new Part("threat", TRAIN, 5, 120, dial -> keys("kind", kind, "rate", dial.percent(10, 60)));
    }

    private static Lure anywhere(String defence, Part... parts) {
        return new Lure(defence, Moment.ANY, 0, List.of(parts));
    }

    /** The train for which it was thrown takes a while to get there. */
    private static Lure atASwitch(String defence, Part... parts) {
        return new Lure(defence, Moment.SWITCH_THROWN, 60, List.of(parts));
    }
}
