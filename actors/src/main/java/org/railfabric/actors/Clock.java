package org.railfabric.actors;

import java.util.List;
import org.railfabric.railway.Time;
import org.railfabric.scenario.fault.Effect;
import org.railfabric.scenario.fault.Fault;

/** The clock of one computer's safety layer. What it gains or loses while it drifts, it keeps. */
final class Clock {
    private final Desk desk;
    private final List<Fault> drifts;

    Clock(Desk desk) {
        this.desk = desk;
        this.drifts = desk.faults(Effect.ClockDrift.class, target -> target.names(desk.member.address()));
    }

    long nowMs() {
        return (drifts.isEmpty() ? desk.nowUs : desk.nowUs + gainedUs()) / Time.MILLISECOND_US;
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

    /** A true time no later than that at which this clock will show a reading. */
    long whenUs(long readingMs) {
        return drifts.isEmpty() ? Math.max(0, readingMs) * Time.MILLISECOND_US : desk.nowUs + Time.CYCLE_US;
    }
}
