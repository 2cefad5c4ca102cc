package org.railfabric.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.Observation;
import org.railfabric.scenario.result.Summary;

/** A line of {@code events.jsonl}. */
public final class Event {
    private final Observation.Event event;

    Event(Observation.Event event) {
        this.event = event;
    }

    /** Seconds from the start of the run. */
    public double timeS() {
        return Time.seconds(event.timeUs());
    }

    /** Such as {@code Blue-T3}. */
    public String entity() {
        return event.entity();
    }

    /** Such as {@code emergency_brake}. */
    public String type() {
        return event.type().label();
    }

    /** Such as {@code radio_timeout}. */
    public String cause() {
        return event.cause();
    }

    /** The line's other fields: each a {@link Double}, a {@link String} or a list. Numbers are rounded as in the file. */
    public Map<String, Object> details() {
        Map<String, Object> details = new LinkedHashMap<>(event.details());
        details.replaceAll((key, value) -> value instanceof Number number
                ? (Object) Summary.rounded(number.doubleValue()).doubleValue()
                : value);
        return Collections.unmodifiableMap(details);
    }

    @Override
    public String toString() {
        return timeS() + " s " + entity() + " " + type() + " (" + cause() + ") " + details();
    }
}
