package org.railfabric.cluster.desk;

import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.railfabric.cluster.Beat;
import org.railfabric.cluster.wire.Effort;
import org.railfabric.cluster.wire.Note;
import org.railfabric.cluster.wire.RunOptions;
import org.railfabric.railway.Time;
import org.railfabric.scenario.Amendment;
import org.railfabric.scenario.Scenario;

/**
 * Steers a run from the submitting command. The nodes play only the cycles that this has allowed, so it can pause, step
 * and pace them, and can amend the scenario for a time that none of them has reached. It belongs to the submitting
 * thread; others go through {@link #ask}.
 */
public final class Helm {
    /** Equipment that takes part in each cycle. With any, no cycle is allowed before the last has been seen. */
    public interface Equipment {
        /** Called often. */
        void listen();

        /** Whether it has answered the cycle before, or has had long enough to. */
        boolean isReadyFor(long cycleUs);

        /** What it has for the cycle that is about to be allowed. */
        List<Amendment> inputsFor(long cycleUs);
    }

    /** How far the nodes may be let ahead of what has been seen of them, and so how late a pause can come. */
    private static final long LEAD_US = 25 * Time.CYCLE_US;

    private static final Duration AWAITING_EQUIPMENT = Duration.ofMillis(1);
    private static final int MOST_REQUESTS = 256;

    private final Scenario scenario;
    private final long paceFromUs;
    private final @Nullable Equipment equipment;
    private final Queue<Runnable> requests = new ArrayBlockingQueue<>(MOST_REQUESTS);
    private double speed;
    private boolean paused;
    private long stepToUs;
    private long allowedUs;
    private @Nullable Beat beat;
    private List<Integer> followed = List.of();
    private boolean faultsAmended;
    private int amendmentsSent;
    private long sentUs;
    private Duration rest = Duration.ZERO;

    public Helm(Scenario scenario, RunOptions options, @Nullable Equipment equipment) {
        this.scenario = scenario;
        this.speed = options.speed();
        this.paceFromUs = options.paceFromUs();
        this.equipment = equipment;
    }

    /**
     * From another thread: has the submitting thread do something with this helm, and returns or throws what that does.
     *
     * @throws TimeoutException if it has not been begun in time, and so never will be
     */
    public <T> T ask(Supplier<T> request, Duration patience) throws TimeoutException {
        CompletableFuture<Boolean> begun = new CompletableFuture<>();
        CompletableFuture<T> answer = new CompletableFuture<>();
        Runnable task = () -> {
            try {
                if (begun.complete(true)) {
                    answer.complete(request.get());
                }
            } catch (RuntimeException e) {
                answer.completeExceptionally(e);
            }
        };
        if (!requests.offer(task)
                || !begun.completeOnTimeout(false, patience.toMillis(), TimeUnit.MILLISECONDS)
                        .join()) {
            throw new TimeoutException();
        }
        try {
            return answer.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    public void pause(boolean on) {
        paused = on;
        stepToUs = allowedUs;
        beat = null;
    }

    /** Pauses after so many more cycles. */
    public void step(int cycles) {
        stepToUs = (paused ? Math.max(stepToUs, allowedUs) : allowedUs) + cycles * Time.CYCLE_US;
        paused = true;
        beat = null;
    }

    /** Infinite for as fast as possible. */
    public void setSpeed(double times) {
        speed = times;
        beat = null;
    }

    public boolean isPaused() {
        return paused;
    }

    public double speed() {
        return speed;
    }

    /** The time at which the run will stand, if it is paused. */
    public long pausesAtUs() {
        return Math.min(scenario.durationUs(), Math.max(stepToUs, allowedUs));
    }

    /** The first time that an amendment can touch. Radios roam a cycle ahead, so it is not that of the next cycle. */
    public long earliestUs() {
        return allowedUs + Time.CYCLE_US;
    }

    public void amend(Amendment amendment) {
        scenario.amend(scenario.amendments().size(), amendment);
        faultsAmended |= amendment instanceof Amendment.FaultEntry;
    }

    /** The entities whose telegrams are to be observed from the next cycle on. */
    public void follow(List<Integer> addresses) {
        followed = List.copyOf(addresses);
    }

    /** Before any request is served, so that none can amend what an earlier command has played. */
    void resumeAt(long seenUs) {
        allowedUs = seenUs;
    }

    /** A new epoch knows nothing of what was sent to the last. */
    void beginEpoch() {
        amendmentsSent = 0;
        sentUs = 0;
    }

    /** Does what has been asked. Returns whether the scenario's faults have changed since the last call. */
    boolean serve() {
        for (Runnable request; (request = requests.poll()) != null; ) {
            request.run();
        }
        if (equipment != null) {
            equipment.listen();
        }
        boolean amended = faultsAmended;
        faultsAmended = false;
        return amended;
    }

    /** Null if the nodes have had all that they may for now. A run that halts waits for nothing, as it needs another cycle. */
    Note.@Nullable Advance advance(int epoch, long seenUs, boolean halting) {
        long limitUs = Math.min(scenario.durationUs(), seenUs + (equipment == null ? LEAD_US : Time.CYCLE_US));
        rest = Duration.ofDays(1);
        while (allowedUs < limitUs && (halting || mayAllowNext())) {
            if (equipment != null) {
                equipment.inputsFor(allowedUs).forEach(this::amend);
            }
            allowedUs += Time.CYCLE_US;
        }
        if (allowedUs == sentUs) {
            return null;
        }
        List<Amendment> amendments = scenario.amendments().from(amendmentsSent);
        Note.Advance advance = new Note.Advance(epoch, allowedUs, amendmentsSent, amendments, followed);
        amendmentsSent += amendments.size();
        sentUs = allowedUs;
        return advance;
    }

    private boolean mayAllowNext() {
        if (paused && allowedUs >= stepToUs) {
            return false;
        }
        if (equipment != null && !equipment.isReadyFor(allowedUs)) {
            rest = AWAITING_EQUIPMENT;
            return false;
        }
        if (paused || Double.isInfinite(speed) || allowedUs < paceFromUs) {
            return true;
        }
        if (beat == null) {
            beat = new Beat(allowedUs, System.nanoTime(), speed);
        }
        rest = Duration.ofNanos(Math.max(0, beat.dueNs(allowedUs) - System.nanoTime()));
        return rest.isZero();
    }

    /** How long until {@link #advance} may have something new, if nothing comes from the nodes. */
    Duration rest(Duration longest) {
        return rest.compareTo(longest) < 0 ? rest : longest;
    }

    /** Counts the lateness of cycles that have just been seen. */
    void seen(long fromUs, long toUs, Effort effort) {
        if (beat != null) {
            for (long cycleUs = Math.max(fromUs, beat.anchorUs()); cycleUs < toUs; cycleUs += Time.CYCLE_US) {
                beat.countLateness(cycleUs, effort);
            }
        }
    }
}
