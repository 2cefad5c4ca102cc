package org.railfabric.railway.timetable;

import org.railfabric.railway.Time;

/**
 * One run from an origin to a terminus.
 *
 * @param train the address of the train that works it
 * @param entersService whether the train enters the line at the origin, and does not come from a siding
 * @param next the train's next trip, or {@link #NONE} if it leaves the line at the terminus
 */
public record Trip(
        int id, String name, StoppingPattern pattern, long departureUs, int train, boolean entersService, int next) {
    public static final int NONE = -1;

    /** Time for a train to open its sessions and be granted its place. */
    private static final long LOG_ON_US = 2 * Time.SECOND_US;

    public boolean turnsBack() {
        return next != NONE;
    }

    public long arrivalUs() {
        return departureUs + pattern.terminus().arrivalUs();
    }

    /** When a train that enters service with this trip is switched on: in time to board its passengers. */
    public long wakeUs() {
        return Math.max(0, departureUs - pattern.dwellUs() - LOG_ON_US);
    }
}
