package org.railfabric.app.format;

import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.journal.Observation;
import org.railfabric.scenario.result.Summary;

/** A JSON object in the making. Its keys keep their order. */
public final class Tree extends LinkedHashMap<String, @Nullable Object> {
    private static final long serialVersionUID = 1;

    /** A number that is NaN or infinite becomes null. */
    public Tree with(String key, @Nullable Object value) {
        put(key, value instanceof Double real && !Double.isFinite(real) ? null : value);
        return this;
    }

    /** As a line of events.jsonl. */
    public static Tree of(Observation.Event event) {
        Tree line = new Tree()
                .with("time_s", Summary.seconds(event.timeUs()))
                .with("entity", event.entity())
                .with("type", event.type().label())
                .with("cause", event.cause());
        line.putAll(event.details());
        return line;
    }
}
