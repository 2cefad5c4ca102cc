package org.railfabric.actors;

import java.util.ArrayList;
import java.util.List;
import org.railfabric.actors.frame.Antenna;
import org.railfabric.actors.frame.TelegramFrame;
import org.railfabric.protocol.Transmitter;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.Totals;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.fault.BackboneCut;
import org.railfabric.scenario.fault.Fault;

/** A wayside controller's port on the two fibre networks, which know the access point of each train's radios. */
final class Backbone implements Transmitter {
    private static final long LATENCY_US = Time.MILLISECOND_US;

    private static final int BOTH_NETWORKS = 0b11;

    private final Desk desk;
    private final List<Fault> cuts;

    /** Those heard of for this cycle. A train that is linked to this controller tells of them in every one. */
    private final List<Antenna[]> trains = new ArrayList<>();

    Backbone(Desk desk) {
        this.desk = desk;
        this.cuts = desk.faults(BackboneCut.class, target -> true);
    }

    void learn(Antenna[] antennas) {
        trains.add(antennas);
    }

    void endCycle() {
        trains.clear();
    }

    @Override
    public void transmit(int peer, byte[] telegram, int length) {
        for (int i = 0; i < trains.size(); i++) {
            if (trains.get(i)[0].train() == peer) {
                desk.totals.add(Totals.Count.RADIO_TELEGRAMS, 1);
                TelegramFrame.postByAir(desk.outbox, peer, telegram, length, desk.nowUs, trains.get(i));
                return;
            }
        }
        // A train that has dropped the link has no way to it, and the telegram goes nowhere.
        if (desk.scenario.roster().get(peer).kind() != Roster.Kind.TRAIN) {
            TelegramFrame.postByWire(
                    desk.outbox, peer, telegram, length, desk.nowUs, desk.nowUs + LATENCY_US, networksTo(peer));
        }
    }

    private int networksTo(int peer) {
        int networks = BOTH_NETWORKS;
        for (int i = 0; i < cuts.size(); i++) {
            Fault fault = cuts.get(i);
            if (fault.isActive(desk.nowUs) && fault.target().hitsCable(desk.member.address(), peer)) {
                BackboneCut cut = (BackboneCut) fault.effect();
                networks &= (cut.cuts(0) ? 0 : 0b01) | (cut.cuts(1) ? 0 : 0b10);
                desk.totals.feel(fault.index());
            }
        }
        return networks;
    }
}
