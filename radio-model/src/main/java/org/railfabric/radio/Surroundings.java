package org.railfabric.radio;

/** What the track runs through, which decides how fast the signal falls with distance. */
public enum Surroundings {
    TUNNEL,
    CURVE,
    OPEN
}
