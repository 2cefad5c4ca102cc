package org.railfabric.chaos.campaign;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railfabric.cluster.wire.RunReport;
import org.railfabric.railway.Labelled;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.Observation.Event;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.result.StuckTrains;

/**
 * What went wrong in a run.
 *
 * @param cause the kind of violation, or the exception and where it was thrown; empty for a stuck train
 * @param timeUs when it happened; for a stuck train, since when its next step has been due
 */
public record Failure(Kind kind, String cause, String entity, long timeUs, String words) {
    /** The three ways to fail. */
    public enum Kind implements Labelled {
        VIOLATION,
        EXCEPTION,
        STUCK
    }

    /** Whether shrinking may take one for the other. */
    boolean isLike(Failure other) {
        return kind == other.kind && cause.equals(other.cause);
    }

    /** The only expectation that a campaign's run has is that no train is stuck. */
    static Optional<Failure> in(RunReport report) {
        if (report.ending() == RunReport.Ending.CRASHED) {
            String trouble = report.trouble();
            int named = trouble.indexOf(" failed: ");
            // An exception's own message may hold names and figures, which change as a run shrinks.
            String cause = trouble.substring(named < 0 ? 0 : named + " failed: ".length())
                    .replaceFirst("(?s): .*?( \\(\\w+\\.java:\\d+\\))?$", "$1");
            return Optional.of(new Failure(
                    Kind.EXCEPTION,
                    cause,
                    trouble.substring(0, Math.max(0, named)),
                    report.simulatedUs(),
                    "at " + Words.clock(report.simulatedUs()) + ", " + trouble));
        }
        if (!report.violations().isEmpty()) {
            return Optional.of(of(report.violations().get(0)));
        }
        if (report.unmet().isEmpty()) {
            return Optional.empty();
        }
        long sinceUs = report.simulatedUs() - Time.micros(report.number(StuckTrains.FIELD));
        return Optional.of(new Failure(
                Kind.STUCK,
                "",
                report.stuckTrain(),
                sinceUs,
                "service did not resume: " + report.stuckTrain() + " has got no further since " + Words.clock(sinceUs)
                        + ", and it is " + Words.clock(report.simulatedUs())));
    }

    private static Failure of(Event violation) {
        String details = Stream.of("other", "flaw", "track")
                .filter(violation.details()::containsKey)
                .map(key -> key + ": " + violation.details().get(key))
                .collect(Collectors.joining(", "));
        return new Failure(
                Kind.VIOLATION,
                violation.cause(),
                violation.entity(),
                violation.timeUs(),
                "safety violation at " + Words.clock(violation.timeUs()) + ": "
                        + violation.cause().replace('_', ' ') + ", " + violation.entity()
                        + (details.isEmpty() ? "" : " (" + details + ")"));
    }
}
