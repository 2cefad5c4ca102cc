package org.railfabric.app.study;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.railfabric.chaos.campaign.Campaign;
import org.railfabric.chaos.campaign.Failure;
import org.railfabric.chaos.campaign.Finding;
import org.railfabric.chaos.campaign.Reach;
import org.railfabric.chaos.campaign.Shrinker;
import org.railfabric.scenario.Words;

/** Tells a person what a campaign reached and found. */
public record CampaignStory(Campaign campaign, CampaignFiles files, PrintWriter out) {
    private static final int MOST_LISTED = 5;

    public void tell(boolean interrupted, Shrinker.@Nullable Result shrunk) {
        List<Campaign.Run> failures = campaign.failures();
        out.println(files.name + ": " + (failures.isEmpty() ? "no failure" : Words.count(failures.size(), "failure"))
                + " in " + Words.count(campaign.runs().size(), "run")
                + (interrupted ? " of " + Words.number(campaign.plan().runs(), 0) + "; interrupted" : ""));
        out.println();
        tellReach(campaign.reach());
        if (!failures.isEmpty()) {
            out.println();
            failures.stream()
                    .limit(MOST_LISTED)
                    .forEach(run -> out.println("Run " + run.number() + ": "
                            + run.finding().orElseThrow().failure().words()));
            if (failures.size() > MOST_LISTED) {
                out.println("and " + Words.number(failures.size() - MOST_LISTED, 0) + " more");
            }
            out.println();
            if (shrunk != null) {
                tellShrunk(failures.get(0), shrunk);
            }
            out.println("To repeat it: railfabric run "
                    + files.folder.resolve(
                            shrunk == null ? CampaignFiles.scenarioOf(failures.get(0)) : CampaignFiles.MINIMAL));
        }
        out.println();
        out.println("Seed " + campaign.scenario().seed() + ", " + Words.number(files.timer.elapsedNs() / 1e9, 1)
                + " s of wall time");
        out.println("Results are in " + files.folder);
        out.flush();
    }

    private void tellReach(Reach reach) {
        List<String> disabled = campaign.scenario().disabled();
        if (!disabled.isEmpty()) {
            line("Disabled", String.join(", ", disabled));
        }
        List<String> drawn = typesWith(reach.faultsDrawn);
        line(
                "Faults",
                Words.number(sum(reach.faultsDrawn), 0) + " drawn, " + Words.number(sum(reach.faultsFelt), 0)
                        + " felt; types drawn: " + drawn.size() + " of "
                        + campaign.plan().faultTypes().size());
        List<String> unfelt = new ArrayList<>(drawn);
        unfelt.removeAll(typesWith(reach.faultsFelt));
        if (!unfelt.isEmpty()) {
            line("Not felt", String.join(", ", unfelt));
        }
        line("Aimed at", counts(reach.moments));
        line("Modes", counts(reach.modes));
        line("Brakes", counts(reach.brakeCauses));
        line("Rejected", counts(reach.rejections));
        long slow = campaign.runs().stream().filter(Campaign.Run::slowToHeal).count();
        if (slow > 0) {
            line("Healing", Words.count(slow, "run") + " needed more time before every train moved again");
        }
    }

    private static List<String> typesWith(Map<String, Long> counts) {
        return counts.keySet().stream()
                .filter(type -> counts.getOrDefault(type, 0L) > 0)
                .toList();
    }

    private void tellShrunk(Campaign.Run run, Shrinker.Result shrunk) {
        Finding finding = shrunk.finding();
        out.println("Run " + run.number() + " shrinks to " + sizeOf(finding)
                + (shrunk.complete() ? "" : ", and perhaps further") + ":");
        finding.trial().schedule().faults().forEach(fault -> out.println("  " + fault.describe()));
        out.println("  " + finding.failure().words());
    }

    public static String sizeOf(Finding finding) {
        return Words.count(finding.trial().schedule().faults().size(), "fault")
                + (finding.failure().kind() == Failure.Kind.EXCEPTION
                        ? ""
                        : ", " + Words.count(finding.trains(), "train"))
                + " and " + Words.clock(finding.trial().durationUs());
    }

    private void line(String heading, String words) {
        out.printf("  %-10s %s%n", heading, words);
    }

    private static double sum(Map<String, Long> counts) {
        return (double) counts.values().stream().mapToLong(Long::longValue).sum();
    }

    private static String counts(Map<String, Long> counts) {
        String words = counts.entrySet().stream()
                .filter(count -> count.getValue() > 0)
                .map(count -> count.getKey().replace('_', ' ') + " "
                        + Words.number(count.getValue().doubleValue(), 0))
                .collect(Collectors.joining(", "));
        return words.isEmpty() ? "none" : words;
    }
}
