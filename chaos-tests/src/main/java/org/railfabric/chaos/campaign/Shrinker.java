package org.railfabric.chaos.campaign;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.railfabric.chaos.Spread;
import org.railfabric.chaos.schedule.Schedule;
import org.railfabric.railway.Time;

/**
 * Makes a failing run as small as it can while it fails in the same way. Candidates run side by side, but the first of
 * a list to fail is the one taken, and only those up to it count. So the result is the same on any number of cores.
 */
public final class Shrinker {
    private static final int MAX_CANDIDATES = 300;

    /** With less in its way, a failure may come a little later. */
    private static final long LEEWAY_US = 30 * Time.SECOND_US;

    /**
     * The smallest failure found.
     *
     * @param candidates how many were tried
     * @param complete false if it was interrupted, or ran out of tries
     */
    public record Result(Finding finding, int candidates, boolean complete) {}

    /** Runs a candidate, given the smallest failure so far. */
    private interface Test {
        Optional<Finding> on(Schedule candidate, Finding best);
    }

    private final Reductions reductions;
    private final Judge judge;
    private final Spread spread;
    private final Consumer<Finding> progress;

    private int candidates;
    private boolean interrupted;

    Shrinker(Reductions reductions, Judge judge, Spread spread, Consumer<Finding> progress) {
        this.reductions = reductions;
        this.judge = judge;
        this.spread = spread;
        this.progress = progress;
    }

    Result shrink(Finding original) {
        Finding smallest;
        if (original.failure().kind() == Failure.Kind.STUCK) {
            // Patience is costly, so it is spent on the outcome alone. If that proves only slow, it is spent on each
            // step.
            Finding hasty = reduce(
                    original, (schedule, best) -> judge.judgeHastily(schedule).finding());
            Test patiently = (schedule, best) -> judge.judge(schedule).finding();
            smallest = hasty.equals(original)
                    ? original
                    : failureAmong(firstLike(
                                    original, List.of(hasty.trial().schedule()), each -> patiently.on(each, hasty)))
                            .orElseGet(() -> reduce(original, patiently));
        } else {
            smallest = reduce(cutShort(original), this::untilJustAfter);
        }
        smallest = cutShort(smallest);
        return new Result(smallest, candidates, !interrupted && candidates < MAX_CANDIDATES);
    }

    private Optional<Finding> untilJustAfter(Schedule schedule, Finding best) {
        long durationUs = Time.roundUp(best.failure().timeUs() + LEEWAY_US, Time.SECOND_US);
        return judge.attempt(new Trial(schedule, durationUs, Time.NEVER));
    }

    /** Goes through the reductions again and again, as one may open the way for another. */
    private Finding reduce(Finding start, Test test) {
        Set<Schedule> tried = new HashSet<>();
        Finding best = start;
        Finding before;
        do {
            before = best;
            for (Function<Finding, List<Schedule>> reduction : reductions.all()) {
                Optional<Finding> smaller = step(best, reduction, test, tried);
                while (smaller.isPresent()) {
                    best = smaller.get();
                    progress.accept(best);
                    smaller = step(best, reduction, test, tried);
                }
            }
        } while (!best.equals(before));
        return best;
    }

    private Optional<Finding> step(
            Finding best, Function<Finding, List<Schedule>> reduction, Test test, Set<Schedule> tried) {
        List<Schedule> untried = reduction.apply(best).stream()
                .filter(candidate -> !tried.contains(candidate))
                .limit(MAX_CANDIDATES - candidates)
                .toList();
        SortedMap<Integer, Optional<Finding>> results = firstLike(best, untried, candidate -> test.on(candidate, best));
        results.keySet().forEach(index -> tried.add(untried.get(index)));
        candidates += results.size();
        return failureAmong(results);
    }

    /** The timetable depends on the duration, so even this has to be tried. */
    private Finding cutShort(Finding finding) {
        Trial trial = finding.trial();
        boolean stuck = finding.failure().kind() == Failure.Kind.STUCK;
        long shownUs = stuck
                ? Math.max(finding.failure().timeUs(), trial.schedule().quietUs()) + trial.stuckUs()
                : finding.failure().timeUs();
        List<Trial> shorter = List.of(Time.CYCLE_US, LEEWAY_US).stream()
                .map(afterUs -> Time.roundUp(shownUs + afterUs, Time.SECOND_US))
                .filter(durationUs -> durationUs < trial.durationUs())
                .map(durationUs -> new Trial(trial.schedule(), durationUs, stuck ? trial.stuckUs() : Time.NEVER))
                .toList();
        return failureAmong(firstLike(finding, shorter, judge::attempt)).orElse(finding);
    }

    /** The results up to the first that fails as the model does, with any other failure taken for none. */
    private <T> SortedMap<Integer, Optional<Finding>> firstLike(
            Finding model, List<T> options, Function<T, Optional<Finding>> test) {
        SortedMap<Integer, Optional<Finding>> results = new TreeMap<>();
        interrupted = interrupted
                || !spread.run(
                        0,
                        options.size() - 1,
                        index -> test.apply(options.get(index))
                                .filter(finding -> finding.failure().isLike(model.failure())),
                        Optional::isPresent,
                        results,
                        (index, result) -> {});
        return results;
    }

    private static Optional<Finding> failureAmong(SortedMap<Integer, Optional<Finding>> results) {
        return results.values().stream().flatMap(Optional::stream).findFirst();
    }
}
