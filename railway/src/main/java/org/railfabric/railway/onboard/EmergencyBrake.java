package org.railfabric.railway.onboard;

import org.jspecify.annotations.Nullable;
import org.railfabric.railway.journal.EventType;

/** Once applied, it holds to a standstill, and is released only when its cause has been gone for a while. */
final class EmergencyBrake {
    private final long releaseUs;
    private final Logbook logbook;
    private @Nullable BrakeCause applied;
    private long calmSinceUs;

    EmergencyBrake(long releaseUs, Logbook logbook) {
        this.releaseUs = releaseUs;
        this.logbook = logbook;
    }

    /** Returns whether this has applied it. */
    boolean update(@Nullable BrakeCause cause, double speedMs, long nowUs) {
        boolean applies = cause != null && applied == null;
        if (applies) {
            applied = cause;
        }
        if (cause != null || speedMs != 0) {
            calmSinceUs = nowUs;
        } else if (applied != null && nowUs - calmSinceUs >= releaseUs) {
            logbook.note(EventType.EMERGENCY_BRAKE_RELEASED, applied.label());
            applied = null;
        }
        return applies;
    }

    boolean isApplied() {
        return applied != null;
    }
}
