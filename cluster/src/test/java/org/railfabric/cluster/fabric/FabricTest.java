package org.railfabric.cluster.fabric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railfabric.actors.frame.Frame;
import org.railfabric.actors.frame.Outbox;
import org.railfabric.cluster.PlatformFailure;
import org.railfabric.cluster.Threads;
import org.railfabric.cluster.folder.NodeAddress;
import org.railfabric.cluster.wire.Epoch;
import org.railfabric.cluster.wire.RunOptions;

@Timeout(120)
class FabricTest {
    private static final byte[] SECRET = {1, 2, 3};
    private static final int PHASES = 4;
    private static final int FRAMES = 4000;

    private static Epoch epochOf(int nodes) throws IOException {
        List<NodeAddress> addresses = new ArrayList<>();
        for (int node = 0; node < nodes; node++) {
            try (DatagramSocket free = new DatagramSocket(0, InetAddress.getByName("127.0.0.1"))) {
                addresses.add(new NodeAddress("n" + node, "127.0.0.1", free.getLocalPort() - 2));
            }
        }
        return new Epoch("run", 1, addresses, Map.of(), new RunOptions(false, 1, 0), 0, 0, -1);
    }

    /** Each node holds the entity whose address is its index. */
    private static Fabric fabric(Epoch epoch, int self, byte[] secret, BooleanSupplier abandoned) {
        Runnable requireWanted = () -> {
            if (abandoned.getAsBoolean()) {
                throw new EpochLost("it was abandoned");
            }
        };
        int[] nodeOf = IntStream.range(0, epoch.nodes().size()).toArray();
        return new Fabric(epoch, self, nodeOf, secret, requireWanted, SpareDrivers.none());
    }

    private static List<Outbox> oneFrameForNodeZero() {
        Outbox outbox = new Outbox();
        outbox.add(Frame.Kind.TRUTH, 0, 7, 0).routeTo(0, 0);
        return List.of(outbox);
    }

    private static CompletableFuture<Void> onItsOwnThread(Runnable node) {
        return CompletableFuture.runAsync(node, work -> Threads.start("node", work));
    }

    /** Each node sends each, itself too, several times what Aeron's buffers hold, in every phase and all at once. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void everyFrameArrivesOnceInOrderAndInItsOwnPhase(int nodes) throws IOException {
        Epoch epoch = epochOf(nodes);
        CountDownLatch working = new CountDownLatch(nodes);

        IntStream.range(0, nodes)
                .mapToObj(self -> onItsOwnThread(() -> exchange(epoch, self, working)))
                .toList()
                .forEach(CompletableFuture::join);
    }

    private static void exchange(Epoch epoch, int self, CountDownLatch working) {
        int nodes = epoch.nodes().size();
        long[] received = new long[nodes];
        Random random = new Random(self);
        Consumer<Frame> check = frame -> {
            assertThat(frame.destination()).isEqualTo(self);
            assertThat(frame.counter()).isEqualTo(received[frame.sender()]++);
            assertThat(frame.body().getLong(frame.offset() + frame.length() - Long.BYTES))
                    .isEqualTo(~frame.counter());
        };
        try (Fabric fabric = fabric(epoch, self, SECRET, () -> false)) {
            for (int phase = 0; phase < PHASES; phase++) {
                List<Outbox> outboxes = List.of(new Outbox().openFor(self, 0), new Outbox().openFor(self, 0));
                for (int index = 0; index < FRAMES; index++) {
                    long counter = (long) phase * FRAMES + index;
                    for (int node = 0; node < nodes; node++) {
                        Frame frame = outboxes.get(2 * index / FRAMES)
                                .add(Frame.Kind.TRUTH, 0, counter, Long.BYTES + random.nextInt(1400))
                                .routeTo(node, 0);
                        frame.body().putLong(frame.offset() + frame.length() - Long.BYTES, ~counter);
                    }
                }
                ByteArrayOutputStream came = new ByteArrayOutputStream();

                assertThat(fabric.exchange(outboxes, came::write, self == 0 ? phase : 0))
                        .as("the lead's signals")
                        .isEqualTo(phase);
                byte[] bytes = came.toByteArray();
                Frame frame = new Frame();
                for (int at = 0; at < bytes.length; at += frame.length()) {
                    check.accept(frame.wrap(bytes, at));
                }
                assertThat(received).containsOnly((phase + 1L) * FRAMES);
            }
            working.countDown();
            fabric.idleUntil(System.nanoTime() + TimeUnit.MINUTES.toNanos(1), () -> working.getCount() == 0);
        }
    }

    @Test
    void aNodeWithAnotherKeyGetsNoFrameThrough() throws IOException {
        Epoch epoch = epochOf(2);
        AtomicInteger asked = new AtomicInteger();
        AtomicBoolean sent = new AtomicBoolean();
        AtomicBoolean over = new AtomicBoolean();
        ByteArrayOutputStream received = new ByteArrayOutputStream();
        CompletableFuture<Void> forger = onItsOwnThread(() -> {
            try (Fabric fabric = fabric(epoch, 1, new byte[] {9}, over::get)) {
                sent.set(true);
                fabric.exchange(oneFrameForNodeZero(), Fabric.NOBODY, 0);
            }
        });

        try (Fabric fabric = fabric(epoch, 0, SECRET, () -> sent.get() && asked.incrementAndGet() > 200)) {
            assertThatThrownBy(() -> fabric.exchange(List.of(), received::write, 0))
                    .isInstanceOf(EpochLost.class);
        } finally {
            over.set(true);
        }
        assertThat(received.size()).isZero();
        assertThatThrownBy(forger::join).hasCauseInstanceOf(EpochLost.class);
    }

    @Test
    void whatTheReceiverThrowsIsNotSwallowed() {
        Fabric.Receiver broken = (frames, offset, length) -> {
            throw new IllegalStateException("inbox full");
        };
        try (Fabric fabric = Fabric.alone(() -> {}, SpareDrivers.none())) {
            assertThatThrownBy(() -> fabric.exchange(oneFrameForNodeZero(), broken, 0))
                    .isInstanceOf(PlatformFailure.class)
                    .hasMessageContaining("inbox full");
        }
    }
}
