package org.railfabric.app.terminal;

import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Time;

/** A progress bar on standard error, if a person is watching. */
public final class Progress implements AutoCloseable {
    private static final int REFRESH_MS = 200;

    private final @Nullable ProgressBar bar;

    private Progress(@Nullable ProgressBar bar) {
        this.bar = bar;
    }

    public static Progress onTerminal(long durationUs) {
        return onTerminal("Simulating", durationUs, " s", Time.SECOND_US);
    }

    static Progress ofRuns(int runs) {
        return onTerminal("Running", runs, " runs", 1);
    }

    /** Java cannot tell whether standard error is a terminal, so the launcher says. */
    private static Progress onTerminal(String task, long total, String unit, long unitSize) {
        int columns = Integer.getInteger("railfabric.terminal.columns", 0);
        if (columns == 0) {
            return new Progress(null);
        }
        return new Progress(new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(total)
                .setUnit(unit, unitSize)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(REFRESH_MS)
                .setConsumer(new ConsoleProgressBarConsumer(System.err, Math.min(columns - 2, 100)))
                .clearDisplayOnFinish()
                .build());
    }

    boolean isShown() {
        return bar != null;
    }

    public void show(long done) {
        if (bar != null) {
            bar.stepTo(done);
        }
    }

    /** Clears the bar's line for a message. The bar draws itself again below it. */
    public void makeWay() {
        if (bar != null) {
            System.err.print("\r\033[K");
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
        }
    }
}
