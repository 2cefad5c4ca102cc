package org.railfabric.actors;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railfabric.scenario.fault.Effect;
import org.railfabric.scenario.fault.Fault;

/** The clock of one computer's safety layer. What it gains or loses while it drifts, it keeps. */
final class Clock {
    private final Desk desk;
    private final List<Fault> drifts;

    private Clock(Desk desk, List<Fault> drifts) {
        this.desk = desk;
        this.drifts = drifts;
    }

    /** Null if it never drifts. */
    static @Nullable Clock of(Desk desk) {
        List<Fault> drifts = desk.faults(Effect.ClockDrift.class, target -> target.names(desk.address));
        return drifts.isEmpty() ? null : new Clock(desk, drifts);
    }

    boolean hasDrifted() {
        return Fault.nextChangeUs(drifts, -1) <= desk.nowUs;
    }

    long nowUs() {
        return desk.nowUs + gainedUs();
    }

    /** Of drifts that overlap, the first in the list holds, so that together they cannot stop the clock. */
    private long gainedUs() {
        double gainedUs = 0;
        for (long fromUs = 0, toUs; fromUs < desk.nowUs; fromUs = toUs) {
            toUs = Math.min(desk.nowUs, Fault.nextChangeUs(drifts, fromUs));
            Fault holding = null;
            for (Fault drift : drifts) {

                holding = holding == null && drift.isActive(fromUs) ? drift : holding;
            }
            if (holding != null) {
                desk.totals.feel(holding.index());
                gainedUs += ((Effect.ClockDrift) holding.effect()).rate() * (double) (toUs - fromUs);
            }
        }
        return Math.round(gainedUs);
    }
}
