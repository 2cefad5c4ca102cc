package org.railfabric.app.study;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.railfabric.app.format.Tree;
import org.railfabric.chaos.Variant;
import org.railfabric.railway.Railway;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.operation.Fleet;
import org.railfabric.railway.operation.Operation;
import org.railfabric.railway.planning.BlockingTimes;
import org.railfabric.railway.planning.BlockingTimes.Block;
import org.railfabric.railway.planning.TrialRun;
import org.railfabric.railway.system.SignallingSystem;
import org.railfabric.railway.timetable.Trip;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.file.Spelling;
import org.railfabric.scenario.result.Summary;

/** The least headways of a scenario's lines: for each, of the two ways that most of its trips take. */
public final class HeadwayStudy {
    public static final int MOST_LINES = 40;

    private static final int WAYS_PER_LINE = 2;
    private static final double ROUNDING_S = 1e-6;

    /** One signalling system on one way. */
    private record Finding(List<Block> blocks) {
        Block deciding() {
            return Collections.max(blocks, Comparator.comparingDouble(Block::durationS));
        }

        long headwayS() {
            return (long) Math.ceil(deciding().durationS() - ROUNDING_S);
        }
    }

    private record Way(String line, String title, BlockingTimes times, Finding moving, Finding fixed) {}

    private final Scenario scenario;
    private final List<Way> ways = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, String> titles = new HashMap<>();

    public HeadwayStudy(Scenario scenario, @Nullable String only) {
        this.scenario = scenario;
        scenario.network().stations().forEach(station -> titles.put(station.name(), station.title()));
        List<String> lines =
                scenario.network().lines().stream().map(Network.Line::name).toList();
        if (only != null && !lines.contains(only)) {
            throw new BadInput("--line: there is no line called '" + only + "'; " + Spelling.hint(only, lines));
        }
        if (only == null && lines.size() > MOST_LINES) {
            warnings.add("only the first " + MOST_LINES + " lines are shown; name another with --line");
        }
        for (String line : only == null ? lines.subList(0, Math.min(MOST_LINES, lines.size())) : List.of(only)) {
            List<TrainType> types = scenario.railway().timetable().tripsOn(lines.indexOf(line)).stream()
                    .map(trip -> scenario.railway().operation().fleet().typeOf(trip.train()))
                    .distinct()
                    .toList();
            busiestOf(lines.indexOf(line)).forEach(trip -> ways.add(worstOf(types, line, trip)));
        }
        warnOfWhatIsLeftOut(scenario.railway());
        if (ways.isEmpty()) {
            throw new BadInput("no trip runs " + (only == null ? "" : "on " + only + " ") + "within the duration");
        }
    }

    /** Of each way, a trip after which the train turns back, if there is one. */
    private List<Trip> busiestOf(int line) {
        return scenario.railway().timetable().tripsOn(line).stream()
                .collect(Collectors.groupingBy(
                        trip -> List.of(
                                trip.pattern().origin().stop().platform().station(),
                                trip.pattern().terminus().stop().platform().station()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(trips -> -trips.size()))
                .limit(WAYS_PER_LINE)
                .map(trips -> trips.stream()
                        .filter(trip -> trip.next() != Trip.NONE)
                        .findFirst()
                        .orElse(trips.get(0)))
                .sorted(Comparator.comparingInt(trip -> trip.pattern().id()))
                .toList();
    }

    private void warnOfWhatIsLeftOut(Railway railway) {
        Operation operation = railway.operation();
        if (operation.stations().dwellSpreadUs() > 0
                || operation.stations().passengersPerS() > 0
                || operation.staffing().grade() <= 2) {
            warnings.add("these figures are for ATO and the least dwell; drivers and passengers need a margin on top");
        }
        if (railway.system().movingBlock() == SignallingSystem.Extent.IN_PLACES
                || !operation.fleet().stock().stream().allMatch(Fleet.Stock::equipped)) {
            warnings.add("where a train or a zone has no CBTC, it is the figure for fixed block that holds");
        }
        if (railway.atlas().routes().stream()
                .anyMatch(route -> !railway.system().fixturesAlong(route).isEmpty()
                        || !railway.crossings().along(route).isEmpty())) {
            warnings.add(
                    "signals, balises and level crossings are left out; find their headway with a sweep over service.headway");
        }
    }

    private Way worstOf(List<TrainType> types, String line, Trip trip) {
        return types.stream()
                .map(type -> study(line, trip, type))
                .max(Comparator.comparingDouble(way -> way.moving().deciding().durationS()))
                .orElseThrow();
    }

    private Way study(String line, Trip trip, TrainType type) {
        String title = titleOf(trip.pattern().origin().stop().platform().station()) + " to "
                + titleOf(trip.pattern().terminus().stop().platform().station());
        if (trip.next() == Trip.NONE && Boolean.TRUE.equals(Variant.of(scenario).get("service.turnback"))) {
            warnings.add(line + ", " + title + ": no train turns back within the duration, so no turnback is counted");
        }
        try {
            BlockingTimes times = new BlockingTimes(scenario.railway(), trip, type);
            return new Way(
                    line, title, times, new Finding(times.underMovingBlock()), new Finding(times.underFixedBlock()));
        } catch (TrialRun.Stuck stuck) {
            throw new BadInput(
                    "a train on " + stuck.track() + " comes to a stand at " + Words.length(stuck.positionM()));
        }
    }

    private String titleOf(String station) {
        return titles.getOrDefault(station, station);
    }

    private String placeOf(Block block) {
        return (block.junction() ? "the switches and berths at " : "the stop at ") + titleOf(block.station());
    }

    public Set<String> warnings() {
        return warnings;
    }

    private Map<String, List<Way>> byLine() {
        return ways.stream().collect(Collectors.groupingBy(Way::line, LinkedHashMap::new, Collectors.toList()));
    }

    private static Finding worst(List<Way> some, Function<Way, Finding> system) {
        return some.stream()
                .map(system)
                .max(Comparator.comparingDouble(finding -> finding.deciding().durationS()))
                .orElseThrow();
    }

    public void tell(PrintWriter out) {
        byLine().forEach((line, its) -> {
            out.println(line + ": least headway");
            tell("Moving block", worst(its, Way::moving), out);
            tell("Fixed block ", worst(its, Way::fixed), out);
            its.forEach(way -> out.println("    " + way.title() + ": "
                    + way.moving().headwayS() + " s and " + way.fixed().headwayS() + " s"));
            out.println();
        });
    }

    private void tell(String system, Finding finding, PrintWriter out) {
        out.println("  " + system + "  " + finding.headwayS() + " s, " + 3600 / finding.headwayS()
                + " trains an hour; decided by " + placeOf(finding.deciding()));
    }

    /** The report also gets what it needs to draw. */
    public Tree asTree(boolean drawn) {
        List<Tree> lines = new ArrayList<>();
        byLine().forEach((line, its) -> lines.add(new Tree()
                .with("name", line)
                .with("moving_block", verdictOf(worst(its, Way::moving)))
                .with("fixed_block", verdictOf(worst(its, Way::fixed)))
                .with("ways", its.stream().map(way -> treeOf(way, drawn)).toList())));
        return new Tree().with("version", Summary.VERSION).with("lines", lines);
    }

    private Tree verdictOf(Finding finding) {
        Block block = finding.deciding();
        return new Tree()
                .with("headway_s", finding.headwayS())
                .with("blocking_time_s", block.durationS())
                .with("station", block.station())
                .with("place", placeOf(block))
                .with("distance_m", block.fromM());
    }

    private Tree treeOf(Way way, boolean drawn) {
        Tree tree = new Tree()
                .with("title", way.title())
                .with("moving_block", treeOf(way.moving(), drawn))
                .with("fixed_block", treeOf(way.fixed(), drawn));
        if (drawn) {
            tree.with(
                    "path",
                    way.times().path().stream()
                            .map(point -> List.of(point[0], point[1]))
                            .toList());
            tree.with(
                    "marks",
                    way.times().stations().stream()
                            .map(mark -> new Tree()
                                    .with("title", titleOf(mark.station()))
                                    .with("at_m", mark.atM()))
                            .toList());
        }
        return tree;
    }

    private Tree treeOf(Finding finding, boolean drawn) {
        Map<String, Double> byStation = new LinkedHashMap<>();
        finding.blocks().forEach(block -> byStation.merge(block.station(), block.durationS(), Math::max));
        List<Tree> stations = new ArrayList<>();
        byStation.forEach((station, timeS) -> stations.add(new Tree()
                .with("station", station)
                .with("title", titleOf(station))
                .with("blocking_time_s", timeS)));
        Tree tree = verdictOf(finding).with("stations", stations);
        return drawn
                ? tree.with(
                        "blocks",
                        finding.blocks().stream()
                                .map(block -> List.of(block.fromM(), block.toM(), block.fromS(), block.toS()))
                                .toList())
                : tree;
    }
}
