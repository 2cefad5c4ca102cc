package org.railfabric.cluster.cycle;

import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.railfabric.cluster.fabric.EpochLost;
import org.railfabric.cluster.fabric.SpareDrivers;
import org.railfabric.cluster.wire.Channel;
import org.railfabric.cluster.wire.Epoch;
import org.railfabric.cluster.wire.Note;
import org.railfabric.cluster.wire.Snapshot;
import org.railfabric.scenario.Scenario;

/** One node's part in one epoch, and the handle by which other threads steer and watch it. */
public final class Assignment {
    final Epoch epoch;
    final int self;
    final Supplier<Scenario> scenario;
    final Map<Integer, Snapshot> saved = new HashMap<>();
    final byte[] secret;
    final Channel desk;
    final SpareDrivers spares;

    /** When it came, which is when {@link Epoch#clockUs} was true. */
    final long receivedNs = System.nanoTime();

    final CompletableFuture<Boolean> over = new CompletableFuture<>();

    /** The submitting command sends no more than a few ahead of what it has seen. */
    final Queue<Note.Advance> advances = new ConcurrentLinkedQueue<>();

    volatile boolean halting;
    volatile boolean abandoned;
    volatile int entities;
    volatile long nowUs;

    /**
     * Takes a node's part from a load.
     *
     * @param self this node's index in the epoch
     * @param desk leads to the submitting command
     */
    public Assignment(
            Note.Load load, int self, Supplier<Scenario> scenario, byte[] secret, Channel desk, SpareDrivers spares) {
        this.epoch = load.epoch();
        this.self = self;
        this.scenario = scenario;
        this.secret = secret;
        this.desk = desk;
        this.spares = spares;
        this.nowUs = epoch.startUs();
        load.entities().forEach(snapshot -> saved.put(snapshot.address(), snapshot));
    }

    public int epochNumber() {
        return epoch.number();
    }

    public void halt(int epochNumber) {
        if (epochNumber == epoch.number()) {
            halting = true;
        }
    }

    public void advance(Note.Advance advance) {
        if (advance.epoch() == epoch.number()) {
            advances.add(advance);
        }
    }

    public int entities() {
        return over.isDone() ? 0 : entities;
    }

    public long simulatedUs() {
        return nowUs;
    }

    void requireWanted() {
        if (abandoned) {
            throw new EpochLost("it was abandoned");
        }
    }

    boolean isLead() {
        return self == 0;
    }
}
