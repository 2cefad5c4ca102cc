package org.railfabric.app;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.railfabric.app.folder.OutputFolder;
import org.railfabric.app.folder.RunFiles;
import org.railfabric.app.study.SweepFiles;
import org.railfabric.app.study.SweepTable;
import org.railfabric.app.terminal.BatchProgress;
import org.railfabric.chaos.Spread;
import org.railfabric.chaos.Variant;
import org.railfabric.chaos.sweep.Axis;
import org.railfabric.chaos.sweep.Sweep;
import org.railfabric.cluster.PlatformFailure;
import org.railfabric.cluster.desk.Batch;
import org.railfabric.cluster.desk.Nodes;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.file.Place;
import org.railfabric.scenario.reader.ScenarioReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code railfabric sweep}. */
@Command(
        name = "sweep",
        customSynopsis = "railfabric sweep [OPTIONS] SCENARIO --vary=KEY=A,B,C...",
        description = "Runs a scenario with each of some settings, and tables the emergency brakes and delay.",
        footer = {
            "  # Compare two spacings of access points, with ten seeds each",
            "  railfabric sweep examples/radio-study.yaml --vary radio.spacing=250m,1250m",
            "  # One radio on each train against two, with three seeds each",
            "  railfabric sweep examples/radio-study.yaml --vary radio.radios=1,2 --runs 3"
        })
final class SweepCommand implements Callable<Integer> {
    private static final Place VARY = new Place("--vary", 0, "");

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private ScenarioOptions scenarioOptions = new ScenarioOptions();

    @Option(
            names = "--vary",
            paramLabel = "KEY=A,B,C",
            required = true,
            description = "The values to try for a key. Given again, every combination is tried.")
    private List<String> axes = new ArrayList<>();

    @Option(names = "--runs", paramLabel = "N", description = "How many seeds for each combination. Default: 10.")
    private int seeds = 10;

    @Mixin
    private BatchOptions options = new BatchOptions();

    @Override
    public Integer call() {
        BatchOptions.requireRuns("--runs", seeds);
        options.nodes.validate();
        List<Map<String, String>> combinations = Axis.combinations(
                axes.stream().map(axis -> Axis.parse(axis, VARY)).toList(), VARY);
        if ((long) combinations.size() * seeds > BatchOptions.MAX_RUNS) {
            throw new BadInput("--vary and --runs make more than " + BatchOptions.MAX_RUNS + " runs");
        }
        Scenario first = read(combinations.get(0));
        Set<String> warnings = new LinkedHashSet<>();
        List<Sweep.Point> points = new ArrayList<>();
        for (Map<String, String> values : combinations) {
            Scenario scenario = points.isEmpty() ? first : read(values);
            BatchOptions.requireNoDevices(scenario);
            warnings.addAll(scenario.warnings());
            points.add(new Sweep.Point(values, Variant.of(scenario)));
        }
        Sweep sweep = new Sweep(points, first.seed(), seeds);
        String name = scenarioOptions.name();
        try (Interruption interruption = Interruption.watch();
                OutputFolder folder = options.folder.open(name + "-sweep")) {
            options.folder.requireRoom(folder, SweepFiles.NAMES, scenarioOptions.file());
            SweepFiles files = new SweepFiles(folder.path, name, sweep);
            String title = "a sweep of " + name + " for " + System.getProperty("user.name");
            boolean whole;
            try (BatchProgress progress = new BatchProgress(spec.commandLine().getErr(), sweep.runsPlanned());
                    Nodes nodes = options.nodes.start();
                    Batch batch = Batch.on(nodes, first, title, options.nodes.allowsMissing(), progress::warn)) {
                warnings.forEach(progress::warn);
                whole = sweep.run(
                        batch, new Spread(batch::seats, interruption::isAsked), (number, run) -> progress.finished());
            } catch (PlatformFailure | BadInput e) {
                if (!sweep.runs().isEmpty()) {
                    files.write(true);
                }
                throw e;
            }
            files.write(!whole);
            new SweepTable(sweep, spec.commandLine().getOut()).tell(name, !whole, folder.path);
            return statusOf(sweep);
        } catch (IOException e) {
            throw RunFiles.cannotWrite(options.folder.place(), e);
        }
    }

    private Scenario read(Map<String, String> values) {
        List<String> varied = values.entrySet().stream()
                .map(value -> value.getKey() + "=" + value.getValue())
                .toList();
        try {
            return scenarioOptions.read((file, settings) -> ScenarioReader.read(
                    file, Stream.concat(settings.stream(), varied.stream()).toList()));
        } catch (BadInput e) {
            // If the scenario is wrong as it stands, that is the thing to say.
            scenarioOptions.read();
            throw VARY.error("with " + String.join(" and ", varied) + ": "
                    + String.valueOf(e.getMessage()).replaceFirst("^--set: ", ""));
        }
    }

    /** Each as {@code run} would have ended, with what the railway did coming first. */
    private static int statusOf(Sweep sweep) {
        List<Sweep.Outcome> outcomes =
                sweep.runs().stream().map(Sweep.Run::outcome).toList();
        if (outcomes.contains(Sweep.Outcome.UNSAFE) || outcomes.contains(Sweep.Outcome.UNEXPECTED)) {
            return ExitStatus.UNSAFE_OR_UNEXPECTED;
        }
        return outcomes.contains(Sweep.Outcome.EXCEPTION) ? ExitStatus.PLATFORM_FAILED : ExitStatus.OK;
    }
}
