package org.railfabric.app.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.agrona.IoUtil;
import org.railfabric.scenario.Words;

/** Runs workloads in turn, round after round, so that a machine whose speed drifts treats them all alike. */
public final class Bench {
    private final Path launcher;
    private final Consumer<String> progress;

    public Bench(Path launcher, Consumer<String> progress) {
        this.launcher = launcher;
        this.progress = progress;
    }

    public List<Finding> measure(List<Measure> measures, int rounds) throws IOException {
        List<Workload> workloads = measures.stream()
                .flatMap(measure -> measure.workloads.stream())
                .filter(workload -> workload != Workload.SUMO || Sumo.isInstalled())
                .distinct()
                .sorted()
                .toList();
        progress.accept(Words.count(Runtime.getRuntime().availableProcessors(), "core") + ", Java " + Runtime.version()
                + ". Leave the machine otherwise idle.");
        Trials trials = new Trials();
        for (int round = 1; round <= rounds; round++) {
            for (Workload workload : workloads) {
                Trial trial = run(workload);
                trials.add(workload, trial);
                progress.accept(String.format(
                        Locale.ROOT, "run %d of %d: %s, %.1f s", round, rounds, workload.title, trial.wallS()));
            }
        }
        return measures.stream().map(measure -> measure.judge(trials)).toList();
    }

    private Trial run(Workload workload) throws IOException {
        Path folder = Files.createTempDirectory("railfabric-bench-");
        try {
            if (workload == Workload.SUMO) {
                return new Sumo(workload.lines, workload.stations, workload.durationS).runIn(folder);
            }
            Files.writeString(folder.resolve("bench.yaml"), workload.scenario());
            List<String> command = new ArrayList<>(List.of(launcher.toString(), "run", "bench.yaml", "--out", "out"));
            command.addAll(workload.options);
            return Trial.of(Timed.run(folder, command), folder.resolve("out").resolve("summary.json"));
        } finally {
            IoUtil.delete(folder.toFile(), true);
        }
    }
}
