package org.railfabric.chaos.campaign;

import java.util.ArrayDeque;
import java.util.Deque;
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
    static final int MAX_CANDIDATES = 300;

    /** With less in its way, a failure may come a little later. */
    private static final long LEEWAY_US = 30 * Time.SECOND_US;

    /**
     * The smallest failure found.
     *
     * @param candidates how many were tried
     * @param complete false if it was interrupted, or ran out of tries
     */
    public record Result(Finding finding, int candidates, boolean complete) {}

    private final Reductions reductions;
    private final Judge judge;
    private final Spread spread;
    private final Consumer<Finding> progress;

    /** The smallest first. */
    private final Deque<Finding> found = new ArrayDeque<>();

    private final Set<Schedule> tried = new HashSet<>();
    private boolean interrupted;

    Shrinker(Reductions reductions, Judge judge, Spread spread, Consumer<Finding> progress) {
        this.reductions = reductions;
        this.judge = judge;
        this.spread = spread;
        this.progress = progress;
    }

    Result shrink(Finding original) {
        boolean stuck = original.failure().kind() == Failure.Kind.STUCK;
        found.push(stuck ? original : cutShort(original));
        boolean gained = true;
        while (gained) {
            gained = false;
            for (Function<Finding, List<Schedule>> reduction : reductions.all()) {
                while (reduce(reduction, stuck)) {
                    gained = true;
                }
            }
        }
        Finding smallest = cutShort(stuck ? confirmed(original) : found.getFirst());
        return new Result(smallest, tried.size(), !interrupted && tried.size() < MAX_CANDIDATES);
    }

    private boolean reduce(Function<Finding, List<Schedule>> reduction, boolean stuck) {
        Finding best = found.getFirst();
        List<Schedule> candidates = reduction.apply(best).stream()
                .filter(candidate -> !tried.contains(candidate))
                .limit(MAX_CANDIDATES - tried.size())
                .toList();
        long durationUs = Time.roundUp(best.failure().timeUs() + LEEWAY_US, Time.SECOND_US);
        SortedMap<Integer, Optional<Finding>> results = firstLike(
                best,
                candidates,
                candidate -> stuck
                        ? judge.judgeHastily(candidate).finding()
                        : judge.attempt(new Trial(candidate, durationUs, Time.NEVER)));
        results.keySet().forEach(index -> tried.add(candidates.get(index)));
        Optional<Finding> smaller = failureAmong(results);
        smaller.ifPresent(found::push);
        smaller.ifPresent(progress);
        return smaller.isPresent();
    }

    /** A smaller run may only be slow where the first was stuck, so it gets the same patience before it is believed. */
    private Finding confirmed(Finding original) {
        List<Finding> smaller = List.copyOf(found).subList(0, found.size() - 1);
        return failureAmong(firstLike(
                        original,
                        smaller,
                        finding -> judge.judge(finding.trial().schedule()).finding()))
                .orElse(original);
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
            Finding model, List<T> candidates, Function<T, Optional<Finding>> test) {
        SortedMap<Integer, Optional<Finding>> results = new TreeMap<>();
        interrupted = interrupted
                || !spread.run(
                        0,
                        candidates.size() - 1,
                        index -> test.apply(candidates.get(index))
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
