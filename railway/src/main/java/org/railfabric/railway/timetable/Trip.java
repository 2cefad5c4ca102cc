package org.railfabric.railway.timetable;

import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;

/**
 * One run from an origin to a terminus.
 *
 * @param line the index of the line that passengers know it by
 * @param train the address of the train that works it
 * @param entersService whether the train enters the line at the origin, and does not come from an earlier trip
 * @param setOffUs the earliest that a train from a siding makes for the first platform
 * @param next the train's next trip, or {@link #NONE} if it leaves the line at the terminus
 */
public record Trip(
        int id,
        String name,
        int line,
        StoppingPattern pattern,
        long departureUs,
        long setOffUs,
        int train,
        boolean entersService,
        Ending ending,
        int next) {
    public static final int NONE = -1;

    /** Stands for the time to set off where the train does not come from a siding. */
    public static final long AT_PLATFORM = -1;

    /** Time for a train that has been switched on to have called in, if it can. */
    private static final long CALL_IN_US = 3 * Time.SECOND_US;

    /** Time for a train to open its sessions and be granted its place. */
    private static final long LOG_ON_US = 2 * Time.SECOND_US;

    private static final long ROUSE_US = 15 * Time.SECOND_US;

    public boolean comesFromSiding() {
        return setOffUs != AT_PLATFORM;
    }

    public long arrivalUs() {
        return departureUs + pattern.terminus().arrivalUs();
    }

    /** When a train that enters service with this trip is switched on: in time to board its passengers. */
    public long wakeUs() {
        return Math.max(0, departureUs - pattern.origin().dwellUs() - LOG_ON_US);
    }

    /** When a train that sleeps before this trip is woken: shortly before it must move, or open its doors. */
    public long rouseUs() {
        return (setOffUs > 0 ? setOffUs : departureUs - pattern.origin().dwellUs()) - ROUSE_US;
    }

    public long calledInUs() {
        return wakeUs() + CALL_IN_US;
    }

    /** Where the train's front comes to rest at the end of a stage. */
    public double endM(int stage, Signalling design) {
        StoppingPattern.Stage part = pattern.stages().get(stage);
        return ending == Ending.IN_SIDING && stage == pattern.stages().size() - 1
                ? Timetable.turnbackM(part.route(), design)
                : pattern.calls().get(part.lastCall()).stop().atM();
    }
}
