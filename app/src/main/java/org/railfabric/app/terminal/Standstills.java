package org.railfabric.app.terminal;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.Observation.Event;
import org.railfabric.railway.timetable.Trip;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.result.Summary;

/** Tells who waits for whom, where trains have stood for long at the end of a run. */
public final class Standstills {
    private static final int MOST_LISTED = 12;

    private final Map<String, Event> byTrain = new LinkedHashMap<>();

    private Standstills(List<Event> waiting) {
        waiting.forEach(event -> byTrain.put(event.entity(), event));
    }

    static void tell(List<Event> waiting, PrintWriter out) {
        if (waiting.isEmpty()) {
            return;
        }
        out.println();
        out.println("Standing at the end");
        describe(waiting).forEach(words -> out.println("  " + words));
        Narrative.tellRest(waiting.size() - MOST_LISTED, out);
    }

    /** The first few. Those that hold up the others come first. */
    public static List<String> describe(List<Event> waiting) {
        Standstills trains = new Standstills(waiting);
        return waiting.stream()
                .sorted(Comparator.comparingInt(event ->
                        trains.isInCircle(event) ? 0 : trains.chainFrom(event).size()))
                .limit(MOST_LISTED)
                .map(event -> trains.describe(event))
                .toList();
    }

    static void tellKeptOut(Summary summary, PrintWriter out) {
        List<Trip> trips = summary.tally().keptOut(summary.simulatedUs());
        if (!trips.isEmpty()) {
            Trip first = trips.get(0);
            out.println();
            out.println(Words.count(trips.size(), "train") + " found no room to enter the line. The first, "
                    + summary.scenario().roster().get(first.train()).name() + ", was due to leave "
                    + first.pattern().origin().stop().platform().name() + " at " + Words.clock(first.departureUs())
                    + ".");
        }
    }

    /** The train, the one that it waits for, and so on, each once. */
    private List<Event> chainFrom(Event first) {
        Set<Event> chain = new LinkedHashSet<>();
        Event next = first;
        while (next != null && chain.add(next)) {
            next = awaitedBy(next);
        }
        return List.copyOf(chain);
    }

    private boolean isInCircle(Event event) {
        List<Event> chain = chainFrom(event);
        return event.equals(awaitedBy(chain.get(chain.size() - 1)));
    }

    private @Nullable Event awaitedBy(Event event) {
        return event.details().get("waits_for") instanceof String other ? byTrain.get(other) : null;
    }

    private String describe(Event event) {
        Map<String, Object> details = event.details();
        String since =
                details.get("since_s") instanceof Double sinceS ? " since " + Words.clock(Time.micros(sinceS)) : "";
        Object other = details.get("waits_for");
        String why =
                switch (event.cause()) {
                    case "vehicle" -> "has authority, but does not move";
                    case "radio" -> "is out of radio contact";
                    case "train", "waiting_unit" -> "waits for " + other;
                    case "route", "switch" ->
                        other == null ? "waits for its route" : "waits for " + other + " to clear its route";
                    default -> "is held by: " + event.cause().replace('_', ' ');
                };
        return event.entity() + " " + Narrative.where(event) + since + " " + why
                + (isInCircle(event) ? " (deadlock)" : "");
    }
}
