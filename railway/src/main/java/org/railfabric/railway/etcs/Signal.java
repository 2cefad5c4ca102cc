package org.railfabric.railway.etcs;

/**
 * A main signal, or a stop marker.
 *
 * @param overlapM from it to its danger point
 * @param lit it shows aspects, and has a lineside unit; a marker has neither
 * @param group the id of its balise group
 */
public record Signal(String name, int zone, double overlapM, boolean lit, int group) {
    /** Its last balise lies this far before it. */
    public static final double GROUP_M = 3;
}
