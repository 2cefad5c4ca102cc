package org.railfabric.railway.journal;

import java.util.Map;
import org.railfabric.railway.Time;

/** One line of a run's output. */
public sealed interface Observation
        permits Observation.Event, Observation.Call, Observation.Announcement, Observation.Sample, Telemetry {
    long timeUs();

    /** Something that happened. The details keep their order. */
    record Event(long timeUs, String entity, EventType type, String cause, Map<String, Object> details)
            implements Observation {}

    /**
     * A train's call at a station, noted when it is over. A time that does not apply is {@link Time#NEVER}.
     *
     * @param call the index in the trip's stopping pattern
     * @param errorM how far beyond the stopping point the train really stood; NaN where it did not arrive
     * @param heldBy the address of the last train that was in its way since the call before; negative if none was
     */
    record Call(
            long timeUs, String train, int trip, int call, long arrivalUs, long departureUs, double errorM, int heldBy)
            implements Observation {
        /** Whether the train ran through. */
        public boolean isPassed() {
            return arrivalUs == Time.NEVER && departureUs == Time.NEVER;
        }
    }

    /** A line on a station's display, as the display changes. {@code rank} counts from 1. */
    record Announcement(long timeUs, String display, int rank, int trip, int call, long expectedUs)
            implements Observation {}

    /**
     * Where a train really is.
     *
     * @param authorityM the distance left, or NaN if it holds no authority
     * @param doors the side on which they are open; empty if they are shut
     */
    record Sample(
            long timeUs,
            String train,
            String mode,
            double speedMs,
            String track,
            double frontM,
            String rearTrack,
            double rearM,
            double authorityM,
            String doors)
            implements Observation {}
}
