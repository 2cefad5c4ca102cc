package org.railfabric.cluster.cycle;

import java.util.concurrent.TimeUnit;
import org.railfabric.actors.Cast;
import org.railfabric.cluster.wire.Note;
import org.railfabric.scenario.Amendment;

/** In a steered run: how far the submitting command has let this node go, and what it has sent along with its leave. */
final class Leash {
    private static final long WAIT_NS = TimeUnit.SECONDS.toNanos(1);

    private final Assignment assignment;
    private final Cast cast;
    private final Stage stage;
    private final Reporter reporter;
    private long untilUs;

    Leash(Assignment assignment, Cast cast, Stage stage, Reporter reporter) {
        this.assignment = assignment;
        this.cast = cast;
        this.stage = stage;
        this.reporter = reporter;
    }

    /** Returns once the cycle at this time may be played. */
    void awaitLeave(long nowUs) {
        takeAdvances();
        if (nowUs >= untilUs) {
            reporter.report(nowUs);
        }
        while (nowUs >= untilUs) {
            stage.fabric().idleUntil(System.nanoTime() + WAIT_NS, () -> !assignment.advances.isEmpty());
            takeAdvances();
        }
    }

    private void takeAdvances() {
        for (Note.Advance advance; (advance = assignment.advances.poll()) != null; ) {
            int number = advance.firstAmendment();
            for (Amendment amendment : advance.amendments()) {
                cast.scenario().amend(number++, amendment);
            }
            if (advance.amendments().stream().anyMatch(Amendment.FaultEntry.class::isInstance)) {
                stage.forEach(stage.troupes(), Hand::reviewFaults);
                cast.probes().planCloseUps(cast.scenario());
            }
            cast.probes().follow(advance.followed());
            untilUs = advance.untilUs();
        }
    }
}
