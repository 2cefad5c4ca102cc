package org.railfabric.scenario.feed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How far apart the calls of a trip are: along its shape where that is believable, else in a straight line. */
final class Distances {
    /** A little under 1, as a stop's coordinates may lie beside the track. */
    private static final double LEAST_OF_STRAIGHT = 0.9;

    private static final double MOST_OF_STRAIGHT = 3;

    /** Lets a short section go round a turning loop. */
    private static final double LOOP_M = 500;

    private static final Point ORIGIN = new Point(0, 0);
    private static final double FAR_M = 100_000;

    private final Map<String, Shape> shapes;
    private final Notes notes;
    private final Map<Itinerary, double[]> known = new HashMap<>();
    private final Set<List<String>> fromShapes = new HashSet<>();
    private final Set<List<String>> fromCoordinates = new HashSet<>();

    private record Itinerary(String shape, List<String> stops, List<Double> marks) {}

    Distances(Map<String, Shape> shapes, Notes notes) {
        this.shapes = shapes;
        this.notes = notes;
    }

    /** Metres from the call before, and 0 for the first. Trips share the array. */
    double[] of(Trip trip, List<StopTime> stays) {
        List<String> stops = new ArrayList<>();
        List<Double> marks = new ArrayList<>();
        for (StopTime stay : stays) {
            stops.add(stay.stop().id());
            marks.add(stay.mark());
        }
        return known.computeIfAbsent(new Itinerary(trip.shape(), stops, marks), itinerary -> measure(trip, stays));
    }

    /** A section is a pair of stops in one direction. It counts in both figures if only some trips have a shape. */
    void report() {
        notes.assume("Measured %s along the feed's shapes.", fromShapes.size(), "section");
        notes.assume(
                "Measured %s in a straight line between the stops, for trips with no usable shape there.",
                fromCoordinates.size(), "section");
    }

    private double[] measure(Trip trip, List<StopTime> stays) {
        Shape shape = shapes.get(trip.shape());
        double[] positionsM = shape == null ? null : ShapeFit.positionsM(shape, stays);
        double[] distancesM = new double[stays.size()];
        for (int i = 1; i < distancesM.length; i++) {
            double alongM = positionsM == null ? Double.NaN : positionsM[i] - positionsM[i - 1];
            distancesM[i] = section(trip, stays.get(i - 1).stop(), stays.get(i).stop(), alongM);
        }
        return distancesM;
    }

    private double section(Trip trip, Stop from, Stop to, double alongM) {
        Point start = from.point();
        Point end = to.point();
        double straightM = start == null || end == null ? Double.NaN : start.metresTo(end);
        boolean implausible = alongM < LEAST_OF_STRAIGHT * straightM || alongM > MOST_OF_STRAIGHT * straightM + LOOP_M;
        List<String> section = List.of(from.id(), to.id());
        if (alongM > 0 && !implausible) {
            fromShapes.add(section);
            return alongM;
        }
        if (start == null || end == null) {
            Stop lost = start == null ? from : to;
            throw lost.row()
                    .error(
                            "stop_lat",
                            "stop '" + lost.id() + "' has no coordinates, and no shape places it on trip '" + trip.id()
                                    + "'; give it or its parent_station a stop_lat and stop_lon");
        }
        if (fromCoordinates.add(section)) {
            String example = "'" + from.id() + "' to '" + to.id() + "'";
            if (straightM == 0) {
                notes.warn("Sections have no length, as both stops have the same coordinates", example);
            } else if (straightM > FAR_M && (start.equals(ORIGIN) || end.equals(ORIGIN))) {
                notes.warn("Sections are too long, as a stop has the coordinates 0, 0", example);
            }
        }
        return straightM;
    }
}
