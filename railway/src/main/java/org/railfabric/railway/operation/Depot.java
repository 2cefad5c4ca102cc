package org.railfabric.railway.operation;

import java.util.Set;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;

/**
 * What becomes of a train that is parked.
 *
 * @param stations those that are stabling tracks, where nobody boards
 * @param parkedUs how long the trains that are to enter the line have been parked when the run begins, or {@link #READY}
 * @param sweep the first trip over each route runs at the restricted speed
 */
public record Depot(Set<String> stations, long parkedUs, long sleepUs, long batteryUs, long selfTestUs, boolean sweep) {
    /** Trains come to the line awake. */
    public static final long READY = -1;

    /** Whether a train that has been parked from before the run has no power left by a time. */
    public boolean hasDrainedBy(long timeUs) {
        return parkedUs != READY && parkedUs + timeUs >= batteryUs;
    }

    /** From switching on a train without power until it has tested itself and been given its position. */
    public long coldStartUs(Signalling design) {
        return selfTestUs + design.restrictedAfterUs() + 5 * Time.SECOND_US;
    }
}
