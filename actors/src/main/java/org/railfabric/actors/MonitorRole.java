package org.railfabric.actors;

import org.railfabric.actors.frame.Frame;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.monitor.SafetyMonitor;
import org.railfabric.railway.truth.TruthCodec;

/** The safety monitor of all track that is connected. */
final class MonitorRole extends Role {
    private final Desk desk;
    private final SafetyMonitor monitor;

    MonitorRole(Desk desk) {
        Railway railway = desk.scenario.railway();
        this.desk = desk;
        this.monitor = new SafetyMonitor(railway.atlas(), railway.train(), railway.signalling(), desk);
    }

    @Override
    void read(Frame frame) {
        desk.digest.add(frame.sender()).add(Frame.fingerprint(frame.bytes(), frame.offset(), frame.length()));
        monitor.observe(frame.sender(), TruthCodec.read(frame.body()));
    }

    @Override
    long act() {
        monitor.judge();
        return desk.nowUs + Time.CYCLE_US;
    }

    @Override
    void finish() {
        desk.totals.noteGap(monitor.minGapM());
    }
}
