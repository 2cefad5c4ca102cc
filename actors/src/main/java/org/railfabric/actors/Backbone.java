package org.railfabric.actors;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.railfabric.actors.frame.Antennas;
import org.railfabric.actors.frame.Frame;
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
    private List<Fault> cuts = List.of();

    // The trains heard of for this cycle, and where their frames lie. One that is linked tells of its antennas in each.
    private int[] trains = new int[0];
    private int[] offsets = new int[0];
    private int count;
    private transient @Nullable Frame told;

    /** The trains whose last word came by the rails. They are answered the same way. */
    private @Nullable Set<Integer> onRails;

    Backbone(Desk desk) {
        this.desk = desk;
        reviewFaults();
    }

    void reviewFaults() {
        cuts = desk.faults(BackboneCut.class, target -> true);
    }

    /** The frame's bytes stay where they are until the turn is over. */
    void learn(Frame antennas) {
        if (onRails != null) {
            onRails.remove(antennas.sender());
        }
        if (count == trains.length) {
            trains = Arrays.copyOf(trains, 2 * count + 1);
            offsets = Arrays.copyOf(offsets, trains.length);
        }
        trains[count] = antennas.sender();
        offsets[count++] = antennas.offset();
        told = (told == null ? new Frame() : told).wrap(antennas.bytes(), 0);
    }

    void noteWayOf(Frame telegram) {
        if (!TelegramFrame.cameByAir(telegram)
                && desk.scenario.roster().get(telegram.sender()).kind() == Roster.Kind.TRAIN) {
            onRails = onRails == null ? new TreeSet<>() : onRails;
            onRails.add(telegram.sender());
        }
    }

    /** Between a train and the wayside, on one path. */
    static void postByRails(Desk desk, int peer, byte[] telegram, int length) {
        TelegramFrame.postByWire(desk.outbox(), peer, telegram, length, desk.nowUs, desk.nowUs + LATENCY_US, 0b01);
    }

    void endCycle() {
        count = 0;
    }

    @Override
    public void transmit(int peer, byte[] telegram, int length) {
        desk.tapSent(peer, telegram, length);
        for (int i = 0; i < count; i++) {
            if (trains[i] == peer) {
                Antennas antennas =
                        desk.scratch().antennas.in(requireNonNull(told).wrap(told.bytes(), offsets[i]));
                desk.totals.add(Totals.Count.RADIO_TELEGRAMS, 1);
                TelegramFrame.postByAir(desk.outbox(), peer, telegram, length, desk.nowUs, antennas);
                return;
            }
        }
        // A train that has dropped the link has no way to it, and the telegram goes nowhere.
        if (onRails != null && onRails.contains(peer)) {
            postByRails(desk, peer, telegram, length);
        } else if (desk.scenario.roster().get(peer).kind() != Roster.Kind.TRAIN) {
            TelegramFrame.postByWire(
                    desk.outbox(), peer, telegram, length, desk.nowUs, desk.nowUs + LATENCY_US, networksTo(peer));
        }
    }

    private int networksTo(int peer) {
        int networks = BOTH_NETWORKS;
        for (int i = 0; i < cuts.size(); i++) {
            Fault fault = cuts.get(i);
            if (fault.isActive(desk.nowUs) && fault.target().hitsCable(desk.address, peer)) {
                BackboneCut cut = (BackboneCut) fault.effect();
                networks &= (cut.cuts(0) ? 0 : 0b01) | (cut.cuts(1) ? 0 : 0b10);
                desk.totals.feel(fault.index());
            }
        }
        return networks;
    }
}
