package org.railfabric.cluster.fabric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railfabric.actors.frame.Frame;
import org.railfabric.actors.frame.Inbox;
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
        Inbox.Reader receiver = frame -> {
            assertThat(frame.destination()).isEqualTo(self);
            assertThat(frame.counter()).isEqualTo(received[frame.sender()]++);
            assertThat(frame.body().getLong(frame.offset() + frame.length() - Long.BYTES))
                    .isEqualTo(~frame.counter());
        };
        try (Fabric fabric = new Fabric(epoch, self, SECRET, receiver, () -> false)) {
            for (int phase = 0; phase < PHASES; phase++) {
                Outbox outbox = new Outbox(self);
                for (long counter = (long) phase * FRAMES; counter < (phase + 1L) * FRAMES; counter++) {
                    for (int node = 0; node < nodes; node++) {
                        Frame frame = outbox.add(Frame.Kind.TRUTH, 0, counter, Long.BYTES + random.nextInt(1400))
                                .routeTo(node, 0);
                        frame.body().putLong(frame.offset() + frame.length() - Long.BYTES, ~counter);
                    }
                    if (random.nextInt(20) == 0 || counter % FRAMES == FRAMES - 1) {
                        fabric.send(outbox, IntStream.range(0, nodes).toArray());
                        outbox.clear();
                    }
                }

                assertThat(fabric.endPhase(self == 0 ? phase : 0))
                        .as("the lead's signals")
                        .isEqualTo(phase);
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
        List<Long> received = new ArrayList<>();
        CompletableFuture<Void> forger = onItsOwnThread(() -> {
            try (Fabric fabric = new Fabric(epoch, 1, new byte[] {9}, frame -> {}, over::get)) {
                Outbox outbox = new Outbox(1);
                outbox.add(Frame.Kind.TRUTH, 0, 7, 0).routeTo(0, 0);
                fabric.send(outbox, new int[] {0});
                sent.set(true);
                fabric.endPhase(0);
            }
        });

        try (Fabric fabric = new Fabric(
                epoch,
                0,
                SECRET,
                frame -> received.add(frame.counter()),
                () -> sent.get() && asked.incrementAndGet() > 200)) {
            assertThatThrownBy(() -> fabric.endPhase(0)).isInstanceOf(EpochLost.class);
        } finally {
            over.set(true);
        }
        assertThat(received).isEmpty();
        assertThatThrownBy(forger::join).hasCauseInstanceOf(EpochLost.class);
    }

    @Test
    void whatTheReceiverThrowsIsNotSwallowed() throws IOException {
        Inbox.Reader broken = frame -> {
            throw new IllegalStateException("inbox full");
        };
        try (Fabric fabric = new Fabric(epochOf(1), 0, SECRET, broken, () -> false)) {
            Outbox outbox = new Outbox(0);
            outbox.add(Frame.Kind.TRUTH, 0, 0, 0);
            fabric.send(outbox, new int[1]);

            assertThatThrownBy(() -> fabric.endPhase(0))
                    .isInstanceOf(PlatformFailure.class)
                    .hasMessageContaining("inbox full");
        }
    }
}
