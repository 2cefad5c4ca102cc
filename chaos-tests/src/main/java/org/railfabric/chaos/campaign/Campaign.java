package org.railfabric.chaos.campaign;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.railfabric.chaos.Spread;
import org.railfabric.chaos.Variant;
import org.railfabric.chaos.schedule.Schedule;
import org.railfabric.chaos.schedule.Schedules;
import org.railfabric.cluster.Timer;
import org.railfabric.cluster.desk.Batch;
import org.railfabric.cluster.wire.RunReport;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.file.BadInput;

/** Runs a scenario under one random schedule of faults after another. */
public final class Campaign {
    /**
     * What to search.
     *
     * @param firstRun runs are numbered from 1
     * @param faultTypes those that may be drawn
     * @param patienceUs how long overdue a train must be to be called stuck
     */
    public record Plan(int firstRun, int lastRun, List<String> faultTypes, long patienceUs, boolean stopAtFailure) {
        public int runs() {
            return lastRun - firstRun + 1;
        }
    }

    /**
     * A finished run.
     *
     * @param slowToHeal whether a train seemed stuck, and was not
     */
    public record Run(
            int number,
            long seed,
            int faults,
            String digest,
            long simulatedUs,
            boolean slowToHeal,
            Optional<Finding> finding,
            Reach reach,
            double wallS) {}

    private final Scenario scenario;
    private final Variant base;
    private final Plan plan;
    private final Batch batch;
    private final Spread spread;
    private final Judge judge;
    private final SortedMap<Integer, Run> runs = new TreeMap<>();

    public Campaign(Scenario scenario, Plan plan, Batch batch, Spread spread) {
        Variant document = Variant.of(scenario);
        this.scenario = scenario;
        this.base = document;
        this.plan = plan;
        this.batch = batch;
        this.spread = spread;
        this.judge = new Judge(
                scenario,
                plan.patienceUs(),
                trial -> batch.run(trial.applyTo(document).files(), List.of()));
    }

    /** Returns false if it was interrupted. The runs that finished are kept, even if this throws. */
    public boolean search(Spread.Watcher<Run> watcher) {
        SortedMap<Integer, RunReport> calm = new TreeMap<>();
        if (!spread.run(
                0,
                0,
                only -> batch.run(base.with("faults", List.of()).files(), Schedules.DELICATE),
                report -> false,
                calm,
                (only, report) -> {})) {
            return false;
        }
        Schedules schedules = new Schedules(
                scenario, plan.faultTypes(), calm.values().iterator().next().events());
        return spread.run(
                plan.firstRun(),
                plan.lastRun(),
                number -> run(number, schedules.of(number)),
                run -> plan.stopAtFailure() && run.finding().isPresent(),
                runs,
                watcher);
    }

    private Run run(int number, Schedule schedule) {
        Timer timer = new Timer();
        Judge.Verdict verdict = judge.judge(schedule);
        if (!verdict.refusal().isEmpty()) {
            throw new BadInput("run " + number + " cannot be built with its faults and its time to heal: "
                    + verdict.refusal().replaceFirst("^" + Scenario.FILE + ":\\d+: ", ""));
        }
        return new Run(
                number,
                schedule.seed(),
                schedule.faults().size(),
                verdict.report().digest(),
                verdict.report().simulatedUs(),
                verdict.looks() > 1 && verdict.finding().isEmpty(),
                verdict.finding(),
                Reach.of(schedule, verdict.report()),
                timer.elapsedNs() / 1e9);
    }

    /** Shrinks a finding, and tells of each smaller one on the way. */
    public Shrinker.Result shrink(Finding finding, Consumer<Finding> progress) {
        return new Shrinker(new Reductions(scenario), judge, spread, progress).shrink(finding);
    }

    /** What the trials are applied to. */
    public Variant base() {
        return base;
    }

    public Scenario scenario() {
        return scenario;
    }

    public Plan plan() {
        return plan;
    }

    /** In order of their numbers. */
    public Collection<Run> runs() {
        return Collections.unmodifiableCollection(runs.values());
    }

    public List<Run> failures() {
        return runs().stream().filter(run -> run.finding().isPresent()).toList();
    }

    public Reach reach() {
        Reach all = new Reach(plan.faultTypes());
        runs().forEach(run -> all.addAll(run.reach()));
        return all;
    }
}
