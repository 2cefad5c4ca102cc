package org.railfabric.app.study;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.railfabric.app.folder.Disk;
import org.railfabric.app.format.Cells;
import org.railfabric.app.format.Json;
import org.railfabric.app.report.Page;
import org.railfabric.chaos.sweep.Estimate;
import org.railfabric.chaos.sweep.Sweep;
import org.railfabric.cluster.Timer;
import org.railfabric.scenario.result.Summary;

/** Writes a sweep's files. The report comes last, so a folder that has one is whole. */
public final class SweepFiles {
    private static final String TABLE = "sweep.csv";
    private static final String REPORT = "sweep.json";
    public static final List<String> NAMES = List.of(REPORT, TABLE, Page.FILE);

    private final Path folder;
    private final String name;
    private final Sweep sweep;
    private final Timer timer = new Timer();

    public SweepFiles(Path folder, String name, Sweep sweep) {
        this.name = name;
        this.folder = folder;
        this.sweep = sweep;
    }

    public void write(boolean interrupted) throws IOException {
        Files.deleteIfExists(folder.resolve(REPORT));
        Disk.replace(folder.resolve(TABLE), table().getBytes(StandardCharsets.UTF_8));
        Map<String, Object> report = new LinkedHashMap<>();
        report.put("version", Summary.VERSION);
        report.put("seed", sweep.firstSeed());
        report.put("interrupted", interrupted);
        report.put("runs_planned", sweep.runsPlanned());
        report.put("runs", sweep.runs().size());
        report.put("confidence", Estimate.CONFIDENCE);
        report.put("combinations", sweep.rows().stream().map(SweepFiles::entry).toList());
        report.put("platform", Map.of("wall_s", timer.elapsedNs() / 1e9));
        Disk.replace(folder.resolve(Page.FILE), Page.ofSweep(name, report));
        Disk.replace(folder.resolve(REPORT), (Json.pretty(report) + "\n").getBytes(StandardCharsets.UTF_8));
    }

    private String table() throws IOException {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            List<String> header = new ArrayList<>(sweep.rows().get(0).values().keySet());
            header.addAll(List.of("seed", "digest", "outcome"));
            header.addAll(Summary.fields());
            csv.writeRecord(header);
            for (Sweep.Run run : sweep.runs()) {
                List<String> cells = new ArrayList<>(run.values().values());
                cells.replaceAll(Cells::text);
                cells.addAll(List.of(
                        String.valueOf(run.seed()),
                        run.report().digest(),
                        run.outcome().label()));
                Summary.fields()
                        .forEach(field -> cells.add(run.report().figures().getOrDefault(field, "")));
                csv.writeRecord(cells);
            }
        }
        return text.toString();
    }

    private static Map<String, Object> entry(Sweep.Row row) {
        Map<String, Long> outcomes = new LinkedHashMap<>();
        for (Sweep.Outcome outcome : Sweep.Outcome.values()) {
            outcomes.put(outcome.label(), row.count(outcome));
        }
        Estimate rate = row.brakesPerThousandTrainHours();
        Map<String, @Nullable Object> brakes = interval(rate);
        brakes.put("dispersion", orNull(rate.dispersion()));
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("values", row.values());
        entry.put("runs", row.runs().size());
        entry.put("outcomes", outcomes);
        entry.put("train_hours", row.trainHours());
        entry.put("emergency_brakes", row.brakes());
        entry.put("brakes_per_1000_train_hours", brakes);
        entry.put("mean_delay_s", interval(row.meanDelayS()));
        return entry;
    }

    private static Map<String, @Nullable Object> interval(Estimate estimate) {
        Map<String, @Nullable Object> interval = new LinkedHashMap<>();
        interval.put("estimate", orNull(estimate.value()));
        interval.put("low", orNull(estimate.low()));
        interval.put("high", orNull(estimate.high()));
        return interval;
    }

    private static @Nullable Double orNull(double value) {
        return Double.isNaN(value) ? null : value;
    }
}
