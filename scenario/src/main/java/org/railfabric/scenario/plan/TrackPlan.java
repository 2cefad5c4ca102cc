package org.railfabric.scenario.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.file.Place;

/** A track plan as it was written. Its names are unique, and each that it refers to exists. */
public final class TrackPlan {
    /** Something with a name, and where it was written. */
    interface Named {
        String name();

        Place place();
    }

    record Node(int id, String name, Place place) implements Named {}

    /** {@code zone} is empty if none was given. */
    record Piece(
            int id,
            String name,
            Node from,
            Node to,
            double lengthM,
            double speedMs,
            double slope,
            String zone,
            Place place)
            implements Named {}

    record Turnout(String name, Node node, Piece toe, Piece left, Piece right, double foulingM, Place place)
            implements Named {}

    record Quay(String name, String station, Piece edge, double fromM, double toM, Place place) implements Named {
        /** Where a train's front stops, along its way over the edge: it stands in the middle of the platform. */
        double stopM(boolean forward, double trainM) {
            double middleM = (fromM + toM) / 2;
            return (forward ? middleM : edge.lengthM() - middleM) + trainM / 2;
        }
    }

    /** A mention of something, and where that was. */
    record Mention<T>(T thing, Place place) {}

    /** Departures at an even headway. {@code then} is the name of the route that the trains go on to, or empty. */
    record Interval(long firstUs, long headwayUs, int trips, Place place, String then, Place thenPlace) {}

    /** {@code dwellsUs} has one for each call. */
    record Way(
            String name,
            int line,
            List<Mention<Piece>> edges,
            List<Mention<Quay>> calls,
            List<Long> dwellsUs,
            @Nullable Interval interval,
            Place place)
            implements Named {}

    /** With no arrivals there is one departure, and the other times follow from trial runs. */
    record Journey(
            String name,
            Way route,
            List<Long> departuresUs,
            List<Long> arrivalsUs,
            String then,
            Place thenPlace,
            Place place)
            implements Named {}

    final Place place;
    final List<Network.Station> stations = new ArrayList<>();
    final List<Network.Line> lines = new ArrayList<>();
    final Catalogue<Node> nodes = new Catalogue<>("node");
    final Map<Node, Place> bufferStops = new LinkedHashMap<>();
    final Catalogue<Piece> edges = new Catalogue<>("edge");
    final Catalogue<Turnout> switches = new Catalogue<>("switch");
    final Catalogue<Quay> platforms = new Catalogue<>("platform");
    final Catalogue<Way> routes = new Catalogue<>("route");
    final Catalogue<Journey> trips = new Catalogue<>("trip");

    TrackPlan(Place place) {
        this.place = place;
    }
}
