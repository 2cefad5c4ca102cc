package org.railfabric.cluster.desk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.railfabric.cluster.folder.NodeAddress;
import org.railfabric.cluster.wire.Epoch;
import org.railfabric.cluster.wire.Note;
import org.railfabric.cluster.wire.Snapshot;
import org.railfabric.railway.journal.Observation;
import org.railfabric.railway.journal.Totals;

/** Puts together what the nodes of one epoch send: observations into one order, and parts into checkpoints and totals. */
final class Gathering {
    private static final Comparator<Note.Ranked> ORDER = Comparator.comparingLong(
                    (Note.Ranked ranked) -> ranked.observation().timeUs())
            .thenComparingInt(Note.Ranked::rank);

    private final Epoch epoch;
    private final Checkpoint start;
    private final long[] throughUs;
    private final List<Note.Ranked> held = new ArrayList<>();
    private final NavigableMap<Long, List<Note.Saved>> parts = new TreeMap<>();
    private final List<Note.Finished> finished = new ArrayList<>();

    Gathering(Epoch epoch, Checkpoint start) {
        this.epoch = epoch;
        this.start = start;
        this.throughUs = new long[epoch.nodes().size()];
        Arrays.fill(throughUs, epoch.startUs());
    }

    Epoch epoch() {
        return epoch;
    }

    /** What is being replayed has been seen before, bit for bit, and is dropped. */
    void add(NodeAddress node, Note.Progress progress) {
        throughUs[epoch.nodes().indexOf(node)] = progress.throughUs();
        progress.observations().stream()
                .filter(ranked -> ranked.observation().timeUs() >= epoch.replayToUs())
                .forEach(held::add);
    }

    /** The time before which every node has reported. */
    long completeUs() {
        return Arrays.stream(throughUs).min().orElseThrow();
    }

    /** Passes on the observations before a time. The sort is stable, so one entity's keep their order. */
    void release(long beforeUs, Consumer<Observation> output) {
        held.sort(ORDER);
        List<Note.Ranked> ready = held.subList(0, (int) held.stream()
                .takeWhile(ranked -> ranked.observation().timeUs() < beforeUs)
                .count());
        ready.forEach(ranked -> output.accept(ranked.observation()));
        ready.clear();
    }

    void add(Note.Saved part) {
        parts.computeIfAbsent(part.timeUs(), timeUs -> new ArrayList<>()).add(part);
    }

    /** The oldest checkpoint, once it has all its parts and nothing in it is ahead of what has been passed on. */
    @Nullable
    Checkpoint takeCheckpoint() {
        List<Note.Saved> all = parts.isEmpty() ? List.of() : parts.firstEntry().getValue();
        if (all.size() < throughUs.length || all.stream().anyMatch(part -> part.throughUs() > completeUs())) {
            return null;
        }
        List<Snapshot> entities = new ArrayList<>();
        all.forEach(each -> entities.addAll(each.entities()));
        return new Checkpoint(
                parts.pollFirstEntry().getKey(), entities, sum(all.stream().map(Note.Saved::retired)));
    }

    /** Returns the run's totals if this was the last node to finish. */
    @Nullable
    Totals add(Note.Finished node) {
        finished.add(node);
        return finished.size() < throughUs.length ? null : sum(finished.stream().map(Note.Finished::totals));
    }

    private Totals sum(Stream<Totals> ofNodes) {
        Totals sum = new Totals();
        sum.addAll(start.retired());
        ofNodes.forEach(sum::addAll);
        return sum;
    }
}
