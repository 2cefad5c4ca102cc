package org.railfabric.app;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.railfabric.railway.Railway;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Roster.Kind;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.line.Balises;
import org.railfabric.scenario.result.NetworkCounts;
import org.railfabric.scenario.result.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code railfabric check}. */
@Command(name = "check", description = "Validates a scenario without running it, and describes its network.")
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
        json.put("entities", entities);
        json.put("assumptions", assumptions(scenario));
        json.put("warnings", scenario.warnings());
        return json;
    }

    private void print(Scenario scenario, PrintWriter out) {
        out.println(options.name() + " is valid: " + Narrative.network(scenario) + ", "
                + Words.count(scenario.trips().size(), "trip") + ".");
        Map<Integer, List<Roster.Member>> byLine =
                scenario.roster().all().stream().collect(Collectors.groupingBy(Roster.Member::line));
        for (int index = 0; index < scenario.network().lines().size(); index++) {
            Network.Line line = scenario.network().lines().get(index);
            Network.Station first = line.stations().get(0);
            Network.Station last = line.stations().get(line.stations().size() - 1);
            out.println();
            out.println(line.name() + ": " + Words.count(line.stations().size(), "station") + " over "
                    + Words.length(last.chainageM() - first.chainageM()) + ", from " + first.name() + " to "
                    + last.name());
            for (StoppingPattern pattern : scenario.railway().timetable().patterns()) {
                if (line.routes().contains(pattern.route().id())) {
                    out.println("  to " + pattern.terminus().stop().platform().station() + " in "
                            + Words.clock(pattern.terminus().arrivalUs()));
                }
            }
            printNames(byLine.getOrDefault(index, List.of()), out);
        }
        out.println();
        out.println("Assumptions");
        assumptions(scenario).forEach(assumption -> out.println("  " + assumption));
    }

    private static void printNames(List<Roster.Member> members, PrintWriter out) {
        for (Kind kind : Kind.values()) {
            List<String> names = members.stream()
                    .filter(member -> member.kind() == kind)
                    .map(Roster.Member::name)
                    .toList();
            String range = names.get(0) + (names.size() > 1 ? " to " + names.get(names.size() - 1) : "");
            out.printf("  %-18s %s%n", kind.label().replace('_', ' '), range);
        }
    }

    private static List<String> assumptions(Scenario scenario) {
        Railway railway = scenario.railway();
        return List.of(
                "Each line is double track, with a siding and a crossover beyond each terminus.",
                "Platforms are " + Words.length(railway.train().lengthM()) + " long, as the train is, and have doors.",
                "Balises lie at most " + Words.length(Balises.MAX_SPACING_M)
                        + " apart, and closer before each platform.",
                "Access points stand " + Words.length(scenario.network().radio().spacingM()) + " apart.",
                "Planned running times are ATO's fastest with the most worn wheels, plus the slack.");
    }
}
