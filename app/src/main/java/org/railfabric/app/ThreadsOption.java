package org.railfabric.app;

import org.jspecify.annotations.Nullable;
import org.railfabric.scenario.file.BadInput;
import picocli.CommandLine.Option;

/** How many threads a node gives its entities. */
final class ThreadsOption {
    private static final int MAX_THREADS = 1024;

    private @Nullable Integer threads;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads that step the entities. It changes the speed, never the result.")
    void set(int count) {
        threads = count;
    }

    boolean isGiven() {
        return threads != null;
    }

    int or(int byDefault) {
        if (threads != null && (threads < 1 || threads > MAX_THREADS)) {
            throw new BadInput("--threads must be from 1 to " + MAX_THREADS + ", not " + threads);
        }
        return threads == null ? byDefault : threads;
    }
}
