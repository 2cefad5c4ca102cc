package org.railfabric.cluster.desk;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.railfabric.cluster.Timer;
import org.railfabric.cluster.wire.RunOptions;
import org.railfabric.railway.Time;

/** A run's wall time, across its epochs: how long it has taken, how long it has stood still, and where its pace has got to. */
final class WallClock {
    private static final double NANOS_PER_MICRO = 1000;

    private final Ledger ledger;
    private final RunOptions options;
    private final long earlierWallNs;
    private final Timer sinceAdvance = new Timer();
    private @Nullable Timer sinceBegun;
    private @Nullable Timer sinceFirstAdvance;
    private long firstAdvanceUs;
    private boolean stalled;

    WallClock(Ledger ledger, RunOptions options) {
        this.ledger = ledger;
        this.options = options;
        this.earlierWallNs = ledger.wallNs;
    }

    /** An epoch begins. Returns its {@link Epoch#clockUs}. */
    long begin() {
        if (sinceBegun == null) {
            sinceBegun = new Timer();
            sinceAdvance.restart();
        }
        if (sinceFirstAdvance == null || !options.isPaced()) {
            return -1;
        }
        return firstAdvanceUs + (long) (sinceFirstAdvance.elapsedNs() / NANOS_PER_MICRO * options.speed());
    }

    /** A stall lasts from the last new output before a change of epoch to the first after it. */
    void stalled() {
        stalled = true;
    }

    /** A pause is no stall. */
    void rest() {
        sinceAdvance.restart();
    }

    void advanced() {
        if (sinceFirstAdvance == null && ledger.writtenUs > options.paceFromUs()) {
            sinceFirstAdvance = new Timer();
            firstAdvanceUs = ledger.writtenUs - Time.CYCLE_US;
        }
        if (stalled) {
            ledger.effort.addStall(sinceAdvance.elapsedNs());
            stalled = false;
        }
        sinceAdvance.restart();
    }

    void updateLedger() {
        ledger.wallNs = earlierWallNs + requireNonNull(sinceBegun).elapsedNs();
    }
}
