package org.railfabric.scenario.fault;

import org.railfabric.scenario.file.Place;
import org.railfabric.railway.Time;
import org.railfabric.scenario.Words;

/**
 * One entry of a scenario's {@code faults}.
 *
 * @param endUs {@link Time#NEVER} if it lasts to the end
 */
public record Fault(int index, String type, long startUs, long endUs, Target target, Effect effect, Place place) {
    public boolean isActive(long nowUs) {
        return nowUs >= startUs && nowUs < endUs;
    }

    /** Such as "radio-blackout on Blue-T3 from 0:10:00 for 8 s". */
    public String describe() {
        return type + " on " + target.name() + " from " + Words.clock(startUs)
                + (endUs == Time.NEVER ? "" : " for " + Words.seconds(Time.seconds(endUs - startUs)));
    }
}
