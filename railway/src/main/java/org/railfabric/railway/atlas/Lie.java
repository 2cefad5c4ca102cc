package org.railfabric.railway.atlas;

import org.railfabric.railway.Labelled;

/** How a switch lies. */
public enum Lie implements Labelled {
    LEFT,
    RIGHT,
    /** Between its end positions. */
    UNKNOWN;

    /** The other end position. */
    public Lie other() {
        return this == LEFT ? RIGHT : LEFT;
    }
}
