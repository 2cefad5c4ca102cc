package org.railfabric.scenario.fault;

import java.util.List;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.atlas.TrackRange;

/**
 * What a fault aims at. Each part that is given narrows it; with none, it hits everything.
 *
 * @param train an address, or {@link #ANY}; so too {@code zone} and {@code accessPoint}
 * @param turnout a switch's id, or {@link #ANY}
 * @param modules the addresses of ATS modules, or that of a radio block centre or a crossing; empty unless it aims at them
 * @param areas empty for anywhere
 * @param platforms the ids of those of its station; empty unless it names one
 */
public record Target(
        String name,
        int train,
        int zone,
        int accessPoint,
        int turnout,
        List<Integer> modules,
        List<TrackRange> areas,
        List<Integer> platforms) {
    public static final int ANY = -1;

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
        for (TrackRange area : areas) {
            if (area.corridor() == corridor && highM >= area.fromM() && lowM <= area.toM()) {
                return true;
            }
        }
        return areas.isEmpty();
    }
}
