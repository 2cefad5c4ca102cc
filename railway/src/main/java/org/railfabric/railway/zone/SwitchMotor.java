package org.railfabric.railway.zone;

import org.railfabric.railway.atlas.Lie;

/** A zone controller's wires to one switch. */
public interface SwitchMotor {
    void throwTo(Lie lie);

    /** What the end-position contacts show. */
    Lie detected();
}
