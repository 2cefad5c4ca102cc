package org.railfabric.railway.zone;

import org.railfabric.railway.Time;

/** Where a zone that has forgotten its serial numbers starts them again. */
final class FreshNumbers {
    /** No count that a zone keeps rises this fast for long. */
    private static final int PER_CYCLE = 8;

    private FreshNumbers() {}

    /** Above any number that can have been used by now. */
    static int at(long nowUs) {
        return Math.toIntExact((nowUs / Time.CYCLE_US + 1) * PER_CYCLE);
    }
}
