package org.railfabric.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.railfabric.app.format.Tree;
import org.railfabric.chaos.campaign.Campaign;
import org.railfabric.chaos.campaign.Shrinker;
import org.railfabric.chaos.schedule.Injection;
import org.railfabric.chaos.sweep.Estimate;

/** Gathers the data of a campaign's report. */
public final class CampaignPage {
    private static final int MOST_POINTS = 200;

    private CampaignPage() {}

    /** The report is the fields of campaign.json. */
    public static byte[] of(
            String name, Campaign campaign, Map<String, @Nullable Object> report, Shrinker.@Nullable Result shrunk) {
        List<String> minimalFaults = shrunk == null
                ? List.of()
                : shrunk.finding().trial().schedule().faults().stream()
                        .map(Injection::describe)
                        .toList();
        Tree data = new Tree()
                .with("name", name)
                .with("seed", String.valueOf(campaign.scenario().seed()))
                .with("campaign", report)
                .with("minimal_faults", minimalFaults)
                .with("failure_percent", failurePercent(List.copyOf(campaign.runs())));
        return Page.of(name + ": a campaign", data, "campaign.js");
    }

    /** As the runs went on: their number, the share that had failed, and its interval. */
    private static List<List<Number>> failurePercent(List<Campaign.Run> runs) {
        List<List<Number>> points = new ArrayList<>();
        int failed = 0;
        for (int count = 1; count <= runs.size(); count++) {
            failed += runs.get(count - 1).finding().isPresent() ? 1 : 0;
            if (count % (runs.size() / MOST_POINTS + 1) == 0 || count == runs.size()) {
                Estimate share = Estimate.share(failed, count);
                points.add(List.of(count, 100 * share.value(), 100 * share.low(), 100 * share.high()));
            }
        }
        return points;
    }
}
