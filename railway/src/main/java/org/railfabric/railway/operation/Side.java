package org.railfabric.railway.operation;

import org.railfabric.railway.Labelled;

/** A side of a train, looking the way that it goes. */
public enum Side implements Labelled {
    /** An external onboard unit does not say which doors it opens. */
    UNKNOWN,
    LEFT,
    RIGHT
}
