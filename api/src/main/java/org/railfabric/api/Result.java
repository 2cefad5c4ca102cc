package org.railfabric.api;

import java.util.List;
import java.util.stream.Stream;
import org.railfabric.railway.journal.EventType;
import org.railfabric.scenario.file.Spelling;
import org.railfabric.scenario.result.Summary;

/** What came of one run. A name that does not exist is refused, so that a misspelt assertion cannot pass. */
public final class Result {
    private static final List<String> TYPES =
            Stream.of(EventType.values()).map(EventType::label).toList();

    private final Summary summary;
    private final List<Event> events;

    Result(Summary summary, List<Event> events) {
        this.summary = summary;
        this.events = List.copyOf(events);
    }

    /** Whether the monitor found no violation. */
    public boolean isSafe() {
        return number("safety.violations") == 0;
    }

    /** Each bound under the scenario's {@code expect} that the run did not keep, in words. */
    public List<String> unmetExpectations() {
        return summary.unmetExpectations();
    }

    /** What {@code railfabric run} would warn of, such as a fault that never touched anything. */
    public List<String> warnings() {
        return Stream.concat(summary.scenario().warnings().stream(), summary.warnings().stream())
                .toList();
    }

    /** Equal for two runs of one build that went the same way. */
    public String digest() {
        return summary.totals().digest();
    }

    /**
     * A number of {@code summary.json} by its dotted name, such as {@code service.delay_s.max}; NaN where that is null.
     *
     * @throws IllegalArgumentException if there is no such field
     */
    public double number(String field) {
        requireKnown(field, Summary.fields(), "number in the summary");
        Number number = summary.number(field);
        return number == null ? Double.NaN : number.doubleValue();
    }

    /** All events, in order of time. */
    public List<Event> events() {
        return events;
    }

    /**
     * The events of one type, in order of time.
     *
     * @throws IllegalArgumentException if there is no such type
     */
    public List<Event> events(String type) {
        requireKnown(type, TYPES, "type of event");
        return events.stream().filter(event -> event.type().equals(type)).toList();
    }

    private static void requireKnown(String name, List<String> known, String thing) {
        if (!known.contains(name)) {
            throw new IllegalArgumentException("'" + name + "' is no " + thing + "; " + Spelling.hint(name, known));
        }
    }
}
