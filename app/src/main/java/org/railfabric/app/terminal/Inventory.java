package org.railfabric.app.terminal;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Leg;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.timetable.Trip;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Roster.Kind;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.Words;

/** Prints a network's lines, and the names of its entities. */
public final class Inventory {
    private static final int MOST_RUNS_LISTED = 6;

    /** Those that belong to a line wherever it runs. */
    private static final Set<Kind> OF_A_LINE = Set.of(Kind.TRAIN, Kind.ATS_TIMETABLE, Kind.ATS_FORECAST);

    private static final int SHARED = -1;

    private final Scenario scenario;
    private final PrintWriter out;
    private final Map<String, String> titles = new HashMap<>();

    public Inventory(Scenario scenario, PrintWriter out) {
        this.scenario = scenario;
        this.out = out;
        scenario.network().stations().forEach(station -> titles.put(station.name(), station.title()));
    }

    public void print() {
        List<Network.Line> lines = scenario.network().lines();
        boolean ownTrack = lines.get(0).corridor() != Network.Line.NO_POSITIONS;
        Map<Integer, List<Roster.Member>> byLine = scenario.roster().all().stream()
                .collect(Collectors.groupingBy(member ->
                        OF_A_LINE.contains(member.kind()) ? member.unit() : ownTrack ? member.system() : SHARED));
        for (int line = 0; line < lines.size(); line++) {
            printLine(lines.get(line), scenario.railway().timetable().tripsOn(line));
            printNames(byLine.getOrDefault(line, List.of()));
        }
        if (!ownTrack) {
            Atlas atlas = scenario.railway().atlas();
            double trackM = IntStream.range(0, atlas.edgeCount())
                    .mapToDouble(edge -> atlas.leg(Leg.id(edge, true)).lengthM())
                    .sum();
            out.println();
            out.println("Track: " + Words.length(trackM) + " in " + Words.count(atlas.edgeCount(), "edge")
                    + "; switches: " + atlas.switches().size());
            printNames(byLine.getOrDefault(SHARED, List.of()));
        }
    }

    private void printLine(Network.Line line, List<Trip> trips) {
        long stations = trips.stream()
                .flatMap(trip -> trip.pattern().calls().stream())
                .map(this::stationOf)
                .distinct()
                .count();
        Map<String, Long> quickestUs = new LinkedHashMap<>();
        trips.stream()
                .map(Trip::pattern)
                .forEach(pattern -> quickestUs.merge(
                        "from " + titles.get(stationOf(pattern.origin())) + " to "
                                + titles.get(stationOf(pattern.terminus())),
                        pattern.terminus().arrivalUs(),
                        Math::min));
        out.println();
        out.println(line.name() + ": " + (trips.isEmpty() ? "no trips in the run" : Words.count(stations, "station")));
        quickestUs.entrySet().stream()
                .limit(MOST_RUNS_LISTED)
                .forEach(run -> out.println("  " + run.getKey() + " in " + Words.clock(run.getValue())));
        if (quickestUs.size() > MOST_RUNS_LISTED) {
            out.println("  and " + (quickestUs.size() - MOST_RUNS_LISTED) + " more");
        }
    }

    private String stationOf(StoppingPattern.Call call) {
        return call.stop().platform().station();
    }

    private void printNames(List<Roster.Member> members) {
        Map<Kind, List<String>> byKind = members.stream()
                .collect(Collectors.groupingBy(
                        Roster.Member::kind,
                        TreeMap::new,
                        Collectors.mapping(Roster.Member::name, Collectors.toList())));
        byKind.forEach((kind, names) -> out.printf(
                "  %-26s %s%n",
                kind.label().replace('_', ' '),
                names.get(0) + (names.size() > 1 ? " to " + names.get(names.size() - 1) : "")));
    }
}
