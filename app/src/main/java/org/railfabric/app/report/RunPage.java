package org.railfabric.app.report;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.railfabric.app.format.Tree;
import org.railfabric.app.web.Layout;
import org.railfabric.app.web.Marks;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.fault.Fault;
import org.railfabric.scenario.result.Summary;

/** Gathers the data of a run's report. */
public final class RunPage {
    private static final int MOST_OF_A_TYPE = 400;
    private static final int MOST_CLOSURES = 5000;
    private static final int MOST_FAULTS = 400;

    /** Routes that a fault covers are many in a city, so only the first faults are drawn in their place. */
    private static final int MOST_MARKED = 100;

    private static final List<EventType> SHOWN = List.of(
            EventType.VIOLATION,
            EventType.EMERGENCY_BRAKE,
            EventType.DELAY_CAUSED,
            EventType.INPUT_REFUSED,
            EventType.ROAD_OPENED);

    /** How the run is put in words, as the command has printed it. */
    public record Wording(String name, String verdict, String network, List<String> standing) {}

    private RunPage() {}

    public static byte[] of(Summary summary, Wording words, Path events, Path notebook, Chronicle chronicle)
            throws IOException {
        Scenario scenario = summary.scenario();
        Tree trains = new Tree();
        scenario.roster().all(Roster.Kind.TRAIN).stream()
                .filter(train -> train.startUs() < summary.simulatedUs())
                .forEach(train -> trains.with(String.valueOf(train.address()), List.of(train.name(), train.unit())));
        Tree data = Excerpt.of(notebook, scenario, summary.simulatedUs())
                .with("name", words.name())
                .with("verdict", words.verdict())
                .with("good", summary.isSafeAndAsExpected())
                .with("network", words.network())
                .with("standing", words.standing())
                .with("unmet", summary.isInterrupted() ? List.of() : summary.unmetExpectations())
                .with("seed", String.valueOf(scenario.seed()))
                .with("summary", summary.asTree())
                .with(
                        "faults",
                        scenario.faults().stream()
                                .limit(MOST_FAULTS)
                                .map(fault -> fault(fault, summary))
                                .toList())
                .with("fault_count", scenario.faults().size())
                .with("events", eventsIn(events))
                .with("trains", trains)
                .with("layout", Layout.of(scenario))
                .with("cluster", chronicle.end(summary.simulatedUs()));
        return Page.of(
                words.name() + ": " + words.verdict(),
                data,
                "network.js",
                "readings.js",
                "verdict.js",
                "lineside.js",
                "scheme.js",
                "graph.js",
                "traces.js",
                "run.js");
    }

    private static Tree fault(Fault fault, Summary summary) {
        return new Tree()
                .with("type", fault.type())
                .with("words", fault.describe())
                .with("start_s", Time.seconds(fault.startUs()))
                .with("end_s", Time.seconds(Math.min(fault.endUs(), summary.simulatedUs())))
                .with("felt", summary.totals().felt(fault.index()))
                .with("marks", fault.index() < MOST_MARKED ? Marks.of(fault, summary.scenario()) : null);
    }

    /** The lines as they stand, for the page to parse. A quote within a name is escaped, so the search cannot be misled. */
    private static List<String> eventsIn(Path events) throws IOException {
        List<String> keys =
                SHOWN.stream().map(type -> "\"type\":\"" + type.label() + "\"").toList();
        int[] counts = new int[keys.size()];
        List<String> kept = new ArrayList<>();
        try (BufferedReader lines = Files.newBufferedReader(events)) {
            for (String line; (line = lines.readLine()) != null; ) {
                int at = line.indexOf("\"type\":\"");
                for (int type = 0; type < counts.length; type++) {
                    if (line.startsWith(keys.get(type), at)
                            && ++counts[type]
                                    <= (SHOWN.get(type) == EventType.ROAD_OPENED ? MOST_CLOSURES : MOST_OF_A_TYPE)) {
                        kept.add(line);
                    }
                }
            }
        }
        return kept;
    }
}
