package org.railfabric.cluster.cycle;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import org.jspecify.annotations.Nullable;

/**
 * Brings on between two paced cycles the garbage collection that would otherwise fall within the next. Java has no call
 * for a young collection, so this uses up what is left of the space for new objects.
 */
final class IdleCollector {
    private static final int FILLER_BYTES = 256 * 1024;
    private static final int SPARE_TRIES = 32;

    private final @Nullable MemoryPoolMXBean eden = ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getName().equals("PS Eden Space"))
            .findFirst()
            .orElse(null);
    private long usedBefore = Long.MAX_VALUE;

    /** Only here so that the compiler cannot leave the allocation out. */
    @SuppressWarnings("UnusedVariable")
    private byte @Nullable [] filler;

    void collectIfNear() {
        if (eden == null) {
            return;
        }
        MemoryUsage usage = eden.getUsage();
        long freeBytes = usage.getCommitted() - usage.getUsed();
        long cycleBytes = usage.getUsed() - usedBefore;
        if (cycleBytes > 0 && freeBytes < 1.5 * (double) cycleBytes) {
            // A thread may hold room of its own, which the pool counts as used.
            long tries = 2 * freeBytes / FILLER_BYTES + SPARE_TRIES;
            while (tries-- > 0 && eden.getUsage().getUsed() >= usage.getUsed()) {
                filler = new byte[FILLER_BYTES];
            }
            filler = null;
        }
        usedBefore = eden.getUsage().getUsed();
    }
}
