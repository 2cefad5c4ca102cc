package org.railfabric.chaos;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.railfabric.cluster.Threads;

/**
 * Does numbered jobs side by side, with the results that doing them in order would give.
 *
 * @param seats how many runs can be worked on at once, which changes as nodes come and go
 * @param interrupted asked often; once true, unfinished jobs are given up
 */
public record Spread(IntSupplier seats, BooleanSupplier interrupted) {
    private static final long LOOK_MS = 100;

    /** Told of each job as it ends, on the caller's thread. */
    public interface Watcher<T> {
        void finished(int number, T result);
    }

    /** {@code result} throws what the job threw. */
    private record Ended<T>(int number, Supplier<T> result) {}

    /**
     * Does the jobs from {@code first} to {@code last}, or to the first whose result is final. Those past that one are
     * given up or forgotten, however far they had got.
     *
     * @param results filled as they come, so that they outlive a failure
     * @return false if it was interrupted
     */
    public <T> boolean run(
            int first,
            int last,
            IntFunction<T> job,
            Predicate<T> isFinal,
            SortedMap<Integer, T> results,
            Watcher<T> watcher) {
        BlockingQueue<Ended<T>> ended = new LinkedBlockingQueue<>();
        Map<Integer, Thread> underWay = new HashMap<>();
        long next = first;
        int end = last;
        try {
            while (next <= end || !underWay.isEmpty()) {
                if (interrupted.getAsBoolean()) {
                    return false;
                }
                // One more than there are seats, so that a seat never waits for its next run to be drawn.
                while (next <= end && underWay.size() <= seats.getAsInt()) {
                    int number = (int) next++;
                    underWay.put(number, Threads.start("job-" + number, () -> ended.add(attempt(job, number))));
                }
                Ended<T> one = ended.poll(LOOK_MS, TimeUnit.MILLISECONDS);
                if (one != null && underWay.remove(one.number()) != null) {
                    T result = one.result().get();
                    results.put(one.number(), result);
                    if (isFinal.test(result)) {
                        end = one.number();
                        forgetPast(end, underWay, results);
                    }
                    watcher.finished(one.number(), result);
                }
            }
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            underWay.values().forEach(Thread::interrupt);
        }
    }

    private static void forgetPast(int end, Map<Integer, Thread> underWay, Map<Integer, ?> results) {
        results.keySet().removeIf(number -> number > end);
        for (int number : underWay.keySet().toArray(Integer[]::new)) {
            if (number > end) {
                requireNonNull(underWay.remove(number)).interrupt();
            }
        }
    }

    private static <T> Ended<T> attempt(IntFunction<T> job, int number) {
        try {
            T result = job.apply(number);
            return new Ended<>(number, () -> result);
        } catch (RuntimeException | Error e) {
            return new Ended<>(number, () -> {
                throw e;
            });
        }
    }
}
