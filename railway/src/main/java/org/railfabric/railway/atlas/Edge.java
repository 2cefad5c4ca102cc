package org.railfabric.railway.atlas;

import java.util.List;

/**
 * A piece of track between two nodes, with no switch inside. Offsets run from {@code fromNode}.
 *
 * @param zone the address of the zone controller that owns it
 * @param balises in ascending order of offset
 */
public record Edge(
        int id,
        int fromNode,
        int toNode,
        double lengthM,
        int zone,
        Profile speedLimitsMs,
        Profile gradients,
        List<Balise> balises,
        Siting siting) {

    /**
     * Where an edge lies in the world, for people and for the radio.
     *
     * @param track what people call it; the edges of one running line share a name
     * @param runningLine whether positions on it are given as chainage, and not from its own start
     * @param corridor the index of the row of access points that it lies along
     * @param direction 1 if chainage rises with the offset, -1 if it falls
     */
    public record Siting(String track, boolean runningLine, int corridor, double startChainageM, int direction) {}

    public double chainageM(double offsetM) {
        return siting.startChainageM() + siting.direction() * offsetM;
    }

    /** The position as people and output files give it. */
    public double namedPositionM(double offsetM) {
        return siting.runningLine() ? chainageM(offsetM) : offsetM;
    }
}
