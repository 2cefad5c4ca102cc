package org.railfabric.app;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.railfabric.app.folder.OutputFolder;
import org.railfabric.app.folder.Resumption;
import org.railfabric.app.folder.RunFiles;
import org.railfabric.app.terminal.Progress;
import org.railfabric.cluster.desk.RunObserver;
import org.railfabric.cluster.wire.Probe;
import org.railfabric.railway.journal.Observation;
import org.railfabric.scenario.result.PlatformFigures;

/**
 * Follows a run for the user: its files, its progress and its warnings, and tells any onlookers. The folder is left as it was until the run has
 * something to write, so one that never starts costs nothing that was there.
 */
final class Scribe implements RunObserver, Closeable {
    private final OutputFolder folder;
    private final Resumption from;
    private final Interruption interruption;
    private final Consumer<String> warn;
    private final List<RunObserver> onlookers;
    private final Progress progress;
    private @Nullable RunFiles files;

    Scribe(
            OutputFolder folder,
            Resumption from,
            Interruption interruption,
            Consumer<String> warn,
            List<RunObserver> onlookers) {
        this.onlookers = onlookers;
        this.folder = folder;
        this.from = from;
        this.interruption = interruption;
        this.warn = warn;
        this.progress = Progress.onTerminal(from.scenario().durationUs());
    }

    /** Opens them, if that has not been done. */
    RunFiles files() {
        try {
            if (files == null) {
                files = new RunFiles(folder, from);
            }
            return files;
        } catch (IOException e) {
            throw RunFiles.cannotWrite(folder.path, e);
        }
    }

    boolean hasBegun() {
        return files != null;
    }

    @Override
    public void observe(Observation observation) {
        files().write(observation);
        for (RunObserver onlooker : onlookers) {
            onlooker.observe(observation);
        }
    }

    @Override
    public boolean reached(long simulatedUs) {
        progress.show(simulatedUs);
        // A paused run takes no checkpoint, and what is injected into it must not be lost.
        if (from.scenario().amendments().faultChanges() > 0) {
            files().storeFaults();
        }
        onlookers.forEach(onlooker -> onlooker.reached(simulatedUs));
        return !interruption.isAsked();
    }

    @Override
    public void checkpoint(long simulatedUs, Supplier<ByteBuffer> state) {
        files().checkpoint(simulatedUs, state.get());
        onlookers.forEach(onlooker -> onlooker.checkpoint(simulatedUs, state));
    }

    @Override
    public void platform(List<Probe> nodes, Supplier<PlatformFigures> figures) {
        onlookers.forEach(onlooker -> onlooker.platform(nodes, figures));
    }

    @Override
    public void notice(String words) {
        progress.makeWay();
        warn.accept(words);
        onlookers.forEach(onlooker -> onlooker.notice(words));
    }

    @Override
    public void close() throws IOException {
        progress.close();
        if (files != null) {
            files.close();
        }
    }
}
