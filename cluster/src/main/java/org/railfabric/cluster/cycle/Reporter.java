package org.railfabric.cluster.cycle;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.railfabric.cluster.Timer;
import org.railfabric.cluster.wire.Effort;
import org.railfabric.cluster.wire.Note;

/** Sends the submitting command what this node has observed, often enough to look live and seldom enough to be cheap. */
final class Reporter {
    private static final Duration PERIOD = Duration.ofMillis(100);
    private static final int MOST_HELD = 4096;

    private final Assignment assignment;
    private final Stage stage;
    private final Timer sinceReport = new Timer();
    private List<Note.Ranked> observations = new ArrayList<>();
    private Effort effort = new Effort();
    private long reportedUs;

    Reporter(Assignment assignment, Stage stage) {
        this.assignment = assignment;
        this.stage = stage;
        this.reportedUs = assignment.epoch.startUs();
    }

    Effort effort() {
        return effort;
    }

    void reportIfDue(long throughUs) {
        stage.handOver(observations);
        if (observations.size() >= MOST_HELD || sinceReport.hasRun(PERIOD)) {
            report(throughUs);
        }
    }

    void report(long throughUs) {
        stage.handOver(observations);
        stage.countBytes(effort);
        // A stretch can bring any number, and it is by counting notes that a slow writer holds the nodes back.
        int from = 0;
        for (; observations.size() - from > MOST_HELD; from += MOST_HELD) {
            send(reportedUs, observations.subList(from, from + MOST_HELD), new Effort());
        }
        send(throughUs, observations.subList(from, observations.size()), effort);
        reportedUs = throughUs;
        observations = new ArrayList<>();
        effort = new Effort();
        sinceReport.restart();
    }

    private void send(long throughUs, List<Note.Ranked> some, Effort spent) {
        assignment.desk.send(new Note.Progress(assignment.epoch.number(), throughUs, new ArrayList<>(some), spent));
    }
}
