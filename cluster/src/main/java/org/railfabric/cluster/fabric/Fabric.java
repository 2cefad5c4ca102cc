package org.railfabric.cluster.fabric;

import io.aeron.Aeron;
import io.aeron.CommonContext;
import io.aeron.exceptions.AeronException;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.railfabric.actors.frame.Frame;
import org.railfabric.actors.frame.Outbox;
import org.railfabric.chance.Dice;
import org.railfabric.cluster.PlatformFailure;
import org.railfabric.cluster.Timer;
import org.railfabric.cluster.folder.NodeAddress;
import org.railfabric.cluster.wire.Effort;
import org.railfabric.cluster.wire.Epoch;

/**
 * Carries one epoch's frames to and from this node. A phase ends when every node's mark has come through the same stream
 * as its frames, so none can be left behind and no central round trip is needed. For one thread at a time.
 */
public final class Fabric implements AutoCloseable {
    /** Takes frames end to end; on a single node, the last may go on in the next call. The bytes are good only during the call. */
    public interface Receiver {
        void receive(byte[] frames, int offset, int length);
    }

    static final Receiver NOBODY = (frames, offset, length) -> {
        if (length > 0) {
            throw new IllegalStateException("frames have come between two cycles");
        }
    };

    private static final Duration CONNECTING = Duration.ofSeconds(12);

    /** Far longer than the cluster takes to notice a dead node, so it means that only UDP has stopped. */
    private static final Duration SILENCE = Duration.ofSeconds(25);

    private static final long FIRST_NUDGE_NS = TimeUnit.MILLISECONDS.toNanos(3);
    private static final long LAST_NUDGE_NS = TimeUnit.MILLISECONDS.toNanos(200);
    private static final long LONGEST_SLEEP_NS = TimeUnit.MILLISECONDS.toNanos(20);
    private static final long SHORTEST_SLEEP_NS = TimeUnit.MILLISECONDS.toNanos(1);

    private final AeronDriver driver;
    private final SpareDrivers spares;
    private final SpareDrivers.Looped looped;
    private final Runnable requireWanted;
    private final int[] nodeOf;
    private final Lane[] lanes;
    private final Lane own;
    private final Frame sending = new Frame();
    private boolean drained;

    /**
     * Connects to the other nodes of the epoch, which do the same. On a single node it takes a spare driver if there is
     * one, and leaves its own there.
     *
     * @param self this node's index among them
     * @param nodeOf a node's index, by entity address
     * @param requireWanted called while waiting; it ends the wait by throwing
     */
    public Fabric(Epoch epoch, int self, int[] nodeOf, byte[] secret, Runnable requireWanted, SpareDrivers spares) {
        this(epoch.nodes(), epoch.run() + " " + epoch.number(), self, nodeOf, secret, requireWanted, spares);
    }

    /** One that carries frames only within this node. */
    public static Fabric alone(Runnable requireWanted, SpareDrivers spares) {
        return new Fabric(List.of(new NodeAddress("", "", 0)), "", 0, new int[0], new byte[0], requireWanted, spares);
    }

    private Fabric(
            List<NodeAddress> nodes,
            String epoch,
            int self,
            int[] nodeOf,
            byte[] secret,
            Runnable requireWanted,
            SpareDrivers spares) {
        String host = nodes.get(self).host();
        long onThisHost =
                nodes.stream().filter(node -> node.host().equals(host)).count();
        SpareDrivers.Looped spare = nodes.size() == 1 ? spares.take() : null;
        this.driver = spare != null
                ? spare.driver()
                : new AeronDriver(AeronFolders.create(AeronDriver.bytesNeeded(nodes.size() - 1), onThisHost));
        this.spares = spares;
        this.nodeOf = nodeOf;
        this.requireWanted = requireWanted;
        this.lanes = new Lane[nodes.size()];
        try {
            this.looped = spare != null ? spare : SpareDrivers.Looped.on(driver);
            this.own = new Lane("itself", looped.publication(), looped.subscription(), null);
            for (int node = 0; node < lanes.length; node++) {
                lanes[node] = node == self ? own : laneTo(node, self, nodes, epoch, secret);
            }
            connect(nodes);
            driver.unlink();
        } catch (IOException | AeronException e) {
            driver.close();
            throw new PlatformFailure(
                    "Aeron could not open its streams: "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
                    e);
        } catch (RuntimeException e) {
            driver.close();
            throw e;
        }
    }

    /** Fails now, as a node starts, for what would otherwise fail its first run. */
    public static void requireRoomAndPort(InetSocketAddress endpoint, int peers) throws IOException {
        AeronFolders.roomFor(AeronDriver.bytesNeeded(peers), 1);
        new DatagramSocket(endpoint).close();
    }

    /** Streams and keys are the epoch's own, so whatever is still under way from an earlier one falls on deaf ears. */
    private Lane laneTo(int peer, int self, List<NodeAddress> nodes, String name, byte[] secret) throws IOException {
        InetSocketAddress here = nodes.get(self).fabricEndpoint();
        InetSocketAddress there = nodes.get(peer).fabricEndpoint();

        int firstStream = (int) (Dice.of(0, name).bits(0) >>> 34) + 1;
        Aeron aeron = driver.client();
        return new Lane(
                nodes.get(peer).name(),
                aeron.addExclusivePublication(
                        channel(there) + "|interface=" + NodeAddress.literal(here.getAddress()), firstStream + self),
                aeron.addSubscription(channel(here), firstStream + peer),
                new Lane.Seals(
                        new Seal(secret, name + " " + self + ">" + peer),
                        new Seal(secret, name + " " + peer + ">" + self)));
    }

    private static String channel(InetSocketAddress endpoint) {
        return CommonContext.UDP_CHANNEL + "?endpoint=" + NodeAddress.literal(endpoint.getAddress()) + ":"
                + endpoint.getPort();
    }

    private void connect(List<NodeAddress> nodes) {
        Timer timer = new Timer();
        for (int node = 0; node < lanes.length; node++) {
            while (!lanes[node].isConnected()) {
                requireWanted.run();
                if (timer.hasRun(CONNECTING)) {
                    throw new EpochLost(
                            "no UDP passes to or from " + nodes.get(node) + driver.lastTrouble()
                                    + "; let each node's port + 2 through the firewall, for UDP",
                            lanes[node].node());
                }
                if (!driver.work()) {
                    driver.await(SHORTEST_SLEEP_NS);
                }
            }
        }
    }

    /**
     * Ends a phase. Empties the outboxes, sending each frame to the node that holds its destination, and returns once the
     * receiver has had every frame that any node sent this one.
     *
     * @param signals up to seven bits for all nodes to see
     * @return those of all nodes together
     */
    public int exchange(List<Outbox> outboxes, Receiver receiver, int signals) {
        for (Lane lane : lanes) {
            lane.deliverTo(receiver);
        }
        for (int i = 0; i < outboxes.size(); i++) {
            send(outboxes.get(i));
        }
        for (Lane lane : lanes) {
            flush(lane, Lane.END_OF_PHASE | signals);
        }
        int all = 0;
        for (Lane lane : lanes) {
            waitUntil(lane, lane::hasEnded);
        }
        for (Lane lane : lanes) {
            all |= lane.takeMark();
        }
        return all;
    }

    /** An exchange of signals alone. */
    public int meet(int signals) {
        return exchange(List.of(), NOBODY, signals);
    }

    private void send(Outbox outbox) {
        if (lanes.length == 1) {
            // With one sender, a frame may as well be cut in two between batches.
            for (int at = 0; at < outbox.length(); ) {
                if (own.room() == 0) {
                    flush(own, 0);
                }
                int length = Math.min(own.room(), outbox.length() - at);
                own.append(outbox.bytes(), at, length);
                at += length;
            }
        } else {
            for (int at = 0; at < outbox.length(); at += sending.length()) {
                Lane lane = lanes[nodeOf[sending.wrap(outbox.bytes(), at).destination()]];
                if (lane.room() < sending.length()) {
                    flush(lane, 0);
                }
                lane.append(outbox.bytes(), at, sending.length());
            }
        }
        outbox.clear();
    }

    private void flush(Lane lane, int firstByte) {
        lane.closeBatch(firstByte);
        waitUntil(lane, lane::offerBatch);
        // The driver sends one packet on each call, and the peer should not have to wait for our next wait.
        boolean busy = lanes.length > 1;
        while (busy) {
            busy = driver.work();
        }
    }

    /** This thread is also the reader and the driver, so while it waits it makes the room that others wait for. */
    private void waitUntil(Lane awaited, BooleanSupplier condition) {
        Waiting waiting = null;
        while (!condition.getAsBoolean()) {
            boolean came = false;
            for (Lane lane : lanes) {
                if (lane.receive()) {
                    came = true;
                    waiting = lane == awaited ? null : waiting;
                }
            }
            driver.throwIfReceiverFailed();
            if (!came && !driver.work()) {
                waiting = waiting == null ? new Waiting() : waiting;
                if (waiting.timer.hasRun(SILENCE)) {
                    throw new EpochLost(
                            "no frames have come from " + awaited.node() + " for " + SILENCE.toSeconds() + " s"
                                    + driver.lastTrouble(),
                            awaited.node());
                }
                waiting.sleep(LONGEST_SLEEP_NS);
            }
        }
    }

    /** Between two cycles: keeps the streams alive until the wall clock reaches a time, or until told to stop. */
    public void idleUntil(long nanoTime, BooleanSupplier stop) {
        Waiting waiting = new Waiting();
        for (long leftNs = nanoTime - System.nanoTime();
                leftNs > 0 && !stop.getAsBoolean();
                leftNs = nanoTime - System.nanoTime()) {
            if (!driver.work()) {
                waiting.sleep(Math.min(leftNs, LONGEST_SLEEP_NS));
            }
        }
    }

    /** After the last phase: another node may still need a lost packet again, until the epoch is abandoned. */
    public void linger() {
        drained = true;
        if (lanes.length > 1) {
            idleUntil(System.nanoTime() + SILENCE.toNanos(), () -> false);
        }
    }

    /** Sleeps and nudges, both at ever longer intervals. */
    private final class Waiting {
        final Timer timer = new Timer();
        long nudgeNs = FIRST_NUDGE_NS;

        void sleep(long longestNs) {
            requireWanted.run();
            long waitedNs = timer.elapsedNs();
            if (waitedNs >= nudgeNs && lanes.length > 1) {
                nudgeNs = waitedNs + Math.min(waitedNs, LAST_NUDGE_NS);
                Stream.of(lanes).filter(lane -> lane != own).forEach(Lane::nudge);
            } else {
                driver.await(Math.min(longestNs, Math.max(SHORTEST_SLEEP_NS, waitedNs / 2)));
            }
        }
    }

    /** Adds the bytes sent since this was last called. */
    public void countBytes(Effort effort) {
        effort.addBytes(
                own.takeBytesSent(),
                Stream.of(lanes).mapToLong(Lane::takeBytesSent).sum());
    }

    @Override
    public void close() {
        if (drained && lanes.length == 1) {
            spares.give(looped);
        } else {
            driver.close();
        }
    }
}
