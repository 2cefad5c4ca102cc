package org.railfabric.railway.etcs.cab;

import org.railfabric.railway.Lapse;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.etcs.Areas;
import org.railfabric.railway.etcs.Level;
import org.railfabric.railway.etcs.language.Packet;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.onboard.Logbook;

/** The level that a train is in, the one that has been announced, and what a change asks of the driver. */
final class Transitions {
    private static final long DRIVER_US = 2 * Time.SECOND_US;
    private static final long ACKNOWLEDGE_BY_US = 5 * Time.SECOND_US;
    private static final long HOT_STANDBY_BY_US = 10 * Time.SECOND_US;

    /** A driver who has been in another area for this far selects its level by hand. */
    private static final double NOTICED_M = 300;

    private final Areas areas;
    private final Senses senses;
    private final Logbook logbook;
    private Level level = Level.LEVEL_0;
    private Level next = Level.LEVEL_0;
    private double atM = Double.POSITIVE_INFINITY;
    private long moduleCalledUs = Time.NEVER;
    private long unacknowledgedSinceUs = Time.NEVER;
    private boolean moduleFailed;

    Transitions(Areas areas, Senses senses, Logbook logbook) {
        this.areas = areas;
        this.senses = senses;
        this.logbook = logbook;
    }

    void startIn(Level here) {
        level = here;
        next = here;
        atM = Double.POSITIVE_INFINITY;
        moduleCalledUs = Time.NEVER;
    }

    void take(Packet.LevelTransition order, double fromM, long nowUs) {
        Level given = Level.firstOf(order.levels()).orElse(level);
        if (given != next && given.isNational()) {
            moduleCalledUs = nowUs;
        }
        next = given;
        atM = order.inM() == Packet.LevelTransition.NOW ? Double.NEGATIVE_INFINITY : fromM + order.inM();
    }

    /** Returns whether the level has changed. */
    boolean step(Route route, double frontM, long nowUs) {
        if (moduleCalledUs != Time.NEVER && nowUs - moduleCalledUs >= HOT_STANDBY_BY_US) {
            moduleCalledUs = Time.NEVER;
            moduleFailed = senses.has(Lapse.NATIONAL_MODULE_FAILED);
            if (moduleFailed) {
                logbook.note(EventType.PART_FAILED, "national_module");
            }
        }
        moduleFailed = moduleFailed && senses.has(Lapse.NATIONAL_MODULE_FAILED);
        if (unacknowledgedSinceUs != Time.NEVER
                && nowUs - unacknowledgedSinceUs >= DRIVER_US
                && !senses.has(Lapse.UNRESPONSIVE)) {
            unacknowledgedSinceUs = Time.NEVER;
        }
        Level here = areas.levelAt(route, frontM);
        if (here != level
                && areas.levelAt(route, frontM - NOTICED_M) == here
                && areas.levelAt(route, frontM + NOTICED_M) != level) {
            next = here;
            atM = Double.NEGATIVE_INFINITY;
        }
        if (next == level || frontM < atM) {
            return false;
        }
        logbook.note(EventType.LEVEL_TRANSITION, next.label(), "from", level.label());
        unacknowledgedSinceUs = level.isNational() || next.isNational() ? nowUs : unacknowledgedSinceUs;
        level = next;
        return true;
    }

    Level level() {
        return level;
    }

    /** Whether the train is in a level, or has been told that it will be. */
    boolean heeds(Level other) {
        return level == other || next == other;
    }

    /** Where an announced change to a level lies; infinity if none to it is. */
    double startOf(Level other) {
        return next == other && level != other ? atM : Double.POSITIVE_INFINITY;
    }

    boolean isOverdue(long nowUs) {
        return unacknowledgedSinceUs != Time.NEVER && nowUs - unacknowledgedSinceUs >= ACKNOWLEDGE_BY_US;
    }

    boolean lacksNationalModule() {
        return moduleFailed && level.isNational();
    }
}
