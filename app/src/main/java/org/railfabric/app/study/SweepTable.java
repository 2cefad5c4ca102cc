package org.railfabric.app.study;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.railfabric.chaos.sweep.Estimate;
import org.railfabric.chaos.sweep.Sweep;
import org.railfabric.cluster.wire.RunReport;
import org.railfabric.scenario.Words;

/** Tells a person what each combination of a sweep costs. */
public record SweepTable(Sweep sweep, PrintWriter out) {
    private static final int MOST_LISTED = 5;

    public void tell(String name, boolean interrupted, Path folder) {
        List<Sweep.Row> rows = sweep.rows();
        out.println(name + ": " + Words.count(sweep.runs().size(), "run")
                + (interrupted ? " of " + Words.number(sweep.runsPlanned(), 0) + "; interrupted" : "")
                + ", with 95 % confidence intervals");
        out.println();
        List<String> header = new ArrayList<>(rows.get(0).values().keySet());
        header.addAll(List.of("Runs", "Train-hours", "Brakes", "Per 1,000 train-hours", "Mean delay, s"));
        List<List<String>> lines = new ArrayList<>(List.of(header));
        rows.forEach(row -> lines.add(cells(row)));
        print(lines);
        tellTrouble();
        out.println();
        out.println("Seeds from " + sweep.firstSeed());
        out.println("Results are in " + folder);
        out.flush();
    }

    private static List<String> cells(Sweep.Row row) {
        Estimate rate = row.brakesPerThousandTrainHours();
        List<String> cells = new ArrayList<>(row.values().values());
        cells.add(Words.number(row.runs().size(), 0));
        cells.add(Words.number(row.trainHours(), 1));
        cells.add(Words.number((double) row.brakes(), 0));
        cells.add(rate.value() == 0 ? "under " + figure(rate.high()) : interval(rate));
        cells.add(interval(row.meanDelayS()));
        return cells;
    }

    private static String interval(Estimate estimate) {
        if (Double.isNaN(estimate.value())) {
            return "-";
        }
        return figure(estimate.value())
                + (Double.isNaN(estimate.low())
                        ? ""
                        : " (" + figure(estimate.low()) + " to " + figure(estimate.high()) + ")");
    }

    private static String figure(double value) {
        return Words.number(value, value < 10 ? 2 : value < 100 ? 1 : 0);
    }

    private void print(List<List<String>> lines) {
        int[] widths = new int[lines.get(0).size()];
        for (List<String> cells : lines) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], cells.get(column).length());
            }
        }
        for (List<String> cells : lines) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                line.append(" ".repeat(2 + widths[column] - cells.get(column).length()))
                        .append(cells.get(column));
            }
            out.println(line);
        }
    }

    private void tellTrouble() {
        List<Sweep.Run> bad = sweep.runs().stream()
                .filter(run -> run.outcome() != Sweep.Outcome.OK)
                .toList();
        if (!bad.isEmpty()) {
            out.println();
        }
        for (Sweep.Run run : bad.subList(0, Math.min(MOST_LISTED, bad.size()))) {
            String values = run.values().entrySet().stream()
                    .map(value -> value.getKey() + "=" + value.getValue())
                    .collect(Collectors.joining(", "));
            out.println("With " + values + " and seed " + run.seed() + ": " + troubleIn(run));
        }
        if (bad.size() > MOST_LISTED) {
            out.println("and " + Words.number(bad.size() - MOST_LISTED, 0) + " more such runs");
        }
    }

    private static String troubleIn(Sweep.Run run) {
        RunReport report = run.report();
        return switch (run.outcome()) {
            case EXCEPTION -> report.trouble();
            case UNSAFE -> "UNSAFE, " + Words.count((long) report.number("safety.violations"), "violation");
            default -> String.join("; ", report.unmet());
        };
    }
}
