package org.railfabric.app;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.railfabric.cluster.PlatformFailure;
import org.railfabric.cluster.desk.Nodes;
import org.railfabric.cluster.desk.Submission;
import org.railfabric.cluster.wire.RunOptions;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.Words;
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
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private ScenarioOptions scenarioOptions = new ScenarioOptions();

    @Option(names = "--out", paramLabel = "DIR", description = "Where files go. Default: a new folder under runs/.")
    private @Nullable Path out;

    @Option(names = "--force", description = "Replace an earlier run's files in DIR.")
    private boolean force;

    @Option(names = "--resume", description = "Carry on from the last checkpoint in DIR. SCENARIO may be left out.")
    private boolean resume;

    @Option(names = "--trace", description = "Also write trace.csv, where each train is each second, and displays.csv.")
    private boolean trace;

    @Mixin
    private PlatformOptions platform = new PlatformOptions();

    @Override
    public Integer call() {
        if (resume && (out == null || force)) {
            throw new BadInput("--resume needs --out with the run's folder, and cannot go with --force");
        }
        RunOptions options = platform.validate(trace);
        platform.nodes.startEarly();
        try {
            return readAndRun(options);
        } finally {
            platform.nodes.discardEarly();
        }
    }

    private int readAndRun(RunOptions options) {
        Scenario given = resume && !scenarioOptions.isGiven() ? null : scenarioOptions.read();
        if (given == null && !Files.isDirectory(requireNonNull(out))) {
            throw new BadInput("--resume: there is no folder " + out);
        }
        String name = given == null
                ? String.valueOf(
                        requireNonNull(out).toAbsolutePath().normalize().getFileName())
                : scenarioOptions.name();
        try (Interruption interruption = Interruption.watch();
                OutputFolder folder = out == null ? OutputFolder.fresh(name) : OutputFolder.at(out)) {
            Resumption from = resume
                    ? Resumption.in(folder, given, trace, this::warn)
                    : new Resumption(requireNonNull(given), trace, null);
            if (!resume && !force) {
                folder.requireNoRun(from.scenario());
            }
            from.scenario().warnings().forEach(this::warn);
            int clashes = from.scenario().remarks().clashes().size();
            if (clashes > 0) {
                warn("the timetable cannot be kept in " + Words.count(clashes, "place")
                        + ", which 'railfabric check' lists");
            }
            Optional<Summary> summary = run(from, name, options.withTrace(from.trace()), folder, interruption);
            return summary.isPresent() ? conclude(summary.get(), name, folder) : ExitStatus.PLATFORM_FAILED;
        } catch (IOException e) {
            throw RunFiles.cannotWrite(Objects.requireNonNullElse(out, Path.of("runs")), e);
        }
    }

    private Optional<Summary> run(
            Resumption from, String name, RunOptions options, OutputFolder folder, Interruption interruption)
            throws IOException {
        Scenario scenario = from.scenario();
        CheckpointFile checkpoint = from.checkpoint();
        String title = name + " for " + System.getProperty("user.name");
        Submission.Order order = new Submission.Order(
                scenario,
                title,
                options,
                platform.nodes.allowsMissing(),
                checkpoint == null ? null : checkpoint.copyOfState());
        try (Scribe scribe = new Scribe(folder, from, interruption, this::warn)) {
            try (Nodes nodes = platform.nodes.start()) {
                Optional<Summary> summary = Submission.run(order, nodes, scribe);
                if (summary.isPresent()) {
                    scribe.files();
                } else if (folder.checkpoints.exist()) {
                    scribe.notice("interrupted. " + howToResume(folder));
                }
                return summary;
            } catch (PlatformFailure e) {
                throw scribe.hasBegun()
                        ? new PlatformFailure(e.getMessage() + System.lineSeparator() + howToResume(folder), e)
                        : e;
            }
        }
    }

    private int conclude(Summary summary, String name, OutputFolder folder) throws IOException {
        RunFiles.writeSummary(folder.path, summary);
        PrintWriter results = spec.commandLine().getOut();
        if (!summary.isInterrupted()) {
            folder.checkpoints.deleteAll();
            summary.faultsNeverFelt()
                    .forEach(fault -> warn(fault.place().describe(fault.describe() + " never touched anything")));
        }
        new Narrative(summary.scenario(), name).tell(summary, folder.path, results);
        if (summary.isInterrupted()) {
            results.println(howToResume(folder));
        }
        return summary.isSafeAndAsExpected() ? ExitStatus.OK : ExitStatus.UNSAFE_OR_UNEXPECTED;
    }

    private static String howToResume(OutputFolder folder) {
        return "To carry on: railfabric run --resume --out " + folder.path;
    }

    private void warn(String words) {
        spec.commandLine().getErr().println("warning: " + words);
    }
}
