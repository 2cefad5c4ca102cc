package org.railfabric.cluster.fabric;

import io.aeron.CommonContext;
import io.aeron.ExclusivePublication;
import io.aeron.Subscription;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Drivers that a one-node run has finished with, kept for the next. Mapping a new one's buffers costs a short run a tenth
 * of its time. Any thread may use it.
 */
public final class SpareDrivers implements AutoCloseable {
    /** A driver with its stream to itself, which cannot be opened again once the driver's folder has gone. */
    record Looped(AeronDriver driver, ExclusivePublication publication, Subscription subscription) {
        static Looped on(AeronDriver driver) {
            return new Looped(
                    driver,
                    driver.client().addExclusivePublication(CommonContext.IPC_CHANNEL, 1),
                    driver.client().addSubscription(CommonContext.IPC_CHANNEL, 1));
        }
    }

    private final Deque<Looped> idle = new ArrayDeque<>();
    private boolean closed;

    /** For an epoch that has no successor to leave its driver to. */
    public static SpareDrivers none() {
        SpareDrivers none = new SpareDrivers();
        none.close();
        return none;
    }

    synchronized @Nullable Looped take() {
        return idle.poll();
    }

    /** Its stream must have been read to the end. */
    synchronized void give(Looped spare) {
        if (closed) {
            spare.driver().close();
        } else {
            idle.push(spare);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        idle.forEach(spare -> spare.driver().close());
        idle.clear();
    }
}
