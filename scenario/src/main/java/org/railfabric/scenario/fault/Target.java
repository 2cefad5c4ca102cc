package org.railfabric.scenario.fault;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.atlas.Leg;
import org.railfabric.railway.atlas.Route;

/**
 * What a fault aims at. Each part that is given narrows it; with none, it hits everything.
 *
 * @param train an address, or {@link #ANY}; so too {@code zone} and {@code accessPoint}
 * @param turnout a switch's id, or {@link #ANY}
 * @param modules the addresses of ATS modules; empty unless it aims at them
 * @param areas empty for anywhere
 */
public record Target(
        String name, int train, int zone, int accessPoint, int turnout, List<Integer> modules, List<Area> areas) {
    public static final int ANY = -1;

    /** Two positions that are closer than this are one, but for rounding. */
    private static final double JOINT_M = 0.01;

    /** A stretch of a corridor, by chainage. */
    public record Area(int corridor, double fromM, double toM) {}

    /** A stretch of a route, by its own positions. */
    public record Span(double fromM, double toM) {}

    /** The stretches of a route that its areas take in, in order and not touching. */
    public List<Span> along(Route route) {
        List<Span> pieces = new ArrayList<>();
        for (int index = 0; index < route.legCount(); index++) {
            Leg leg = route.leg(index);
            Edge.Siting siting = leg.edge().siting();
            for (Area area : areas) {
                double oneM = leg.offsetM((area.fromM() - siting.startChainageM()) * siting.direction());
                double otherM = leg.offsetM((area.toM() - siting.startChainageM()) * siting.direction());
                double fromM = Math.max(0, Math.min(oneM, otherM));
                double toM = Math.min(leg.lengthM(), Math.max(oneM, otherM));
                if (area.corridor() == siting.corridor() && toM - fromM > JOINT_M) {
                    pieces.add(new Span(route.startM(index) + fromM, route.startM(index) + toM));
                }
            }
        }
        pieces.sort(Comparator.comparingDouble(Span::fromM));
        List<Span> spans = new ArrayList<>();
        for (Span piece : pieces) {
            Span last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
            if (last != null && piece.fromM() <= last.toM() + JOINT_M) {
                spans.set(spans.size() - 1, new Span(last.fromM(), Math.max(last.toM(), piece.toM())));
            } else {
                spans.add(piece);
            }
        }
        return spans;
    }

    public boolean hitsTrain(int address) {
        return train == ANY || train == address;
    }

    public boolean hitsZone(int address) {
        return zone == ANY || zone == address;
    }

    /** Whether it aims at this computer by name, or at ATS modules of its kind. */
    public boolean names(int address) {
        return train == address || zone == address || modules.contains(address);
    }

    /** Whether anything at this access point can be hit. */
    public boolean reaches(int address, int corridor) {
        return (accessPoint == ANY || accessPoint == address)
                && (areas.isEmpty() || areas.stream().anyMatch(area -> area.corridor() == corridor));
    }

    /** Whether a frame between a train and a wayside controller is hit, given where the train's antenna is. */
    public boolean hitsLink(int trainAddress, int wayside, int corridor, double antennaM) {
        return hitsTrain(trainAddress) && hitsZone(wayside) && covers(corridor, antennaM);
    }

    /** A train or a place has only access points, so the cables between controllers are hit by a zone, or by no target at all. */
    public boolean hitsCable(int one, int other) {
        return train == ANY && accessPoint == ANY && areas.isEmpty() && (hitsZone(one) || hitsZone(other));
    }

    public boolean covers(int corridor, double chainageM) {
        return overlaps(corridor, chainageM, chainageM);
    }

    /** Whether it takes in any of an edge between two offsets. */
    public boolean overlaps(Edge edge, double oneM, double otherM) {
        double fromM = edge.chainageM(oneM);
        double toM = edge.chainageM(otherM);
        return overlaps(edge.siting().corridor(), Math.min(fromM, toM), Math.max(fromM, toM));
    }

    private boolean overlaps(int corridor, double lowM, double highM) {
        for (Area area : areas) {
            if (area.corridor() == corridor && highM >= area.fromM() && lowM <= area.toM()) {
                return true;
            }
        }
        return areas.isEmpty();
    }
}
