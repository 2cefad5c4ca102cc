package org.railfabric.app;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.railfabric.app.folder.OutputFolder;
import org.railfabric.app.folder.RunFiles;
import org.railfabric.app.study.CampaignFiles;
import org.railfabric.app.study.CampaignStory;
import org.railfabric.app.terminal.BatchProgress;
import org.railfabric.chaos.Spread;
import org.railfabric.chaos.Variant;
import org.railfabric.chaos.campaign.Campaign;
import org.railfabric.chaos.campaign.Finding;
import org.railfabric.chaos.campaign.Shrinker;
import org.railfabric.chaos.schedule.FaultType;
import org.railfabric.cluster.PlatformFailure;
import org.railfabric.cluster.desk.Batch;
import org.railfabric.cluster.desk.Nodes;
import org.railfabric.railway.Time;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.file.Dimension;
import org.railfabric.scenario.file.Place;
import org.railfabric.scenario.file.Spelling;
import org.railfabric.scenario.reader.ScenarioReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code railfabric chaos}. */
@Command(
        name = "chaos",
        description = "Runs a scenario under random faults, and shrinks the first run that is unsafe or stuck.",
        exitCodeList = {"0:no run failed", "1:a run failed", ExitStatus.BAD_INPUT_HELP, ExitStatus.PLATFORM_FAILED_HELP
        },
        footer = {
            "  # Can any mix of faults make it unsafe or stuck?",
            "  railfabric chaos examples/metro-line.yaml --runs 20",
            "  # Draw only two types of fault",
            "  railfabric chaos examples/metro-line.yaml --faults radio-blackout,zone-crash",
            "  # Do run 7 again",
            "  railfabric chaos examples/metro-line.yaml --only 7"
        })
final class ChaosCommand implements Callable<Integer> {
    private static final int DEFAULT_RUNS = 100;
    private static final double LEAST_PATIENCE_S = 60;
    private static final double MOST_PATIENCE_S = 7 * 86_400;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private ScenarioOptions scenarioOptions = new ScenarioOptions();

    @Option(names = "--runs", paramLabel = "N", description = "How many schedules of faults to run. Default: 100.")
    private @Nullable Integer runs;

    @Option(names = "--only", paramLabel = "RUN", description = "Do just the run with this number again.")
    private @Nullable Integer only;

    @Option(names = "--faults", paramLabel = "TYPE", split = ",", description = "Draw only these types of fault.")
    private List<String> faultTypes = new ArrayList<>();

    @Option(names = "--beyond-design", description = "Also draw the faults that break the design's assumptions.")
    private boolean beyondDesign;

    @Option(names = "--fail-fast", description = "Stop at the first run that fails.")
    private boolean failFast;

    @Option(names = "--no-shrink", description = "Do not shrink the first failure.")
    private boolean noShrink;

    @Option(
            names = "--patience",
            paramLabel = "TIME",
            description = "How long a train must have got no further to be called stuck. Default: 1h.")
    private String patience = "1h";

    @Mixin
    private BatchOptions options = new BatchOptions();

    @Override
    public Integer call() {
        options.nodes.validate();
        Scenario scenario = scenario();
        Campaign.Plan plan = plan(scenario);
        String name = scenarioOptions.name();
        try (Interruption interruption = Interruption.watch();
                OutputFolder folder = options.folder.open(name + "-chaos")) {
            CampaignFiles files = new CampaignFiles(folder.path, name, scenario);
            options.folder.requireRoom(folder, files.names(), scenarioOptions.file());
            String title = "a campaign on " + name + " for " + System.getProperty("user.name");
            try (BatchProgress progress = new BatchProgress(spec.commandLine().getErr(), plan.runs());
                    Nodes nodes = options.nodes.start();
                    Batch batch = Batch.on(nodes, scenario, title, options.nodes.allowsMissing(), progress::warn)) {
                scenario.warnings().forEach(progress::warn);
                Campaign campaign =
                        new Campaign(scenario, plan, batch, new Spread(batch::seats, interruption::isAsked));
                return conduct(campaign, files, progress);
            }
        } catch (IOException e) {
            throw RunFiles.cannotWrite(options.folder.place(), e);
        }
    }

    private int conduct(Campaign campaign, CampaignFiles files, BatchProgress progress) throws IOException {
        boolean whole;
        try {
            whole = campaign.search((number, run) -> {
                run.finding()
                        .ifPresent(finding -> progress.say("run " + number + " failed: "
                                + finding.failure().words()));
                progress.finished();
            });
        } catch (PlatformFailure | BadInput e) {
            if (!campaign.runs().isEmpty()) {
                files.write(campaign, true, null);
            }
            throw e;
        }
        progress.close();
        files.write(campaign, !whole, null);
        Shrinker.Result shrunk = null;
        if (whole && !noShrink && !campaign.failures().isEmpty()) {
            Campaign.Run first = campaign.failures().get(0);
            Finding finding = first.finding().orElseThrow();
            progress.say("shrinking run " + first.number() + ": " + CampaignStory.sizeOf(finding));
            shrunk = campaign.shrink(
                    finding, smaller -> progress.say("  still fails: " + CampaignStory.sizeOf(smaller)));
            files.write(campaign, false, shrunk);
        }
        new CampaignStory(campaign, files, spec.commandLine().getOut()).tell(!whole, shrunk);
        return campaign.failures().isEmpty() ? ExitStatus.OK : ExitStatus.UNSAFE_OR_UNEXPECTED;
    }

    /** The track that is derived from a feed depends on the duration, which runs change. So it is derived just once. */
    private Scenario scenario() {
        Scenario given = scenarioOptions.read();
        BatchOptions.requireNoDevices(given);
        if (given.trips().isEmpty()) {
            throw new BadInput("no trip leaves within the scenario's duration, so there is nothing to aim faults at");
        }
        if (Variant.of(given).get("network.gtfs") == null) {
            return given;
        }
        Map<String, byte[]> files = new HashMap<>(given.files());
        files.put(Scenario.FILE, scenarioOptions.read(ScenarioReader::export).getBytes(StandardCharsets.UTF_8));
        return ScenarioReader.read(files);
    }

    private Campaign.Plan plan(Scenario scenario) {
        int count = runs == null ? DEFAULT_RUNS : runs;
        BatchOptions.requireRuns("--runs", count);
        if (only != null) {
            BatchOptions.requireRuns("--only", only);
        }
        List<String> known = FaultType.names();
        for (String type : faultTypes) {
            if (!known.contains(type)) {
                throw new BadInput("--faults: there is no fault called '" + type + "'; " + Spelling.hint(type, known));
            }
            if (!FaultType.names(scenario, true).contains(type)) {
                throw new BadInput("--faults: the scenario has nothing that " + type + " acts on");
            }
        }
        if (beyondDesign && !faultTypes.isEmpty()) {
            throw new BadInput("--beyond-design cannot go with --faults, which may name those faults itself");
        }
        Place place = new Place("--patience", 0, "");
        double patienceS = Dimension.TIME.parse(patience, place);
        if (patienceS < LEAST_PATIENCE_S || patienceS > MOST_PATIENCE_S) {
            throw place.error("must be from 1min to 7d");
        }
        return new Campaign.Plan(
                only == null ? 1 : only,
                only == null ? count : only,
                faultTypes.isEmpty()
                        ? FaultType.names(scenario, beyondDesign)
                        : known.stream().filter(faultTypes::contains).toList(),
                Math.round(patienceS) * Time.SECOND_US,
                failFast);
    }
}
