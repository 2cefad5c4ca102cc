package org.railfabric.scenario.plan;

import static java.util.Objects.requireNonNull;
import static org.railfabric.scenario.file.Dimension.LENGTH;
import static org.railfabric.scenario.file.Dimension.NUMBER;
import static org.railfabric.scenario.file.Dimension.SLOPE;
import static org.railfabric.scenario.file.Dimension.SPEED;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.file.Section;
import org.railfabric.scenario.layout.Service;
import org.railfabric.scenario.plan.TrackPlan.Interval;
import org.railfabric.scenario.plan.TrackPlan.Journey;
import org.railfabric.scenario.plan.TrackPlan.Mention;
import org.railfabric.scenario.plan.TrackPlan.Node;
import org.railfabric.scenario.plan.TrackPlan.Piece;
import org.railfabric.scenario.plan.TrackPlan.Quay;
import org.railfabric.scenario.plan.TrackPlan.Turnout;
import org.railfabric.scenario.plan.TrackPlan.Way;

/** The keys under {@code network.plan}. */
public final class PlanReader {
    private static final int MOST_CALLS = 10_000;

    private final TrackPlan plan;
    private final Service service;
    private final boolean listsStations;
    private final boolean listsLines;
    private final boolean listsTrips;
    private final Set<String> stations = new LinkedHashSet<>();
    private final Map<String, Integer> lines = new LinkedHashMap<>();

    private PlanReader(Section section, Service service) {
        this.plan = new TrackPlan(section.place());
        this.service = service;
        this.listsStations = !section.sections("stations", this::station).isEmpty();
        this.listsLines = !section.sections("lines", this::line).isEmpty();
        this.listsTrips = section.hasItems("trips");
    }

    public static TrackPlan read(Section section, Service service) {
        section.allowOnly(List.of(
                "stations", "lines", "nodes", "buffer_stops", "edges", "switches", "platforms", "routes", "trips"));
        PlanReader reader = new PlanReader(section, service);
        TrackPlan plan = reader.plan;
        section.values("nodes")
                .forEach(node -> plan.nodes.add(new Node(plan.nodes.all().size(), node.asText(), node.place())));
        if (section.has("buffer_stops")) {
            plan.nodes
                    .getEach(section, "buffer_stops")
                    .forEach(node -> plan.bufferStops.put(node.thing(), node.place()));
        }
        section.sections("edges", reader::edge);
        section.sections("switches", reader::turnout);
        section.sections("platforms", reader::platform);
        if (section.sections("routes", reader::route).isEmpty()) {
            throw section.placeOf("routes").error("a plan needs at least one route");
        }
        section.sections("trips", reader::trip);
        return plan;
    }

    private boolean station(Section station) {
        String name = station.text("name", null);
        boolean placed = station.has("lat") || station.has("lon");
        if (!stations.add(name)) {
            throw station.placeOf("name").error("there is already a station called '" + name + "'");
        }
        return plan.stations.add(new Network.Station(
                name,
                station.text("title", name),
                placed ? station.quantity("lat", NUMBER, null, "-90", "90") : Double.NaN,
                placed ? station.quantity("lon", NUMBER, null, "-180", "180") : Double.NaN));
    }

    private boolean line(Section line) {
        String name = line.text("name", null);
        String colour = line.has("colour") ? line.text("colour", null) : "";
        if (!colour.matches("(#\\p{XDigit}{6})?")) {
            throw line.placeOf("colour")
                    .error("'" + colour + "' is not a colour; write one such as \"#0055A4\", with the quotes");
        }
        if (lines.put(name, lines.size()) != null) {
            throw line.placeOf("name").error("there is already a line called '" + name + "'");
        }
        return plan.lines.add(new Network.Line(name, line.text("title", name), colour, Network.Line.NO_POSITIONS));
    }

    private Piece edge(Section edge) {
        return plan.edges.add(new Piece(
                plan.edges.all().size(),
                edge.text("name", null),
                plan.nodes.get(edge, "from"),
                plan.nodes.get(edge, "to"),
                edge.quantity("length", LENGTH, null, "5m", "2000km"),
                edge.quantity("speed", SPEED, "80km/h", "5km/h", "400km/h"),
                edge.quantity("slope", SLOPE, "0permil", "-150permil", "150permil"),
                edge.has("zone") ? edge.text("zone", null) : "",
                edge.place()));
    }

    private Turnout turnout(Section turnout) {
        return plan.switches.add(new Turnout(
                turnout.text("name", null),
                plan.nodes.get(turnout, "node"),
                plan.edges.get(turnout, "toe"),
                plan.edges.get(turnout, "left"),
                plan.edges.get(turnout, "right"),
                turnout.quantity("fouling", LENGTH, "20m", "5m", "200m"),
                turnout.place()));
    }

    private Quay platform(Section platform) {
        String name = platform.text("name", null);
        String station = listsStations ? platform.name("station", name, stations) : platform.text("station", name);
        if (stations.add(station)) {
            plan.stations.add(new Network.Station(station, station, Double.NaN, Double.NaN));
        }
        return plan.platforms.add(new Quay(
                name,
                station,
                plan.edges.get(platform, "edge"),
                platform.quantity("from", LENGTH, null, "0m", "2000km"),
                platform.quantity("to", LENGTH, null, "0m", "2000km"),
                platform.place()));
    }

    private Way route(Section route) {
        route.allowOnly(List.of("name", "line", "edges", "calls", "dwell", "headway", "first", "trips", "then"));
        String name = route.text("name", null);
        String line =
                listsLines ? route.name("line", plan.lines.get(0).name(), lines.keySet()) : route.text("line", "L1");
        if (lines.putIfAbsent(line, lines.size()) == null) {
            plan.lines.add(new Network.Line(line, line, "", Network.Line.NO_POSITIONS));
        }
        List<Mention<Piece>> edges = plan.edges.getEach(route, "edges");
        List<Mention<Quay>> calls = plan.platforms.getEach(route, "calls");
        if (edges.isEmpty() || calls.size() < 2 || calls.size() > MOST_CALLS) {
            throw route.placeOf(edges.isEmpty() ? "edges" : "calls")
                    .error("a route needs at least one edge, and from 2 to " + Words.count(MOST_CALLS, "call"));
        }
        List<Long> dwellsUs = route.has("dwell") ? route.timesUs("dwell", "1h") : List.of(service.dwellUs());
        if (dwellsUs.size() != 1 && dwellsUs.size() != calls.size()) {
            throw route.placeOf("dwell").error("needs one time, or one for each of the " + calls.size() + " calls");
        }
        return plan.routes.add(new Way(
                name,
                requireNonNull(lines.get(line)),
                edges,
                calls,
                dwellsUs.size() == 1 ? Collections.nCopies(calls.size(), dwellsUs.get(0)) : dwellsUs,
                interval(route),
                route.place()));
    }

    /** Where the plan lists its trips, a route has further ones only if it asks for them. */
    private @Nullable Interval interval(Section route) {
        if (listsTrips && Stream.of("headway", "first", "trips", "then").noneMatch(route::has)) {
            return null;
        }
        boolean ownHeadway = route.has("headway");
        return new Interval(
                route.timeUs("first", "0s", "0s", "366d"),
                ownHeadway ? route.timeUs("headway", null, "1s", "366d") : service.headwayUs(),
                route.has("trips") ? Service.trips(route) : service.trips(),
                ownHeadway ? route.placeOf("headway") : service.headwayPlace(),
                route.has("then") ? route.text("then", null) : "",
                route.placeOf("then"));
    }

    private Journey trip(Section trip) {
        trip.allowOnly(List.of("name", "route", "depart", "arrive", "then"));
        String name = trip.text("name", null);
        Way route = plan.routes.get(trip, "route");
        List<Long> departuresUs = trip.timesUs("depart", "366d");
        List<Long> arrivalsUs = trip.has("arrive") ? trip.timesUs("arrive", "366d") : List.of();
        int sections = route.calls().size() - 1;
        if (arrivalsUs.isEmpty()
                ? departuresUs.size() != 1
                : departuresUs.size() != sections || arrivalsUs.size() != sections) {
            throw trip.placeOf("depart")
                    .error("give one time; or " + sections + " each for 'depart' and 'arrive', as " + route.name()
                            + " has " + (sections + 1) + " calls");
        }
        for (int section = 0; section < arrivalsUs.size(); section++) {
            boolean leavesFirst = section > 0 && departuresUs.get(section) < arrivalsUs.get(section - 1);
            if (leavesFirst || arrivalsUs.get(section) < departuresUs.get(section)) {
                String platform = route.calls()
                        .get(leavesFirst ? section : section + 1)
                        .thing()
                        .name();
                throw trip.placeOf(leavesFirst ? "depart" : "arrive").error("the times run backwards at " + platform);
            }
        }
        String then = trip.has("then") ? trip.text("then", null) : "";
        return plan.trips.add(
                new Journey(name, route, departuresUs, arrivalsUs, then, trip.placeOf("then"), trip.place()));
    }
}
