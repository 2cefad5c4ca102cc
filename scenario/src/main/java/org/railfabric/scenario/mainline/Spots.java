package org.railfabric.scenario.mainline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.atlas.Leg;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.atlas.TrackRange;
import org.railfabric.railway.crossing.Crossing;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.file.Dimension;
import org.railfabric.scenario.file.Place;
import org.railfabric.scenario.file.Section;
import org.railfabric.scenario.file.Spelling;
import org.railfabric.scenario.file.Value;

/** Finds the places on the track that a scenario names. */
final class Spots {
    /** A position along one of the routes that pass it. */
    record OnRoute(Route route, double atM) {}

    private final Atlas atlas;
    private final Map<String, List<Edge>> edgesByTrack = new LinkedHashMap<>();

    Spots(Atlas atlas) {
        this.atlas = atlas;
        for (int id = 0; id < atlas.edgeCount(); id++) {
            Edge edge = atlas.leg(Leg.id(id, true)).edge();
            edgesByTrack
                    .computeIfAbsent(edge.siting().track(), name -> new ArrayList<>())
                    .add(edge);
        }
    }

    static double position(Section section, String key) {
        return section.quantity(key, Dimension.LENGTH, null, "-20000km", "20000km");
    }

    /** The tracks that {@code line} or {@code tracks} names. */
    List<String> tracks(Section section, Network network) {
        if (section.has("line") == section.has("tracks")) {
            throw section.place().error("needs exactly one of 'line' and 'tracks'");
        }
        if (section.has("tracks")) {
            List<Value> names = section.values("tracks");
            Spelling.requireAll(names, List.copyOf(edgesByTrack.keySet()), "track");
            if (names.isEmpty()) {
                throw section.placeOf("tracks").error("needs at least one track");
            }
            return names.stream().map(Value::asText).distinct().toList();
        }
        String line = section.name(
                "line", null, network.lines().stream().map(Network.Line::name).toList());
        if (network.lines().get(0).corridor() == Network.Line.NO_POSITIONS) {
            throw section.placeOf("line")
                    .error("the lines of a plan or a feed have no positions; name edges under 'tracks'");
        }
        return List.of(line + ":up", line + ":down");
    }

    Crossing.Place on(String track, double atM, Place place) {
        List<Edge> edges = requireNonNull(edgesByTrack.get(track));
        for (Edge edge : edges) {
            Edge.Siting siting = edge.siting();
            double offsetM = siting.runningLine() ? (atM - siting.startChainageM()) * siting.direction() : atM;
            if (offsetM >= 0 && offsetM <= edge.lengthM()) {
                return new Crossing.Place(edge, offsetM);
            }
        }
        DoubleSummaryStatistics ends = edges.stream()
                .flatMapToDouble(edge -> DoubleStream.of(edge.namedPositionM(0), edge.namedPositionM(edge.lengthM())))
                .summaryStatistics();
        throw place.error("this is off " + track + ", which runs from " + Words.length(ends.getMin()) + " to "
                + Words.length(ends.getMax()));
    }

    /** By {@code track}, {@code at} and {@code direction}. */
    OnRoute facingTrains(Section section) {
        String track = section.name("track", null, edgesByTrack.keySet());
        Crossing.Place place = on(track, position(section, "at"), section.placeOf("at"));
        boolean forward = section.choice("direction", "forward", List.of("forward", "backward"))
                .equals("forward");
        Leg leg = atlas.leg(Leg.id(place.edge().id(), forward));
        for (Route route : atlas.routes()) {
            double atM = route.positionOf(place.edge(), place.offsetM());
            if (!Double.isNaN(atM) && !route.opposes(leg)) {
                return new OnRoute(route, atM);
            }
        }
        throw section.placeOf("direction").error("no route runs that way over " + track);
    }

    TrackRange between(String track, Section section) {
        Crossing.Place from = on(track, position(section, "from"), section.placeOf("from"));
        Crossing.Place to = on(track, position(section, "to"), section.placeOf("to"));
        double oneM = from.edge().chainageM(from.offsetM());
        double otherM = to.edge().chainageM(to.offsetM());
        return new TrackRange(from.edge().siting().corridor(), Math.min(oneM, otherM), Math.max(oneM, otherM));
    }
}
