package org.railfabric.railway.onboard;

import java.util.ArrayList;
import java.util.List;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Orders;

/** Asks a train's cab signals in each cycle, and passes their word on to protection. Most trains have none. */
final class CabSignals {
    /** Below this, a train under the service brake is held. */
    private static final double STOPPING_MS = 0.25;

    private final List<CabSignal> signals;
    private final Bus bus;
    private final Protection protection;
    private final Restrictions restrictions;
    private final Guidance guidance = new Guidance();

    CabSignals(List<CabSignal> signals, Bus bus, Protection protection, Restrictions restrictions) {
        this.signals = new ArrayList<>(signals);
        this.bus = bus;
        this.protection = protection;
        this.restrictions = restrictions;
    }

    void receive(int peer, Message message, long nowUs) {
        signals.forEach(signal -> signal.receive(peer, message, nowUs));
    }

    /** Returns whether the train must slow at its service rate. */
    boolean step(Duty duty, boolean dormant, boolean cutOut, boolean coupling, long nowUs) {
        Message.MovementAuthority authority = bus.zones().authority();
        double frontM = bus.odometry().safeFrontM();
        guidance.begin(
                authority == null ? frontM : authority.endM(),
                authority == null
                        ? frontM
                        : authority.endM() + bus.railway().signalling().protectionM());
        CabSignal.Situation now = new CabSignal.Situation(
                bus.odometry(), authority, bus.cab(), duty.isStarted() ? duty.targetM() : Double.NaN, coupling, nowUs);
        for (CabSignal signal : signals) {
            if (dormant || duty.hasLeftLine() || (cutOut && signal.isPartOfProtection())) {
                signal.rest();
            } else {
                signal.guide(now, guidance);
            }
        }
        if (guidance.isBraking() && bus.cab().speedMs() < STOPPING_MS) {
            guidance.stopAt(frontM);
        }
        protection.release(guidance.releaseMs());
        List<Orders.Restriction> all = new ArrayList<>(guidance.restrictions());
        all.addAll(authority == null ? List.of() : authority.orders().restrictions());
        return restrictions.follow(all, bus.cab().speedMs()) || guidance.isBraking();
    }

    Guidance guidance() {
        return guidance;
    }
}
