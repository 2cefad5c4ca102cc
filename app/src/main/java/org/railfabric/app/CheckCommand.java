package org.railfabric.app;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.railfabric.app.format.Json;
import org.railfabric.app.terminal.Inventory;
import org.railfabric.app.terminal.Narrative;
import org.railfabric.railway.atlas.Switch;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Roster.Kind;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.fault.Fault;
import org.railfabric.scenario.result.NetworkCounts;
import org.railfabric.scenario.result.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code railfabric check}. */
@Command(
        name = "check",
        description = "Validates a scenario without running it, and describes its network.",
        exitCodeList = {"0:it is valid", ExitStatus.BAD_INPUT_HELP, ExitStatus.PLATFORM_FAILED_HELP},
        footer = {
            "  # Find mistakes, and learn the names of trains and zones",
            "  railfabric check examples/metro-line.yaml",
            "  # Describe a GTFS feed, for a script",
            "  railfabric check examples/river-feed --json"
        })
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Override
    public Integer call() {
        Scenario scenario = options.read();
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(Json.pretty(asJson(scenario)));
        } else {
            print(scenario, out);
        }
        scenario.warnings().forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
        return ExitStatus.OK;
    }

    private static Map<String, Object> asJson(Scenario scenario) {
        Map<String, Object> entities = new LinkedHashMap<>();
        for (Kind kind : Kind.values()) {
            entities.put(
                    kind.label(),
                    scenario.roster().all(kind).stream()
                            .map(Roster.Member::name)
                            .toList());
        }
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("version", Summary.VERSION);
        json.put("network", NetworkCounts.of(scenario));
        json.put(
                "lines",
                scenario.network().lines().stream().map(CheckCommand::asJson).toList());
        json.put(
                "stations",
                scenario.network().stations().stream().map(CheckCommand::asJson).toList());
        json.put("entities", entities);
        json.put(
                "switches",
                scenario.railway().atlas().switches().stream().map(Switch::name).toList());
        json.put("disabled", scenario.disabled());
        json.put("assumptions", scenario.remarks().assumptions());
        json.put("warnings", scenario.warnings());
        json.put("clashes", scenario.remarks().clashes());
        return json;
    }

    private static Map<String, Object> asJson(Network.Line line) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", line.name());
        json.put("title", line.title());
        if (!line.colour().isEmpty()) {
            json.put("colour", line.colour());
        }
        return json;
    }

    private static Map<String, Object> asJson(Network.Station station) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", station.name());
        json.put("title", station.title());
        if (!Double.isNaN(station.latitude())) {
            json.put("lat", BigDecimal.valueOf(station.latitude()));
            json.put("lon", BigDecimal.valueOf(station.longitude()));
        }
        return json;
    }

    private void print(Scenario scenario, PrintWriter out) {
        int inRun = scenario.trips().size();
        out.println(options.name() + " is valid: " + Narrative.network(scenario) + ", "
                + Words.count(scenario.tripCount(), "trip")
                + (inRun == scenario.tripCount()
                        ? "."
                        : " on the date, " + Words.number(inRun, 0) + " of them in the run."));
        new Inventory(scenario, out).print();
        printList("Faults", scenario.faults().stream().map(Fault::describe).toList(), out);
        printList(
                "External",
                scenario.devices().stream()
                        .map(device -> device.member().name() + (device.isLive() ? "" : ", from its recording"))
                        .toList(),
                out);
        printList("Defences switched off", scenario.disabled(), out);
        printList("Assumptions", scenario.remarks().assumptions(), out);
        printList("Where the timetable cannot be kept", scenario.remarks().clashes(), out);
    }

    private static void printList(String title, List<String> sentences, PrintWriter out) {
        if (!sentences.isEmpty()) {
            out.println();
            out.println(title);
            sentences.forEach(sentence -> out.println("  " + sentence));
        }
    }
}
