package org.railfabric.app;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation;
import org.railfabric.railway.journal.Observation.Event;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.result.NetworkCounts;
import org.railfabric.scenario.result.Summary;

/** Tells a person how a run went. */
final class Narrative {
    private static final int MOST_LISTED = 8;

    private final Scenario scenario;
    private final String name;
    private final List<Event> violations = new ArrayList<>();
    private final List<Event> brakes = new ArrayList<>();

    Narrative(Scenario scenario, String name) {
        this.scenario = scenario;
        this.name = name;
    }

    static String network(Scenario scenario) {
        Map<String, Integer> counts = NetworkCounts.of(scenario);
        return Stream.of("line", "station", "zone", "access_point")
                .map(thing -> Words.count(counts.getOrDefault(thing + "s", 0), thing.replace('_', ' ')))
                .collect(Collectors.joining(", "));
    }

    void observe(Observation observation) {
        if (observation instanceof Event event) {
            if (event.type() == EventType.VIOLATION && violations.size() < MOST_LISTED) {
                violations.add(event);
            } else if (event.type() == EventType.EMERGENCY_BRAKE && brakes.size() < MOST_LISTED) {
                brakes.add(event);
            }
        }
    }

    void tell(Summary summary, Path folder, PrintWriter out) {
        out.println(name + ": " + verdict(summary));
        out.println(Words.clock(summary.simulatedUs()) + " of service on " + network(scenario));
        out.println();
        tellFigures(summary, out);
        list("Violations", violations, whole(summary, "safety.violations"), this::violation, out);
        list("Emergency brakes", brakes, whole(summary, "safety.emergency_brakes"), this::brake, out);
        if (!summary.isInterrupted() && !summary.unmetExpectations().isEmpty()) {
            out.println();
            out.println("Not as expected");
            summary.unmetExpectations().forEach(unmet -> out.println("  " + unmet));
        }
        out.println();
        out.println("Seed " + scenario.seed() + ", digest " + summary.totals().digest() + ", "
                + Words.number(summary.platform().wallS(), 1) + " s of wall time");
        out.println("Results are in " + folder);
        out.flush();
    }

    private static String verdict(Summary summary) {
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
        long overdue = whole(run, "service.trips_overdue");
        long rejected = Summary.fields().stream()
                .filter(field -> field.startsWith("telegrams.rejected."))
                .mapToLong(field -> whole(run, field))
                .sum();
        Number gapM = run.number("safety.min_gap_m");
        out.println("  Service    " + Words.count(completed, "trip") + " completed, "
                + (whole(run, "service.trips_started") - completed) + " under way"
                + (overdue > 0 ? ", " + overdue + " overdue" : "") + "; up to "
                + Words.count(whole(run, "trains.peak"), "train") + "; " + figure(run, "service.energy_kwh", 0)
                + " kWh");
        out.println("  Delay      mean " + figure(run, "service.delay_s.mean", 1) + " s, 95th percentile "
                + figure(run, "service.delay_s.p95", 1) + " s, worst " + figure(run, "service.delay_s.max", 1) + " s");
        out.println("  Safety     " + Words.count(whole(run, "safety.violations"), "violation") + ", "
                + Words.count(whole(run, "safety.emergency_brakes"), "emergency brake")
                + (gapM == null ? "" : "; closest trains " + Words.length(gapM.doubleValue()) + " apart"));
        out.println("  Telegrams  " + figure(run, "telegrams.sent", 0) + " sent, " + Words.number((double) rejected, 0)
                + " rejected, " + figure(run, "telegrams.bad_accepted", 0) + " wrongly accepted");
        out.println(
                "  Radio      " + figure(run, "radio.telegrams_lost", 0) + " of " + figure(run, "radio.telegrams", 0)
                        + " telegrams lost; " + Words.count(whole(run, "radio.handovers"), "handover")
                        + "; 99 % within " + figure(run, "radio.latency_ms.p99", 0) + " ms");
    }

    private static void list(
            String title, List<Event> events, long total, Function<Event, String> words, PrintWriter out) {
        if (events.isEmpty()) {
            return;
        }
        out.println();
        out.println(title);
        events.forEach(event ->
                out.println("  " + Words.clock(event.timeUs()) + "  " + event.entity() + " " + words.apply(event)));
        if (total > events.size()) {
            out.println("  and " + Words.number((double) (total - events.size()), 0) + " more, in " + RunFiles.EVENTS);
        }
    }

    private String violation(Event event) {
        Object other = event.details().get("other");
        return whereAndWhat(event) + (other == null ? "" : ", with " + other);
    }

    private String brake(Event event) {
        Map<String, Object> details = event.details();
        if (!(details.get("lost_to") instanceof String reason)
                || !(details.get("telegrams_lost") instanceof Integer lost)) {
            return whereAndWhat(event);
        }
        String culprit = details.get("fault") instanceof Integer fault
                ? scenario.faults().get(fault).describe()
                : reason.replace('_', ' ') + " at " + details.get("access_point");
        return whereAndWhat(event) + System.lineSeparator() + "           " + Words.count(lost, "telegram")
                + " lost to " + culprit;
    }

    private static String whereAndWhat(Event event) {
        Map<String, Object> details = event.details();
        String where = details.get("position_m") instanceof Double atM
                ? "on " + details.get("track") + " at " + Words.length(atM)
                : "";
        String speed = details.get("speed_ms") instanceof Double speedMs
                ? (speedMs == 0 ? ", standing" : ", " + Words.speed(speedMs))
                : "";
        return where + speed + ": " + event.cause().replace('_', ' ');
    }

    private static long whole(Summary summary, String field) {
        return requireNonNull(summary.number(field)).longValue();
    }

    private static String figure(Summary summary, String field, int decimals) {
        return Words.number(requireNonNull(summary.number(field)).doubleValue(), decimals);
    }
}
