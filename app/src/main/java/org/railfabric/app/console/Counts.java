package org.railfabric.app.console;

import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.railfabric.app.web.Metrics;
import org.railfabric.railway.Labelled;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation;
import org.railfabric.railway.journal.Telemetry;
import org.railfabric.railway.monitor.Violation;
import org.railfabric.railway.onboard.BrakeCause;

/** What has happened since the command began, for the metrics. One thread adds, and any may read. */
final class Counts {
    private final Map<String, Long> events = zeros(EventType.values());
    private final Map<String, Long> brakes = zeros(BrakeCause.values());
    private final Map<String, Long> violations = zeros(Violation.values());
    private final AtomicLong lost = new AtomicLong();
    private final AtomicLong handovers = new AtomicLong();

    /** A series that starts at zero shows its first rise. */
    private static Map<String, Long> zeros(Labelled[] kinds) {
        return Stream.of(kinds).collect(Collectors.toConcurrentMap(Labelled::label, kind -> 0L));
    }

    void add(Observation.Event event) {
        events.merge(event.type().label(), 1L, Long::sum);
        if (event.type() == EventType.EMERGENCY_BRAKE) {
            brakes.merge(event.cause(), 1L, Long::sum);
        } else if (event.type() == EventType.VIOLATION) {
            violations.merge(event.cause(), 1L, Long::sum);
        }
    }

    void add(Telemetry.@Nullable Reading before, Telemetry.Reading now) {
        lost.addAndGet(now.lost() - (before == null ? 0 : before.lost()));
        handovers.addAndGet(now.handovers() - (before == null ? 0 : before.handovers()));
    }

    void addTo(Metrics metrics) {
        events.forEach((type, count) ->
                metrics.counter("events", "Lines of the event log.", count.doubleValue(), "type", type));
        brakes.forEach((cause, count) ->
                metrics.counter("emergency_brakes", "Emergency brakes.", count.doubleValue(), "cause", cause));
        violations.forEach((kind, count) ->
                metrics.counter("violations", "What the safety monitor has found.", count.doubleValue(), "kind", kind));
        metrics.counter("radio_telegrams_lost", "Telegrams lost on every radio path.", lost.doubleValue());
        metrics.counter("radio_handovers", "Handovers between access points.", handovers.doubleValue());
    }
}
