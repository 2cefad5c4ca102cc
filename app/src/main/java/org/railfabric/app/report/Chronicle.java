package org.railfabric.app.report;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.railfabric.app.format.Tree;
import org.railfabric.cluster.Timer;
import org.railfabric.cluster.desk.RunObserver;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.Observation;

/** What the cluster did during this command: how the run advanced by the wall clock, and what happened to its nodes. */
public final class Chronicle implements RunObserver {
    private static final int MOST_POINTS = 400;
    private static final int MOST_NOTICES = 200;

    private final Timer timer = new Timer();
    private final List<Tree> notices = new ArrayList<>();
    private List<List<Double>> progress = new ArrayList<>();
    private long everyNs = TimeUnit.MILLISECONDS.toNanos(50);
    private long nextNs;
    private long nowUs;
    private int checkpoints;

    @Override
    public void observe(Observation observation) {}

    @Override
    public boolean reached(long simulatedUs) {
        nowUs = simulatedUs;
        if (timer.elapsedNs() >= nextNs) {
            notePoint();
        }
        return true;
    }

    private void notePoint() {
        if (progress.size() == MOST_POINTS) {
            List<List<Double>> all = progress;
            progress = IntStream.range(0, MOST_POINTS / 2)
                    .mapToObj(index -> all.get(2 * index))
                    .collect(Collectors.toCollection(ArrayList::new));
            everyNs *= 2;
        }
        progress.add(List.of(wallS(), Time.seconds(nowUs)));
        nextNs = timer.elapsedNs() + everyNs;
    }

    @Override
    public void checkpoint(long simulatedUs, Supplier<ByteBuffer> state) {
        checkpoints++;
    }

    @Override
    public void notice(String words) {
        if (notices.size() < MOST_NOTICES) {
            notices.add(new Tree()
                    .with("wall_s", wallS())
                    .with("time_s", Time.seconds(nowUs))
                    .with("words", words));
        }
    }

    private double wallS() {
        return timer.elapsedNs() / 1e9;
    }

    Tree end(long simulatedUs) {
        nowUs = simulatedUs;
        notePoint();
        return new Tree().with("progress", progress).with("notices", notices).with("checkpoints", checkpoints);
    }
}
