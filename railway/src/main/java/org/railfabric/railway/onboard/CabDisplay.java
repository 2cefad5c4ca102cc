package org.railfabric.railway.onboard;

import org.jspecify.annotations.Nullable;
import org.railfabric.railway.telegram.Message;

/** Gathers what the cab shows. */
record CabDisplay(
        Bus bus,
        Protection protection,
        Supervision supervision,
        Modes modes,
        @Nullable Guidance guidance) {
    Indication read(long nowUs) {
        Message.MovementAuthority authority = bus.zones().authority();
        Logbook.Predicament known = bus.zones().predicament(nowUs);
        return new Indication(
                mode(),
                authority == null ? -1 : authority.route(),
                authority == null ? Double.NaN : guidance == null ? authority.endM() : guidance.shownEndM(),
                known.obstacle(),
                protection.limitUnderTrainMs(
                        protection.limitsMs(), bus.odometry().safeFrontM()),
                protection.trippingMs(supervision.dangerM()),
                known.zone(),
                known.authorityAgeUs());
    }

    private String mode() {
        if (supervision.isEmergencyBraked()) {
            return Indication.EMERGENCY_BRAKE;
        }
        return modes.current() == Mode.OTHER_TRAIN_CONTROL
                        && guidance != null
                        && !guidance.mode().isEmpty()
                ? guidance.mode()
                : modes.current().label();
    }
}
