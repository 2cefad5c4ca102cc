package org.railfabric.railway.atlas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A stretch of a corridor, by chainage. It takes in every track that lies along it. */
public record TrackRange(int corridor, double fromM, double toM) {
    /** Two positions that are closer than this are one, but for rounding. */
    private static final double JOINT_M = 0.01;

    /** A stretch of a route, by its own positions. */
    public record Part(double fromM, double toM) {}

    /** Beside a leg, between two of its positions; they may lie beyond its ends. */
    public static TrackRange beside(Leg leg, double fromM, double toM) {
        double oneM = leg.edge().chainageM(leg.offsetM(fromM));
        double otherM = leg.edge().chainageM(leg.offsetM(toM));
        return new TrackRange(leg.edge().siting().corridor(), Math.min(oneM, otherM), Math.max(oneM, otherM));
    }

    public static TrackRange beside(Platform platform, Atlas atlas) {
        return beside(atlas.leg(platform.leg()), platform.stopM() - platform.lengthM(), platform.stopM());
    }

    public static List<TrackRange> beside(Route route, double fromM, double toM) {
        return IntStream.rangeClosed(route.legIndexAt(fromM), route.legIndexAt(toM))
                .mapToObj(leg -> beside(
                        route.leg(leg),
                        Math.max(0, fromM - route.startM(leg)),
                        Math.min(route.leg(leg).lengthM(), toM - route.startM(leg))))
                .toList();
    }

    public TrackRange widenedBy(double marginM) {
        return new TrackRange(corridor, fromM - marginM, toM + marginM);
    }

    public boolean touches(Edge edge) {
        double oneM = edge.chainageM(0);
        double otherM = edge.chainageM(edge.lengthM());
        return edge.siting().corridor() == corridor && Math.max(oneM, otherM) > fromM && Math.min(oneM, otherM) < toM;
    }

    /** The parts of a route that some ranges take in, in order and not touching. */
    public static List<Part> along(Route route, List<TrackRange> ranges) {
        List<Part> pieces = new ArrayList<>();
        for (int index = 0; index < route.legCount(); index++) {
            Leg leg = route.leg(index);
            Edge.Siting siting = leg.edge().siting();
            for (TrackRange range : ranges) {
                double oneM = leg.offsetM((range.fromM - siting.startChainageM()) * siting.direction());
                double otherM = leg.offsetM((range.toM - siting.startChainageM()) * siting.direction());
                double fromM = Math.max(0, Math.min(oneM, otherM));
                double toM = Math.min(leg.lengthM(), Math.max(oneM, otherM));
                if (range.corridor == siting.corridor() && toM - fromM > JOINT_M) {
                    pieces.add(new Part(route.startM(index) + fromM, route.startM(index) + toM));
                }
            }
        }
        pieces.sort(Comparator.comparingDouble(Part::fromM));
        List<Part> parts = new ArrayList<>();
        for (Part piece : pieces) {
            Part last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
            if (last != null && piece.fromM() <= last.toM() + JOINT_M) {
                parts.set(parts.size() - 1, new Part(last.fromM(), Math.max(last.toM(), piece.toM())));
            } else {
                parts.add(piece);
            }
        }
        return parts;
    }
}
