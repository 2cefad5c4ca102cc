package org.railfabric.app;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.railfabric.cluster.Node;
import org.railfabric.cluster.RunObserver;
import org.railfabric.railway.journal.Observation;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.result.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code railfabric run}. */
@Command(
        name = "run",
        description = "Runs a scenario, prints a summary, and writes the results to a folder.",
        sortOptions = false)
final class RunCommand implements Callable<Integer> {
    private static final int MAX_THREADS = 1024;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    @Option(names = "--out", paramLabel = "DIR", description = "Where files go. Default: a new folder under runs/.")
    private @Nullable Path out;

    @Option(names = "--force", description = "Replace an earlier run's files in DIR.")
    private boolean force;

    @Option(names = "--trace", description = "Also write trace.csv: where each train is, each second.")
    private boolean trace;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads that step the entities. Default: chosen by the railway's size.")
    private @Nullable Integer threads;

    @Override
    public Integer call() {
        if (threads != null && (threads < 1 || threads > MAX_THREADS)) {
            throw new BadInput("--threads must be from 1 to " + MAX_THREADS + ", not " + threads);
        }
        PrintWriter err = spec.commandLine().getErr();
        Scenario scenario = options.read();
        scenario.warnings().forEach(warning -> err.println("warning: " + warning));
        try (Interruption interruption = Interruption.watch()) {
            Path folder = out == null ? OutputFolder.fresh(options.name()) : OutputFolder.claim(out, scenario, force);
            Narrative narrative = new Narrative(scenario, options.name());
            Summary summary = run(scenario, folder, interruption);
            RunFiles.writeSummary(folder, summary);
            if (!summary.isInterrupted()) {
                summary.faultsNeverFelt()
                        .forEach(fault -> err.println(
                                "warning: " + fault.place().describe(fault.describe() + " never touched anything")));
            }
            narrative.tell(summary, folder, spec.commandLine().getOut());
            return summary.isSafeAndAsExpected() ? ExitStatus.OK : ExitStatus.UNSAFE_OR_UNEXPECTED;
        }
    }

    private Summary run(Scenario scenario, Path folder, Interruption interruption) {
        try (RunFiles files = new RunFiles(folder, scenario, trace);
                Node node = Node.start(threads == null ? Node.threadsFor(scenario) : threads);
                Progress progress = Progress.onTerminal(scenario.durationUs())) {
            return node.run(scenario, trace, new RunObserver() {
                @Override
                public void observe(Observation observation) {
                    files.write(observation);
                }

                @Override
                public boolean reached(long simulatedUs) {
                    progress.show(simulatedUs);
                    return !interruption.isAsked();
                }
            });
        }
    }
}
