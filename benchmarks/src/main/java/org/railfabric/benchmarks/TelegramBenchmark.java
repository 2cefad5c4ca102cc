package org.railfabric.benchmarks;

import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.railfabric.actors.frame.Frame;
import org.railfabric.actors.frame.Inbox;
import org.railfabric.actors.frame.Mailroom;
import org.railfabric.actors.frame.Outbox;
import org.railfabric.actors.frame.TelegramFrame;
import org.railfabric.protocol.Endpoint;
import org.railfabric.protocol.LinkDirectory;
import org.railfabric.protocol.LinkListener;
import org.railfabric.protocol.LinkSettings;
import org.railfabric.protocol.NonceSource;
import org.railfabric.protocol.Path;
import org.railfabric.railway.telegram.Condition;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.ObstacleKind;
import org.railfabric.railway.telegram.Orders;
import org.railfabric.railway.telegram.Payloads;
import org.railfabric.railway.telegram.TrainStatus;
import org.railfabric.railway.telegram.Working;

/** A telegram's way from message to message: encoded, signed, framed for two paths, sorted, checked twice and decoded. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class TelegramBenchmark {
    static final Message REPORT = new Message.PositionReport(
            0,
            12,
            87.5,
            2.25,
            120,
            22,
            1,
            TrainStatus.SUPERVISED,
            false,
            new Working(3, 0, 4, false),
            Condition.ORDINARY);
    static final Message AUTHORITY =
            new Message.MovementAuthority(0, 2, 3100, 3125, ObstacleKind.NONE, Message.NO_TRAIN, 0, false, Orders.NONE);

    private static final int TRAIN = 0;
    private static final int ZONE = 1;
    private static final int BOTH_PATHS = 0b11;
    private static final long PERIOD_MS = 400;

    private final Outbox outbox = new Outbox();
    private final Mailroom mailroom = new Mailroom(new int[] {TRAIN, ZONE}, 0, 2);
    private final Inbox inbox = new Inbox();
    private final ByteBuffer payload = ByteBuffer.allocate(Endpoint.MAX_PAYLOAD);
    private final End train = new End(TRAIN);
    private final End zone = new End(ZONE);
    private long nowMs;

    /** Opens the session. */
    public TelegramBenchmark() {
        train.endpoint.connect(ZONE, nowMs);
        zone.receive();
        train.receive();
        zone.receive();
    }

    /** Returns the authority that the train has received, once the zone has had the report. */
    @Benchmark
    @OperationsPerInvocation(2)
    public @Nullable Message reportAndAuthority() {
        nowMs += PERIOD_MS;
        train.send(ZONE, REPORT);
        if (zone.receive() == null) {
            throw new IllegalStateException("the report was not accepted");
        }
        zone.send(TRAIN, AUTHORITY);
        return train.receive();
    }

    private final class End implements LinkDirectory, LinkListener {
        final int address;
        final Endpoint endpoint;

        @Nullable
        Message received;

        End(int address) {
            this.address = address;
            this.endpoint = new Endpoint(
                    address,
                    1,
                    this,
                    NonceSource.secure(),
                    (peer, bytes, length) -> TelegramFrame.postByWire(outbox, peer, bytes, length, 0, 0, BOTH_PATHS),
                    this);
        }

        void send(int peer, Message message) {
            Payloads.write(message, payload.clear());
            endpoint.sendState(peer, payload.flip(), nowMs);
        }

        @Nullable
        Message receive() {
            received = null;
            mailroom.add(outbox.bytes(), 0, outbox.length());
            outbox.clear();
            mailroom.sortOut(address, address + 1, 0);
            inbox.fill(mailroom, address);
            for (int index = 0; index < inbox.size(); index++) {
                Frame frame = inbox.get(index);
                endpoint.receive(
                        frame.bytes(),
                        TelegramFrame.telegramOffset(frame),
                        TelegramFrame.telegramLength(frame),
                        frame.path() == 0 ? Path.A : Path.B,
                        nowMs);
            }
            mailroom.clearOut();
            return received;
        }

        @Override
        public byte[] keyFor(int peer) {
            return new byte[32];
        }

        @Override
        public LinkSettings settingsFor(int peer) {
            return new LinkSettings(1000, 2000, 3000, 10_000, 600, 3_600_000, 3000, 16);
        }

        @Override
        public void onState(int peer, ByteBuffer bytes) {
            received = Payloads.read(bytes);
        }

        @Override
        public void onCommand(int peer, ByteBuffer bytes) {
            onState(peer, bytes);
        }
    }
}
