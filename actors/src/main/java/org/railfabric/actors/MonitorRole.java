package org.railfabric.actors;

import org.railfabric.actors.frame.Frame;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.monitor.SafetyMonitor;
import org.railfabric.railway.truth.Supply;
import org.railfabric.railway.truth.Truth;
import org.railfabric.railway.truth.TruthCodec;

/** The safety monitor of all track that is connected, and the meters of its traction supply. Both see every train in every cycle. */
final class MonitorRole extends Role {
    private final Desk desk;
    private final SafetyMonitor monitor;
    private final Supply supply;

    MonitorRole(Desk desk) {
        Railway railway = desk.scenario.railway();
        this.desk = desk;
        this.monitor = new SafetyMonitor(railway, desk);
        this.supply = new Supply(railway.atlas());
    }

    @Override
    void read(Frame frame) {
        desk.digest.add(frame.sender()).add(Frame.fingerprint(frame.bytes(), frame.offset(), frame.length()));
        Truth truth = TruthCodec.read(frame.body());
        monitor.observe(frame.sender(), truth);
        if (truth instanceof Truth.TrainBody train) {
            supply.observe(train);
        }
    }

    @Override
    long act() {
        monitor.judge();
        supply.endCycle();
        return desk.nowUs + Time.CYCLE_US;
    }

    @Override
    void finish() {
        desk.totals.noteGap(monitor.minGapM());
        supply.addTo(desk.totals);
    }
}
