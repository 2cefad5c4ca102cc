package org.railfabric.railway.etcs.cab;

import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Lapse;
import org.railfabric.railway.Time;
import org.railfabric.railway.etcs.Level;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.onboard.BrakeCause;
import org.railfabric.railway.onboard.Logbook;

/** The mode that a train is in, and the authority that goes with it. */
final class ModeKeeper {
    /** For the driver to acknowledge a trip, and then to get the order to go on. */
    private static final long ACKNOWLEDGE_US = 5 * Time.SECOND_US;

    private final Senses senses;
    private final Logbook logbook;
    private EtcsMode mode = EtcsMode.STAND_BY;
    private @Nullable Permit permit;
    private BrakeCause trippedFor = BrakeCause.STOP_PASSED;
    private double onSightUntilM;
    private long standingSinceUs;

    ModeKeeper(Senses senses, Logbook logbook) {
        this.senses = senses;
        this.logbook = logbook;
    }

    EtcsMode current() {
        return mode;
    }

    /** The authority, if it is in force. One may also be held for a level to come. */
    @Nullable
    Permit permit() {
        return mode.hasAuthority() ? permit : null;
    }

    BrakeCause trippedFor() {
        return trippedFor;
    }

    boolean isStarting() {
        return mode == EtcsMode.STAND_BY || mode == EtcsMode.STAFF_RESPONSIBLE;
    }

    /** Into any mode that has no authority. */
    void fallBackTo(EtcsMode next) {
        permit = null;
        enter(next);
    }

    /** A train that starts goes on sight up to the given place, which is NaN for none. */
    void grant(Permit given, double sightUntilM, boolean inEtcs) {
        permit = given;
        if (inEtcs && isStarting()) {
            onSightUntilM = sightUntilM;
            enter(Double.isNaN(sightUntilM) ? EtcsMode.FULL_SUPERVISION : EtcsMode.ON_SIGHT);
        }
    }

    void changeTo(Level level) {
        if (mode.isTripped() || (level.isEtcs() && (mode.hasAuthority() || mode == EtcsMode.SHUNTING))) {
            return;
        }
        if (level.isEtcs() && permit != null) {
            enter(EtcsMode.FULL_SUPERVISION);
        } else {
            fallBackTo(EtcsMode.without(level));
        }
    }

    void trip(BrakeCause cause) {
        if (!mode.isTripped()) {
            trippedFor = cause;
            fallBackTo(EtcsMode.TRIP);
        }
    }

    void step(Level level, double frontM, double speedMs, long nowUs) {
        standingSinceUs = speedMs != 0 || !mode.isTripped() ? nowUs : standingSinceUs;
        if (mode == EtcsMode.ON_SIGHT && frontM > onSightUntilM) {
            enter(EtcsMode.FULL_SUPERVISION);
        } else if (nowUs - standingSinceUs >= ACKNOWLEDGE_US && !senses.has(Lapse.UNRESPONSIVE)) {
            standingSinceUs = nowUs;
            enter(mode == EtcsMode.TRIP ? EtcsMode.POST_TRIP : EtcsMode.without(level));
        }
    }

    private void enter(EtcsMode next) {
        if (next != mode) {
            mode = next;
            logbook.note(EventType.ETCS_MODE, next.label());
        }
    }
}
