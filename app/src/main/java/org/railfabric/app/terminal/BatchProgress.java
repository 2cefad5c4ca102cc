package org.railfabric.app.terminal;

import java.io.PrintWriter;
import java.time.Duration;
import org.railfabric.cluster.Timer;
import org.railfabric.scenario.Words;

/** Shows on standard error how many runs have finished: as a bar to a person, and as a line now and then to a log. */
public final class BatchProgress implements AutoCloseable {
    private static final Duration BETWEEN_LINES = Duration.ofSeconds(10);

    private final PrintWriter err;
    private final int runs;
    private final Progress bar;
    private final Timer sinceLine = new Timer();
    private int finished;
    private String lastLine = "";

    public BatchProgress(PrintWriter err, int runs) {
        this.err = err;
        this.runs = runs;
        this.bar = Progress.ofRuns(runs);
    }

    public void finished() {
        bar.show(++finished);
        if (!bar.isShown() && (finished == runs || sinceLine.hasRun(BETWEEN_LINES))) {
            sinceLine.restart();
            say(Words.number(finished, 0) + " of " + Words.count(runs, "run") + " done");
        }
    }

    /** From any thread. Not the same twice in a row. */
    public synchronized void say(String line) {
        if (!line.equals(lastLine)) {
            lastLine = line;
            bar.makeWay();
            err.println(line);
            err.flush();
        }
    }

    public void warn(String words) {
        say("warning: " + words);
    }

    @Override
    public void close() {
        bar.close();
    }
}
