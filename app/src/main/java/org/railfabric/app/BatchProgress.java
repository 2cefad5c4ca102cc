package org.railfabric.app;

import java.io.PrintWriter;
import java.time.Duration;
import org.railfabric.cluster.Timer;
import org.railfabric.scenario.Words;

/** Shows on standard error how many runs have finished: as a bar to a person, and as a line now and then to a log. */
final class BatchProgress implements AutoCloseable {
    private static final Duration BETWEEN_LINES = Duration.ofSeconds(10);

    private final PrintWriter err;
    private final int runs;
    private final Progress bar;
    private final Timer sinceLine = new Timer();
    private int finished;
    private String lastLine = "";

    BatchProgress(PrintWriter err, int runs) {
        this.err = err;
        this.runs = runs;
        this.bar = Progress.ofRuns(runs);
    }

    void finished() {
        bar.show(++finished);
        if (!bar.isShown() && (finished == runs || sinceLine.hasRun(BETWEEN_LINES))) {
            sinceLine.restart();
            say(Words.number(finished, 0) + " of " + Words.count(runs, "run") + " done");
        }
    }

    /** From any thread. Not the same twice in a row. */
    synchronized void say(String line) {
        if (!line.equals(lastLine)) {
            lastLine = line;
            bar.makeWay();
            err.println(line);
            err.flush();
        }
    }

    void warn(String words) {
        say("warning: " + words);
    }

    @Override
    public void close() {
        bar.close();
    }
}
