package org.railfabric.chaos.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.railfabric.chaos.Spread;
import org.railfabric.chaos.Variant;
import org.railfabric.cluster.desk.Batch;
import org.railfabric.cluster.wire.RunReport;
import org.railfabric.railway.Labelled;
import org.railfabric.scenario.file.BadInput;

/** Runs each of some variants of a scenario with the same seeds. */
public final class Sweep {
    private static final double S_PER_HOUR = 3600;

    /** One combination: the value of each varied key, and the scenario that has them. */
    public record Point(Map<String, String> values, Variant scenario) {}

    /** How a run went, from the worst down. */
    public enum Outcome implements Labelled {
        EXCEPTION,
        UNSAFE,
        UNEXPECTED,
        OK
    }

    /** A finished run. */
    public record Run(Map<String, String> values, long seed, RunReport report) {
        public Outcome outcome() {
            if (report.ending() != RunReport.Ending.FINISHED) {
                return Outcome.EXCEPTION;
            }
            if (!report.violations().isEmpty()) {
                return Outcome.UNSAFE;
            }
            return report.unmet().isEmpty() ? Outcome.OK : Outcome.UNEXPECTED;
        }
    }

    /** The finished runs of one combination. One that ended in an exception has no figures, and adds to none. */
    public record Row(Map<String, String> values, List<Run> runs) {
        public long count(Outcome outcome) {
            return runs.stream().filter(run -> run.outcome() == outcome).count();
        }

        public long brakes() {
            return Math.round(Arrays.stream(each(Row::brakesIn)).sum());
        }

        public double trainHours() {
            return Arrays.stream(each(Row::trainHoursIn)).sum();
        }

        public Estimate brakesPerThousandTrainHours() {
            return Estimate.rate(each(Row::brakesIn), each(report -> trainHoursIn(report) / 1000));
        }

        public Estimate meanDelayS() {
            return Estimate.mean(each(report -> report.number("service.delay_s.mean")));
        }

        private static double brakesIn(RunReport report) {
            return report.number("safety.emergency_brakes");
        }

        private static double trainHoursIn(RunReport report) {
            return report.number("trains.train_seconds") / S_PER_HOUR;
        }

        private double[] each(ToDoubleFunction<RunReport> figure) {
            return runs.stream()
                    .filter(run -> run.outcome() != Outcome.EXCEPTION)
                    .map(Run::report)
                    .mapToDouble(figure)
                    .toArray();
        }
    }

    private final List<Point> points;
    private final long firstSeed;
    private final int seeds;
    private final SortedMap<Integer, Run> runs = new TreeMap<>();

    /** The seeds count up from the first. */
    public Sweep(List<Point> points, long firstSeed, int seeds) {
        this.points = points;
        this.firstSeed = firstSeed;
        this.seeds = seeds;
    }

    public int runsPlanned() {
        return points.size() * seeds;
    }

    public long firstSeed() {
        return firstSeed;
    }

    /**
     * Goes seed by seed, so that an interrupted sweep has about as many runs of each combination. The runs that finished
     * are kept, even if this throws.
     *
     * @return false if it was interrupted
     */
    public boolean run(Batch batch, Spread spread, Spread.Watcher<Run> watcher) {
        return spread.run(0, runsPlanned() - 1, number -> run(number, batch), run -> false, runs, watcher);
    }

    private Run run(int number, Batch batch) {
        Point point = points.get(number % points.size());
        long seed = firstSeed + number / points.size();
        RunReport report = batch.run(point.scenario().with("seed", seed).files(), List.of());
        if (report.ending() == RunReport.Ending.REFUSED) {
            throw new BadInput("with " + point.values() + " and seed " + seed + ": " + report.trouble());
        }
        return new Run(point.values(), seed, report);
    }

    /** One for each combination, in their order; each has its runs in the order of their seeds. */
    public List<Row> rows() {
        List<Row> rows = points.stream()
                .map(point -> new Row(point.values(), new ArrayList<>()))
                .toList();
        runs.forEach((number, run) -> rows.get(number % points.size()).runs().add(run));
        return rows;
    }

    public List<Run> runs() {
        return rows().stream().flatMap(row -> row.runs().stream()).toList();
    }
}
