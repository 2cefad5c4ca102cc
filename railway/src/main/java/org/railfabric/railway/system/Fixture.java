package org.railfabric.railway.system;

import org.railfabric.railway.Labelled;

/** Something beside a route, for a page to draw. */
public record Fixture(Kind kind, String name, double atM) {
    /** How it is drawn. */
    public enum Kind implements Labelled {
        SIGNAL,
        STOP_MARKER,
        BALISE_GROUP,
        SWITCHABLE_GROUP,
        VIRTUAL_GROUP,
        CROSSING
    }
}
