package org.railfabric.cluster.cycle;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.railfabric.cluster.Threads;

/** A node's threads. Whoever has jobs does them too, so help that comes late or never costs only time. */
public final class Crew {
    private static final Executor HELPERS = Executors.newCachedThreadPool(work -> Threads.unstarted("crew", work));

    private final int threads;
    private final AtomicInteger working = new AtomicInteger();

    public Crew(int threads) {
        this.threads = threads;
    }

    /** Counts the calling thread as one of the crew, so that runs side by side do not help each other in vain. */
    void enlistWhile(Runnable work) {
        working.incrementAndGet();
        try {
            work.run();
        } finally {
            working.decrementAndGet();
        }
    }

    int idle() {
        return Math.max(0, threads - working.get());
    }

    /** For an enlisted thread. Returns when all jobs are done, or then throws what the lowest that failed has thrown. */
    void share(int jobs, IntConsumer job) {
        if (jobs == 1) {
            job.accept(0);
            return;
        }
        Jobs shared = new Jobs(jobs, job);
        for (int helpers = Math.min(jobs - 1, idle()); helpers > 0; helpers--) {
            working.incrementAndGet();
            HELPERS.execute(shared::workAndLeave);
        }
        shared.workAndLeave();
        shared.done.join();
        working.incrementAndGet();
        shared.throwFirstFailure();
    }

    private final class Jobs {
        final IntConsumer job;
        final @Nullable Throwable[] failures;
        final AtomicInteger begun = new AtomicInteger();
        final AtomicInteger ended = new AtomicInteger();
        final CompletableFuture<Boolean> done = new CompletableFuture<>();

        Jobs(int jobs, IntConsumer job) {
            this.job = job;
            this.failures = new Throwable[jobs];
        }

        void workAndLeave() {
            int did = 0;
            for (int index; (index = begun.getAndIncrement()) < failures.length; did++) {
                try {
                    job.accept(index);
                } catch (RuntimeException | Error e) {
                    failures[index] = e;
                }
            }
            working.decrementAndGet();
            if (ended.addAndGet(did) == failures.length) {
                done.complete(true);
            }
        }

        void throwFirstFailure() {
            for (Throwable failure : failures) {
                if (failure instanceof RuntimeException e) {
                    throw e;
                } else if (failure instanceof Error e) {
                    throw e;
                }
            }
        }
    }
}
