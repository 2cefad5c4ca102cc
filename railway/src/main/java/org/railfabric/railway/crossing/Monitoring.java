package org.railfabric.railway.crossing;

import org.railfabric.railway.Labelled;

/** Who learns how a crossing stands. The names are those of German practice. */
public enum Monitoring implements Labelled {
    /** Hp: the interlocking, which clears no signal over it until it is secured. */
    HP,
    /** FÜ: a remote operator, who stops trains if it fails. */
    FUE,
    /** ÜS: the driver, by a signal that clears once the crossing is on. */
    UES,
    /** ÜSOE: the driver, by a signal that is clear while the crossing is ready. */
    UESOE;

    public boolean hasOwnSignal() {
        return this == UES || this == UESOE;
    }
}
