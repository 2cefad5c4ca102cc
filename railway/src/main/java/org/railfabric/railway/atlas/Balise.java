package org.railfabric.railway.atlas;

/** A transponder in the track, at a position measured along whatever holds it: an edge, a leg or a route. */
public record Balise(int id, double atM) {
    public static final double MAX_SPACING_M = 200;
}
