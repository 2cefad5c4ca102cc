package org.railfabric.app.terminal;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railfabric.app.folder.RunFiles;
import org.railfabric.app.report.Page;
import org.railfabric.railway.journal.Observation.Event;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.fault.Fault;
import org.railfabric.scenario.result.Incidents;
import org.railfabric.scenario.result.NetworkCounts;
import org.railfabric.scenario.result.Summary;

/** Tells a person how a run went. */
public final class Narrative {
    private static final int MOST_LISTED = 8;

    private final Scenario scenario;
    private final String name;

    public Narrative(Scenario scenario, String name) {
        this.scenario = scenario;
        this.name = name;
    }

    public static String network(Scenario scenario) {
        Map<String, Integer> counts = NetworkCounts.of(scenario);
        return Stream.of("line", "station", "zone", "access_point")
                .map(thing -> Words.count(counts.getOrDefault(thing + "s", 0), thing.replace('_', ' ')))
                .collect(Collectors.joining(", "));
    }

    public void tell(Summary summary, Path folder, PrintWriter out) {
        out.println(name + ": " + verdict(summary));
        out.println(Words.clock(summary.simulatedUs()) + " of service on " + network(scenario));
        if (!scenario.disabled().isEmpty()) {
            out.println("DEFENCES SWITCHED OFF: " + String.join(", ", scenario.disabled()));
        }
        out.println();
        tellFigures(summary, out);
        tellAvailability("zones", "zone controllers", summary, out);
        tellAvailability("onboard", "onboard units", summary, out);
        tellPlatform(summary, out);
        tellFaults(summary, out);
        list("Violations", summary.tally().incidents().violations(), whole(summary, "safety.violations"), out);
        list(
                "Emergency brakes",
                summary.tally().incidents().emergencyBrakes(),
                whole(summary, "safety.emergency_brakes"),
                out);
        Standstills.tell(summary.tally().waiting(), out);
        Standstills.tellKeptOut(summary, out);
        if (!summary.isInterrupted() && !summary.unmetExpectations().isEmpty()) {
            out.println();
            out.println("Not as expected");
            summary.unmetExpectations().forEach(unmet -> out.println("  " + unmet));
        }
        out.println();
        out.println("Seed " + scenario.seed() + ", digest " + summary.totals().digest() + ", "
                + Words.number(summary.platform().wallS(), 1) + " s of wall time");
        out.println("Results are in " + folder + "; open " + Page.FILE + " there for the pictures");
        out.flush();
    }

    public static String verdict(Summary summary) {
        String safety = whole(summary, "safety.violations") == 0 ? "safe" : "UNSAFE";
        if (summary.isInterrupted()) {
            return "interrupted; " + safety + " so far";
        }
        if (summary.scenario().expectations().isEmpty()) {
            return safety;
        }
        return safety + (summary.unmetExpectations().isEmpty() ? ", as expected" : ", NOT AS EXPECTED");
    }

    private static void tellFigures(Summary run, PrintWriter out) {
        long completed = whole(run, "service.trips_completed");
        long cancelled = whole(run, "service.trips_cancelled");
        long overdue = whole(run, "service.trips_overdue");
        long behindS = whole(run, "service.behind_at_end_s");
        Number gapM = run.number("safety.min_gap_m");
        out.println("  Service    " + Words.count(completed, "trip") + " completed, "
                + run.tally().tripsUnderWay() + " under way"
                + (cancelled > 0 ? ", " + cancelled + " cancelled" : "")
                + (overdue > 0 ? ", " + overdue + " overdue" : "") + "; up to "
                + Words.count(whole(run, "trains.peak"), "train"));
        out.println("  Energy     " + figure(run, "service.energy_kwh", 0) + " kWh, "
                + figure(run, "power.reused_kwh", 0) + " of them from braking trains; peak "
                + figure(run, "power.peak_kw", 0) + " kW in one section");
        out.println("  Delay      mean " + figure(run, "service.delay_s.mean", 1) + " s, 95th percentile "
                + figure(run, "service.delay_s.p95", 1) + " s, worst " + figure(run, "service.delay_s.max", 1) + " s"
                + (behindS > whole(run, "service.delay_s.max")
                        ? "; at the end, one arrival was already " + Words.seconds((double) behindS) + " late"
                        : ""));
        out.println("  Safety     " + Words.count(whole(run, "safety.violations"), "violation") + ", "
                + Words.count(whole(run, "safety.emergency_brakes"), "emergency brake")
                + (gapM == null ? "" : "; closest trains " + Words.length(gapM.doubleValue()) + " apart"));
        out.println("  Telegrams  " + figure(run, "telegrams.sent", 0) + " sent, "
                + figure(run, "telegrams.bad_accepted", 0) + " wrongly accepted; " + rejections(run));
        out.println(
                "  Radio      " + figure(run, "radio.telegrams_lost", 0) + " of " + figure(run, "radio.telegrams", 0)
                        + " telegrams lost; " + Words.count(whole(run, "radio.handovers"), "handover")
                        + "; 99 % within " + figure(run, "radio.latency_ms.p99", 0) + " ms");
        if (!run.scenario().railway().crossings().all().isEmpty()) {
            out.println("  Roads      closed " + Words.count(whole(run, "crossings.closures"), "time") + ", for "
                    + figure(run, "crossings.closed_s", 0) + " s in all and " + figure(run, "crossings.longest_s", 0)
                    + " s at the longest");
        }
    }

    /** Only where these have failed, or could have. */
    private static void tellAvailability(String field, String what, Summary run, PrintWriter out) {
        Number share = run.number("availability." + field + ".share");
        Number low = run.number("availability." + field + ".share_low");
        if (share != null && low != null) {
            out.println("  Up time    " + what + " " + Words.number(100 * share.doubleValue(), 3) + " %, and at least "
                    + Words.number(100 * low.doubleValue(), 3) + " % with 95 % confidence; "
                    + Words.count(whole(run, "availability." + field + ".outages"), "outage"));
        }
    }

    /** Only where there is something to say: several nodes, a recovery, or a clock to keep. */
    private static void tellPlatform(Summary run, PrintWriter out) {
        List<String> parts = new ArrayList<>();
        int recoveries = run.platform().recoveries();
        if (recoveries > 0) {
            parts.add(recoveries + (recoveries == 1 ? " recovery" : " recoveries"));
        }
        if (!run.platform().latenessMs().isEmpty()) {
            parts.add(
                    Words.count(run.platform().lateCycles(), "late cycle") + " of " + figure(run, "platform.cycles", 0)
                            + ", 99 % done within " + figure(run, "platform.lateness_ms.p99", 0) + " ms");
        }
        if (!parts.isEmpty() || whole(run, "platform.nodes") > 1) {
            parts.add(0, Words.count(whole(run, "platform.nodes"), "node"));
            out.println("  Platform   " + String.join("; ", parts) + "; longest stall "
                    + figure(run, "platform.longest_stall_s", 1) + " s");
        }
    }

    private void tellFaults(Summary summary, PrintWriter out) {
        List<Fault> felt = scenario.faults().stream()
                .filter(fault -> summary.totals().felt(fault.index()))
                .toList();
        if (!felt.isEmpty()) {
            out.println();
            out.println("Faults");
            felt.stream().limit(MOST_LISTED).forEach(fault -> out.println("  " + fault.describe()));
            tellRest(felt.size() - MOST_LISTED, out);
        }
    }

    static void tellRest(long count, PrintWriter out) {
        if (count > 0) {
            out.println("  and " + Words.number((double) count, 0) + " more, in " + RunFiles.EVENTS);
        }
    }

    /** Such as "12 stale, 3 corrupt". */
    private static String rejections(Summary run) {
        String prefix = "telegrams.rejected.";
        List<String> parts = Summary.fields().stream()
                .filter(field -> field.startsWith(prefix) && whole(run, field) > 0)
                .map(field -> figure(run, field, 0) + " "
                        + field.substring(prefix.length()).replace('_', ' '))
                .toList();
        return parts.isEmpty() ? "none rejected" : "rejected: " + String.join(", ", parts);
    }

    private static void list(String title, List<Incidents.Incident> incidents, long total, PrintWriter out) {
        if (incidents.isEmpty()) {
            return;
        }
        out.println();
        out.println(title);
        for (Incidents.Incident incident : incidents) {
            Event event = incident.event();
            Object other = event.details().get("other");
            out.println("  " + Words.clock(event.timeUs()) + "  "
                    + (event.entity() + " " + whereAndWhat(event)).replace(" :", ":")
                    + (other == null ? "" : ", with " + other));
            incident.chain().forEach(link -> out.println("           - " + link));
        }
        tellRest(total - incidents.size(), out);
    }

    private static String whereAndWhat(Event event) {
        Map<String, Object> details = event.details();

        String speed = details.get("speed_ms") instanceof Double speedMs
                ? (speedMs == 0 ? ", standing" : ", " + Words.speed(speedMs))
                : "";
        return where(event) + speed + ": " + event.cause().replace('_', ' ');
    }

    static String where(Event event) {
        return event.details().get("position_m") instanceof Double atM
                ? "on " + event.details().get("track") + " at " + Words.length(atM)
                : "";
    }

    private static long whole(Summary summary, String field) {
        return requireNonNull(summary.number(field)).longValue();
    }

    private static String figure(Summary summary, String field, int decimals) {
        return Words.number(requireNonNull(summary.number(field)).doubleValue(), decimals);
    }
}
