package org.railfabric.app.study;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.railfabric.app.folder.Disk;
import org.railfabric.app.format.Json;
import org.railfabric.app.report.CampaignPage;
import org.railfabric.app.report.Page;
import org.railfabric.chaos.campaign.Campaign;
import org.railfabric.chaos.campaign.Failure;
import org.railfabric.chaos.campaign.Finding;
import org.railfabric.chaos.campaign.Reach;
import org.railfabric.chaos.campaign.Shrinker;
import org.railfabric.cluster.Timer;
import org.railfabric.railway.Digest;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.result.Summary;

/** Writes a campaign's files. The report comes last, so a folder that has one is whole. */
public final class CampaignFiles {
    static final String MINIMAL = "minimal.yaml";
    private static final String REPORT = "campaign.json";
    private static final String JUNIT = "junit.xml";
    private static final int MAX_SCENARIOS = 100;

    final Path folder;
    final String name;
    final Timer timer = new Timer();
    private final Scenario scenario;

    public CampaignFiles(Path folder, String name, Scenario scenario) {
        this.folder = folder;
        this.name = name;
        this.scenario = scenario;
    }

    static String scenarioOf(Campaign.Run run) {
        return "failure-" + run.number() + ".yaml";
    }

    /** All that this campaign may write, or that an earlier one may have left to be mistaken for its own. */
    public List<String> names() {
        List<String> names = new ArrayList<>(results());
        scenario.files().keySet().stream()
                .filter(file -> !file.equals(Scenario.FILE))
                .forEach(names::add);
        return names;
    }

    private List<String> results() {
        Stream<String> failures = Stream.ofNullable(folder.toFile().listFiles())
                .flatMap(Stream::of)
                .map(File::getName)
                .filter(file -> file.matches("failure-\\d+\\.yaml"));
        return Stream.concat(Stream.of(REPORT, JUNIT, MINIMAL, Page.FILE), failures)
                .toList();
    }

    /** With no failure that has been shrunk, {@code shrunk} is null. */
    public void write(Campaign campaign, boolean interrupted, Shrinker.@Nullable Result shrunk) throws IOException {
        for (String earlier : results()) {
            Files.deleteIfExists(folder.resolve(earlier));
        }
        List<Campaign.Run> failures = campaign.failures();
        if (!failures.isEmpty()) {
            for (Map.Entry<String, byte[]> input : campaign.base().inputs().entrySet()) {
                Disk.replace(folder.resolve(input.getKey()), input.getValue());
            }
        }
        List<Object> failed = new ArrayList<>();
        for (Campaign.Run run : failures) {
            String file = failed.size() < MAX_SCENARIOS ? scenarioOf(run) : null;
            failed.add(keep(campaign, run, run.finding().orElseThrow(), file));
        }
        Map<String, @Nullable Object> minimal = null;
        if (shrunk != null) {
            minimal = keep(campaign, failures.get(0), shrunk.finding(), MINIMAL);
            minimal.put("candidates", shrunk.candidates());
            minimal.put("complete", shrunk.complete());
        }
        text(JUNIT, JunitReport.of(name, campaign, interrupted));
        Map<String, @Nullable Object> report = report(campaign, interrupted, failed, minimal);
        Disk.replace(folder.resolve(Page.FILE), CampaignPage.of(name, campaign, report, shrunk));
        text(REPORT, Json.pretty(report) + "\n");
    }

    /** Writes a finding's scenario, if it is given a file, and returns its entry in the report. */
    private Map<String, @Nullable Object> keep(
            Campaign campaign, Campaign.Run run, Finding finding, @Nullable String file) throws IOException {
        Failure failure = finding.failure();
        if (file != null) {
            text(
                    file,
                    "# From run " + run.number() + " of a campaign with seed " + scenario.seed() + ".\n# "
                            + failure.words().replaceAll("\\p{Cntrl}", " ") + "\n"
                            + finding.trial().applyTo(campaign.base()).yaml());
        }
        Map<String, @Nullable Object> entry = new LinkedHashMap<>();
        entry.put("run", run.number());
        entry.put("seed", run.seed());
        entry.put("kind", failure.kind().label());
        entry.put("cause", failure.cause());
        entry.put("entity", failure.entity());
        entry.put("time_s", Summary.seconds(failure.timeUs()));
        entry.put("message", failure.words());
        entry.put("faults", finding.trial().schedule().faults().size());
        entry.put("trains", failure.kind() == Failure.Kind.EXCEPTION ? null : finding.trains());
        entry.put("duration_s", Summary.seconds(finding.trial().durationUs()));
        entry.put("scenario", file);
        return entry;
    }

    private Map<String, @Nullable Object> report(
            Campaign campaign, boolean interrupted, List<Object> failed, @Nullable Object minimal) {
        Digest digest = new Digest();
        campaign.runs().forEach(run -> run.digest().chars().forEach(digest::add));
        Map<String, @Nullable Object> report = new LinkedHashMap<>();
        report.put("version", Summary.VERSION);
        report.put("seed", scenario.seed());
        report.put("digest", HexFormat.of().toHexDigits(digest.value()));
        report.put("interrupted", interrupted);
        report.put("runs_planned", campaign.plan().runs());
        report.put("runs", campaign.runs().size());
        report.put("failures", failed.size());
        report.put(
                "slow_to_heal",
                campaign.runs().stream()
                        .filter(Campaign.Run::slowToHeal)
                        .map(Campaign.Run::number)
                        .toList());
        report.put(
                "simulated_s",
                Summary.seconds(campaign.runs().stream()
                        .mapToLong(Campaign.Run::simulatedUs)
                        .sum()));
        report.put("disabled", scenario.disabled());
        report.put("failed_runs", failed);
        report.put("minimal", minimal);
        report.put("reached", reached(campaign.reach()));
        report.put("platform", Map.of("wall_s", timer.elapsedNs() / 1e9));
        return report;
    }

    private static Map<String, Object> reached(Reach reach) {
        Map<String, Object> reached = new LinkedHashMap<>();
        reached.put("faults_drawn", reach.faultsDrawn);
        reached.put("faults_felt", reach.faultsFelt);
        reached.put("moments", reach.moments);
        reached.put("modes", reach.modes);
        reached.put("events", reach.events);
        reached.put("emergency_brakes_by_cause", reach.brakeCauses);
        reached.put("rejected", reach.rejections);
        return reached;
    }

    private void text(String file, String text) throws IOException {
        Disk.replace(folder.resolve(file), text.getBytes(StandardCharsets.UTF_8));
    }
}
