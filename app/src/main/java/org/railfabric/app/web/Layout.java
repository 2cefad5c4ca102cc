package org.railfabric.app.web;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railfabric.app.format.Tree;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.atlas.Leg;
import org.railfabric.railway.atlas.Platform;
import org.railfabric.railway.atlas.Profile;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.system.Fixture;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.Scenario;

/** The network as the pages draw it: its stations and lines, and what stands along each route that a trip takes. */
public final class Layout {
    private final Network network;
    private final Map<String, Network.Station> known = new HashMap<>();
    private final Map<String, Integer> stationIndices = new HashMap<>();
    private final BitSet legsInUse = new BitSet();
    private final List<Tree> stations = new ArrayList<>();
    private final Map<Integer, Tree> routes = new TreeMap<>();

    private Layout(Network network) {
        this.network = network;
        network.stations().forEach(station -> known.put(station.name(), station));
        network.railway().timetable().patterns().stream()
                .flatMap(pattern -> pattern.stages().stream())
                .map(StoppingPattern.Stage::route)
                .forEach(route -> IntStream.range(0, route.legCount())
                        .forEach(leg -> legsInUse.set(route.leg(leg).id())));
    }

    public static Tree of(Scenario scenario) {
        Layout layout = new Layout(scenario.network());
        Railway railway = scenario.railway();
        List<Tree> lines = IntStream.range(0, scenario.network().lines().size())
                .mapToObj(layout::line)
                .toList();
        return new Tree()
                .with("lines", lines)
                .with("stations", layout.stations)
                .with("routes", layout.routes)
                .with("train_length_m", railway.train().lengthM())
                .with("service_brake_ms2", railway.train().serviceBrakeMs2())
                .with("radio_timeout_s", Time.seconds(railway.signalling().radioTimeoutUs()));
    }

    private Tree line(int index) {
        Network.Line line = network.lines().get(index);
        boolean hasPositions = line.corridor() != Network.Line.NO_POSITIONS;
        List<Route> taken = network.railway().timetable().tripsOn(index).stream()
                .flatMap(trip -> trip.pattern().stages().stream())
                .map(StoppingPattern.Stage::route)
                .distinct()
                .toList();
        taken.forEach(route -> routes.computeIfAbsent(route.id(), id -> route(route, hasPositions)));
        return new Tree()
                .with("name", line.name())
                .with("title", line.title())
                .with("has_positions", hasPositions)
                .with("routes", taken.stream().map(Route::id).toList());
    }

    private Tree route(Route route, boolean hasPositions) {
        Profile limits = route.speedLimitsMs();
        return new Tree()
                .with("end_m", route.endM())
                .with(
                        "stops",
                        rows(route.stops(), stop -> List.of(stationOf(stop.platform(), hasPositions), stop.atM())))
                .with(
                        "limits",
                        IntStream.range(0, limits.steps())
                                .mapToObj(step -> List.of(Math.max(0, limits.startM(step)), limits.value(step)))
                                .toList())
                .with("two_way", twoWay(route))
                .with("access_points", accessPoints(route))
                .with(
                        "lineside",
                        rows(
                                lineside(route),
                                each -> List.of(
                                        each.name(), each.atM(), each.kind().label())))
                .with("zones", rows(route.spans(), span -> List.of(nameOf(span.zone()), span.fromM(), span.toM())))
                .with(
                        "switches",
                        rows(
                                route.passages(),
                                passage -> List.of(
                                        passage.turnout().name(),
                                        passage.facing() ? passage.fromM() : passage.toM(),
                                        passage.lie().label(),
                                        passage.facing())));
    }

    private List<Fixture> lineside(Route route) {
        Railway railway = network.railway();
        return Stream.concat(
                        railway.system().fixturesAlong(route).stream(),
                        railway.crossings().along(route).stream()
                                .map(road -> new Fixture(
                                        Fixture.Kind.CROSSING, road.crossing().name(), road.atM())))
                .toList();
    }

    private static <T> List<List<Object>> rows(List<T> items, Function<T, List<Object>> row) {
        return items.stream().map(row).toList();
    }

    /** Lines with tracks of their own may use the same names for different stations. */
    private int stationOf(Platform platform, boolean hasPositions) {
        Leg leg = network.railway().atlas().leg(platform.leg());
        String key = (hasPositions ? leg.edge().siting().corridor() : -1) + " " + platform.station();
        return stationIndices.computeIfAbsent(key, unused -> {
            Network.Station station = requireNonNull(known.get(platform.station()));
            Tree tree = new Tree().with("name", station.name()).with("title", station.title());
            if (hasPositions) {
                tree.with("at_m", leg.edge().chainageM(leg.offsetM(platform.stopM())));
            }
            if (!Double.isNaN(station.latitude())) {
                tree.with("lat", BigDecimal.valueOf(station.latitude()))
                        .with("lon", BigDecimal.valueOf(station.longitude()));
            }
            stations.add(tree);
            return stations.size() - 1;
        });
    }

    /** The legs that trains also run over the other way. */
    private List<List<Double>> twoWay(Route route) {
        return IntStream.range(0, route.legCount())
                .filter(leg -> legsInUse.get(
                        network.railway().atlas().opposite(route.leg(leg)).id()))
                .mapToObj(leg -> List.of(
                        route.startM(leg), route.startM(leg) + route.leg(leg).lengthM()))
                .toList();
    }

    private List<List<Object>> accessPoints(Route route) {
        List<List<Object>> found = new ArrayList<>();
        for (int index = 0; index < route.legCount(); index++) {
            Leg leg = route.leg(index);
            Edge.Siting siting = leg.edge().siting();
            Network.Coverage coverage = network.coverageOf(leg.edge());
            for (int point = 0; point < coverage.corridor().accessPoints(); point++) {
                double offsetM =
                        (coverage.corridor().accessPointM(point) - siting.startChainageM()) * siting.direction();
                if (offsetM >= 0 && offsetM < leg.lengthM()) {
                    found.add(List.of(
                            nameOf(coverage.firstAccessPoint() + point),
                            Math.round(route.startM(index) + leg.offsetM(offsetM))));
                }
            }
        }
        return found;
    }

    private String nameOf(int address) {
        return network.roster().get(address).name();
    }
}
