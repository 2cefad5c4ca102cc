package org.railfabric.scenario.fault;

import java.util.List;
import java.util.Map;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.file.Place;

/**
 * One entry of a scenario's {@code faults}.
 *
 * @param endUs {@link Time#NEVER} if it lasts to the end
 */
public record Fault(int index, String type, long startUs, long endUs, Target target, Effect effect, Place place) {
    public boolean isActive(long nowUs) {
        return nowUs >= startUs && nowUs < endUs;
    }

    /** Its start and, if it has one, its end, as lines of the event log. */
    public List<Observation.Event> events() {
        Map<String, Object> details = Map.of("fault", index);
        Observation.Event start = new Observation.Event(startUs, target.name(), EventType.FAULT_START, type, details);
        return endUs == Time.NEVER
                ? List.of(start)
                : List.of(start, new Observation.Event(endUs, target.name(), EventType.FAULT_END, type, details));
    }

    /** Such as "radio-blackout on Blue-T3 from 0:10:00 for 8 s". */
    public String describe() {
        return type + " on " + target.name() + " from " + Words.clock(startUs)
                + (endUs == Time.NEVER ? "" : " for " + Words.seconds(Time.seconds(endUs - startUs)));
    }
}
