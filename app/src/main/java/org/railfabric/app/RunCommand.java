package org.railfabric.app;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.railfabric.actors.Watch;
import org.railfabric.app.folder.Capture;
import org.railfabric.app.folder.CheckpointFile;
import org.railfabric.app.folder.OutputFolder;
import org.railfabric.app.folder.Resumption;
import org.railfabric.app.folder.RunFiles;
import org.railfabric.app.report.Chronicle;
import org.railfabric.app.report.RunPage;
import org.railfabric.app.terminal.Narrative;
import org.railfabric.app.terminal.Standstills;
import org.railfabric.app.web.Access;
import org.railfabric.cluster.PlatformFailure;
import org.railfabric.cluster.desk.Nodes;
import org.railfabric.cluster.desk.Submission;
import org.railfabric.cluster.wire.RunOptions;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.device.Device;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.file.Place;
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
        footer = {
            "  # Run with another seed, and write the files to runs/first",
            "  railfabric run examples/metro-line.yaml --seed 2 --out runs/first",
            "  # Watch it live, at five times the clock",
            "  railfabric run examples/metro-line.yaml --console 8080 --speed 5",
            "  # Carry the first one on, after Ctrl-C",
            "  railfabric run --resume --out runs/first"
        })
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

    @Option(
            names = "--pcap",
            paramLabel = "LINK",
            description =
                    "Write the telegrams of a train or controller, of TRAIN/ZONE, or of 'all' to telegrams.pcapng. May be repeated.")
    private List<String> captured = new ArrayList<>();

    @Option(
            names = "--close-up",
            paramLabel = "TRAIN",
            description = "Show this train second by second in the report, however large the run. May be repeated.")
    private List<String> closeUps = new ArrayList<>();

    @Mixin
    private LiveOptions live = new LiveOptions();

    @Mixin
    private PlatformOptions platform = new PlatformOptions();

    @Override
    public Integer call() {
        if (resume && (out == null || force)) {
            throw new BadInput("--resume needs --out with the run's folder, and cannot go with --force");
        }
        platform.validate();
        Access console = live.access();
        platform.nodes.startEarly();
        try {
            return readAndRun(console);
        } finally {
            platform.nodes.discardEarly();
        }
    }

    private int readAndRun(@Nullable Access console) {
        Scenario given = resume && !scenarioOptions.isGiven() ? null : scenarioOptions.read();
        if (given == null && !Files.isDirectory(requireNonNull(out))) {
            throw new BadInput("--resume: there is no folder " + out);
        }
        if (given != null) {
            // A wrong name should leave no folder behind.
            Capture.links(captured, given.roster());
            closeUpsIn(given);
        }
        String name = given == null
                ? String.valueOf(
                        requireNonNull(out).toAbsolutePath().normalize().getFileName())
                : scenarioOptions.name();
        try (Interruption interruption = Interruption.watch();
                OutputFolder folder = out == null ? OutputFolder.fresh(name) : OutputFolder.at(out)) {
            Resumption from = resume
                    ? Resumption.in(folder, given, trace, captured, this::warn)
                    : new Resumption(requireNonNull(given), trace, captured, null);
            if (!resume && !force) {
                folder.requireNoRun(from.scenario());
            }
            from.scenario().warnings().forEach(this::warn);
            int clashes = from.scenario().remarks().clashes().size();
            if (clashes > 0) {
                warn("the timetable cannot be kept in " + Words.count(clashes, "place")
                        + ", which 'railfabric check' lists");
            }
            return attend(from, name, console, folder, interruption);
        } catch (IOException e) {
            throw RunFiles.cannotWrite(Objects.requireNonNullElse(out, Path.of("runs")), e);
        }
    }

    private int attend(
            Resumption from, String name, @Nullable Access console, OutputFolder folder, Interruption interruption)
            throws IOException {
        List<Device> devices = ControlRoom.liveDevices(from.scenario(), folder, resume);
        RunOptions options = platform.options(console != null || !devices.isEmpty())
                .showing(from.trace(), new Watch(true, closeUpsIn(from.scenario()), console != null, from.links()));
        try (ControlRoom room = new ControlRoom(folder, from.scenario())) {
            room.open(
                    name,
                    options,
                    console,
                    live.paused,
                    devices,
                    spec.commandLine().getErr());
            Chronicle chronicle = new Chronicle();
            room.observers().add(chronicle);
            Optional<Summary> summary = run(from, order(from, name, options), room, folder, interruption);
            if (summary.isEmpty()) {
                return ExitStatus.PLATFORM_FAILED;
            }
            int status = conclude(summary.get(), name, folder, chronicle);
            room.end(Narrative.verdict(summary.get()), !summary.get().isInterrupted());
            return status;
        }
    }

    private List<Integer> closeUpsIn(Scenario scenario) {
        return closeUps.stream()
                .map(name -> scenario.roster()
                        .named(name, Roster.Kind.TRAIN, new Place("--close-up", 0, ""))
                        .address())
                .toList();
    }

    private Submission.Order order(Resumption from, String name, RunOptions options) {
        CheckpointFile checkpoint = from.checkpoint();
        return new Submission.Order(
                from.scenario(),
                name + " for " + System.getProperty("user.name"),
                options,
                platform.nodes.allowsMissing(),
                checkpoint == null ? null : checkpoint.copyOfState());
    }

    private Optional<Summary> run(
            Resumption from, Submission.Order order, ControlRoom room, OutputFolder folder, Interruption interruption)
            throws IOException {
        try (Scribe scribe = new Scribe(folder, from, interruption, this::warn, room.observers())) {
            try (Nodes nodes = platform.nodes.start()) {
                Optional<Summary> summary = Submission.run(order, nodes, scribe, room.helm());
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

    private int conclude(Summary summary, String name, OutputFolder folder, Chronicle chronicle) throws IOException {
        RunPage.Wording words = new RunPage.Wording(
                name,
                Narrative.verdict(summary),
                Narrative.network(summary.scenario()),
                Standstills.describe(summary.tally().waiting()));
        RunFiles.writeLast(folder.path, summary, words, chronicle);
        PrintWriter results = spec.commandLine().getOut();
        if (!summary.isInterrupted()) {
            folder.checkpoints.deleteAll();
            summary.warnings().forEach(this::warn);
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
