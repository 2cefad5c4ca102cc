package org.railfabric.actors;

import java.util.Arrays;
import java.util.List;
import org.railfabric.actors.frame.Antennas;
import org.railfabric.actors.frame.Frame;
import org.railfabric.actors.frame.TelegramFrame;
import org.railfabric.radio.AirFrame;
import org.railfabric.radio.Cell;
import org.railfabric.radio.Fate;
import org.railfabric.railway.Time;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.fault.Effect;
import org.railfabric.scenario.fault.Fault;

/** An access point. It holds no keys: it asks the radio model for each frame's fate, and passes the survivors on. */
final class AccessPointRole extends Role {
    private final Desk desk;
    private final Cell cell;
    private final double chainageM;
    private List<Fault> faults = List.of();
    private final Jamming jamming;
    private final Relay relay;
    private final long[] queueUs = new long[2];
    private int queueSender = -1;
    private int queueTrain;

    AccessPointRole(Desk desk) {
        Roster.Member member = desk.member;
        this.desk = desk;
        Network.Coverage row = desk.scenario.network().corridors().get(member.unit());
        int index = member.address() - row.firstAccessPoint();
        this.cell = new Cell(row.corridor(), index, desk.dice("cell"));
        this.chainageM = row.corridor().accessPointM(index);
        this.jamming = new Jamming(desk, row.corridor());
        this.relay = new Relay(desk);
        reviewFaults();
    }

    @Override
    long reviewFaults() {
        faults = desk.faults(Effect.class, target -> target.reaches(desk.address, desk.member.unit()));
        jamming.review(faults);
        return Time.NEVER;
    }

    @Override
    void read(Frame frame) {
        Scratch scratch = desk.scratch();
        Antennas antenna = TelegramFrame.antenna(frame, scratch.antennas);
        relay.begin(frame, antenna.train());
        AirFrame air = antenna.describe(scratch.air, frame, desk.nowUs, relay.draw());
        Fate fate = faults.isEmpty() ? cell.carry(air) : carryUnderFaults(frame, air);
        relay.end(
                fate, fate == Fate.DELIVERED ? inTurn(frame, air.train(), desk.nowUs + cell.latencyUs()) : Time.NEVER);
    }

    private Fate carryUnderFaults(Frame frame, AirFrame air) {
        for (Fault fault : faults) {
            if (fault.isActive(desk.nowUs)) {
                suffer(fault, frame, air);
            }
        }
        Fate fate = cell.carry(air, jamming.levelDbm(air));
        if (fate == Fate.INTERFERENCE) {
            relay.hitBy(jamming.loudest()).drop();
        }
        return fate;
    }

    private void suffer(Fault fault, Frame frame, AirFrame air) {
        int corridor = desk.member.unit();
        int wayside = relay.isUplink() ? TelegramFrame.receiver(frame) : frame.sender();
        if (fault.effect() instanceof Effect.OnFrames effect
                && fault.target().hitsLink(air.train(), wayside, corridor, air.antennaM())) {
            effect.act(relay.hitBy(fault), fault.dice());
        } else if (fault.effect() instanceof Effect.OnAccessPoints
                && fault.target().covers(corridor, chainageM)) {
            relay.hitBy(fault).drop();
        }
    }

    /** Frames that one end hands its radio back to back queue there, and so cannot overtake each other. */
    private long inTurn(Frame frame, int train, long arrivalUs) {
        if (frame.sender() != queueSender || train != queueTrain) {
            queueSender = frame.sender();
            queueTrain = train;
            Arrays.fill(queueUs, 0);
        }
        queueUs[frame.path()] = Math.max(queueUs[frame.path()], arrivalUs);
        return queueUs[frame.path()];
    }

    @Override
    long act() {
        queueSender = -1;
        return Time.NEVER;
    }

    @Override
    void finish() {
        if (desk.probes().watch.report()) {
            desk.observe(relay.reception());
        }
    }
}
