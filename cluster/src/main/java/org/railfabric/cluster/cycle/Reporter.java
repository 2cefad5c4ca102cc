package org.railfabric.cluster.cycle;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.railfabric.cluster.Timer;
import org.railfabric.cluster.fabric.Fabric;
import org.railfabric.cluster.wire.Effort;
import org.railfabric.cluster.wire.Note;

/** Sends the submitting command what this node has observed, often enough to look live and seldom enough to be cheap. */
final class Reporter {
    private static final Duration PERIOD = Duration.ofMillis(100);
    private static final int MOST_HELD = 4096;

    private final Assignment assignment;
    private final Fabric fabric;
    private final Timer sinceReport = new Timer();
    private List<Note.Ranked> observations = new ArrayList<>();
    private Effort effort = new Effort();

    Reporter(Assignment assignment, Fabric fabric) {
        this.assignment = assignment;
        this.fabric = fabric;
    }

    List<Note.Ranked> observations() {
        return observations;
    }

    Effort effort() {
        return effort;
    }

    void reportIfDue(long throughUs) {
        if (observations.size() >= MOST_HELD || sinceReport.hasRun(PERIOD)) {
            report(throughUs);
        }
    }

    void report(long throughUs) {
        fabric.countBytes(effort);
        assignment.desk.send(new Note.Progress(assignment.epoch.number(), throughUs, observations, effort));
        observations = new ArrayList<>();
        effort = new Effort();
        sinceReport.restart();
    }
}
