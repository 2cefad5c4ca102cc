package org.railfabric.chaos.campaign;

import java.util.Map;
import org.railfabric.chaos.Variant;
import org.railfabric.chaos.schedule.Schedule;
import org.railfabric.railway.Time;
import org.railfabric.scenario.result.StuckTrains;

/**
 * A schedule, and how long it is run for.
 *
 * @param stuckUs how long overdue a train's next step may be at the end; {@link Time#NEVER} if that is not judged
 */
public record Trial(Schedule schedule, long durationUs, long stuckUs) {
    /** A scenario that {@code run} judges as the campaign did. */
    public Variant applyTo(Variant base) {
        Variant variant = schedule.applyTo(base, durationUs);
        return stuckUs == Time.NEVER
                ? variant
                : variant.with("expect", Map.of(StuckTrains.FIELD, Map.of("max", stuckUs / Time.SECOND_US)));
    }
}
