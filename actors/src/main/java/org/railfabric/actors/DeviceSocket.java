package org.railfabric.actors;

import static java.util.Objects.requireNonNull;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.railfabric.actors.frame.Frame;
import org.railfabric.actors.frame.TelegramBytes;
import org.railfabric.actors.frame.TelegramFrame;
import org.railfabric.protocol.Transmitter;
import org.railfabric.railway.journal.Telemetry;
import org.railfabric.railway.journal.Totals;
import org.railfabric.scenario.Islands;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.device.Tape;

/**
 * Where an external device's telegrams enter and leave the railway. They are passed on as they are, so the safety layer
 * runs from the device to its peer. All that the device sends comes from its tape, live or not.
 */
final class DeviceSocket {
    private final Desk desk;

    /** Those that it may send to. A frame for another island would have nowhere to go. */
    private final BitSet peers = new BitSet();

    private final Refusals refusals;

    DeviceSocket(Desk desk, Predicate<Roster.Member> isPeer) {
        this.desk = desk;
        this.refusals = new Refusals(desk);
        int[] islandOf = Islands.of(desk.scenario.network());
        desk.scenario.roster().all().stream()
                .filter(member ->
                        member.address() != desk.address && islandOf[member.address()] == islandOf[desk.address])
                .filter(isPeer)
                .forEach(member -> peers.set(member.address()));
    }

    private Tape.Input input() {
        return requireNonNull(desk.scenario.deviceAt(desk.address)).tape().at(desk.nowUs);
    }

    /** This cycle's message to the actuators; null if there is none, or the reader throws at it. */
    <T> @Nullable T actuators(Function<ByteBuffer, T> reader) {
        byte[] bytes = input().actuators();
        if (bytes.length == 0) {
            return null;
        }
        desk.digest.add(Frame.fingerprint(bytes, 0, bytes.length));
        try {
            return reader.apply(ByteBuffer.wrap(bytes));
        } catch (BufferUnderflowException | IllegalArgumentException e) {
            refusals.note(desk.address, "actuators", e);
            return null;
        }
    }

    /** Sends this cycle's telegrams. */
    void transmit(Transmitter transmitter) {
        for (byte[] telegram : input().telegrams()) {
            TelegramBytes unproven = new TelegramBytes(telegram);
            int peer = unproven.fits() ? unproven.receiver() : -1;
            if (peer >= 0 && peers.get(peer)) {
                desk.totals.add(Totals.Count.SENT, 1);
                transmitter.transmit(peer, telegram, telegram.length);
            } else {
                refusals.note(
                        desk.address, "telegram", new IllegalArgumentException("it has no link to address " + peer));
            }
        }
    }

    /** No voice reaches a device. */
    void deliver(Frame frame) {
        if (frame.kind() == Frame.Kind.TELEGRAM) {
            byte[] telegram = TelegramFrame.telegram(frame);
            desk.digest.add(frame.arrivalUs()).add(Frame.fingerprint(telegram, 0, telegram.length));
            desk.tapReceived(frame, "");
            desk.observe(new Telemetry.ToDevice(desk.nowUs, desk.address, true, telegram));
        }
    }

    /** Last in a cycle: it is the device's cue to answer. */
    void sense(ByteBuffer sensors) {
        byte[] bytes = new byte[sensors.flip().remaining()];
        sensors.get(bytes);
        desk.observe(new Telemetry.ToDevice(desk.nowUs, desk.address, false, bytes));
    }
}
