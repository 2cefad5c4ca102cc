package org.railfabric.actors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.railfabric.actors.frame.Antenna;
import org.railfabric.actors.frame.Frame;
import org.railfabric.actors.frame.Loss;
import org.railfabric.actors.frame.TelegramFrame;
import org.railfabric.chance.Dice;
import org.railfabric.radio.AirFrame;
import org.railfabric.radio.Cell;
import org.railfabric.radio.Fate;
import org.railfabric.railway.Time;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.fault.Effect;
import org.railfabric.scenario.fault.Fault;

/** An access point. It holds no keys: it asks the radio model for each frame's fate, and passes the survivors on. */
final class AccessPointRole implements Role {
    private final Desk desk;
    private final Cell cell;
    private final double chainageM;
    private final List<Fault> faults;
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
        this.faults = desk.scenario.faults().stream()
                .filter(fault -> fault.target().reaches(member.address(), member.unit()))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    @Override
    public void read(Frame frame) {
        Antenna antenna = TelegramFrame.antenna(frame);
        boolean uplink = frame.sender() == antenna.train();
        int fault = faultThatBlocks(frame, antenna, uplink);
        long draw = Dice.mix(((long) desk.scenario.roster().nameHash(frame.sender()) << Integer.SIZE)
                + 2 * frame.counter()
                + frame.path());
        Fate fate = cell.carry(new AirFrame(
                desk.nowUs,
                antenna.train(),
                frame.path(),
                uplink,
                antenna.track(),
                antenna.atM(),
                antenna.otherEndM(),
                antenna.signalDbm(),
                antenna.handingOver(),
                draw));
        if (fault == Loss.NO_FAULT && fate == Fate.DELIVERED) {
            TelegramFrame.relay(desk.outbox, frame, inTurn(frame, antenna.train(), desk.nowUs + cell.latencyUs()));
        } else {
            new Loss(desk.member.address(), fault, fate)
                    .post(desk.outbox, frame)
                    .routeTo(antenna.train(), desk.nowUs);
        }
        desk.digest.add(draw).add(fault).add(fate.ordinal());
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

    private int faultThatBlocks(Frame frame, Antenna antenna, boolean uplink) {
        int first = Loss.NO_FAULT;
        for (int i = 0; i < faults.size(); i++) {
            Fault fault = faults.get(i);
            if (fault.isActive(desk.nowUs) && blocks(fault, frame, antenna, uplink)) {
                desk.totals.feel(fault.index());
                first = first == Loss.NO_FAULT ? fault.index() : first;
            }
        }
        return first;
    }

    private boolean blocks(Fault fault, Frame frame, Antenna antenna, boolean uplink) {
        int corridor = desk.member.unit();
        if (fault.effect() instanceof Effect.OnFrames effect) {
            int wayside = uplink ? TelegramFrame.receiver(frame) : frame.sender();
            return effect.blocks(uplink, frame.path())
                    && fault.target().hitsLink(antenna.train(), wayside, corridor, antenna.atM());
        }
        return fault.effect() instanceof Effect.OnAccessPoints && fault.target().covers(corridor, chainageM);
    }

    @Override
    public long act() {
        queueSender = -1;
        return Time.NEVER;
    }
}
