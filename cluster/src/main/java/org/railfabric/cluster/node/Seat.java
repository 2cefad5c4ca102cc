package org.railfabric.cluster.node;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.railfabric.cluster.cycle.Assignment;
import org.railfabric.cluster.cycle.Cycle;
import org.railfabric.cluster.desk.Nodes;
import org.railfabric.cluster.fabric.SpareDrivers;
import org.railfabric.cluster.folder.NodeAddress;
import org.railfabric.cluster.wire.Channel;
import org.railfabric.cluster.wire.Note;
import org.railfabric.cluster.wire.RunReport;
import org.railfabric.cluster.wire.Usage;
import org.railfabric.scenario.Scenario;

/**
 * A place for one run on a node's engine, beside others. To that run it is a cluster of one, which grants every claim:
 * the batch has claimed the real cluster already.
 */
final class Seat implements Nodes {
    private static final NodeAddress ADDRESS = new NodeAddress("seat", "127.0.0.1", 0);
    private static final List<String> NAMES = List.of(ADDRESS.name());

    private final Engine engine;
    private final SpareDrivers spares;
    private final CompletableFuture<Boolean> left = new CompletableFuture<>();
    private volatile Cycle.@Nullable Running running;
    private volatile Note.@Nullable Failed failed;

    Seat(Engine engine, SpareDrivers spares) {
        this.spares = spares;
        this.engine = engine;
    }

    @Override
    public List<NodeAddress> addresses() {
        return List.of(ADDRESS);
    }

    @Override
    public void attend(NodeAddress node, Scenario scenario, Function<Channel, Channel.Listener> greeter) {
        CompletableFuture<Channel.Listener> desk = new CompletableFuture<>();
        Channel toDesk = new Direct(note -> {
            if (note instanceof Note.Failed failure) {
                failed = failure;
            }
            desk.join().receive(note);
        });
        desk.complete(greeter.apply(new Direct(note -> {
            if (note instanceof Note.Claim claim) {
                toDesk.send(new Note.Granted(claim.epoch(), NAMES));
            } else if (note instanceof Note.Load load) {
                running = engine.run(new Assignment(load, 0, () -> scenario, new byte[0], toDesk, spares));
            }
        })));
        toDesk.send(new Note.Status(ADDRESS.name(), true, NAMES, "", 0, 0, new Usage(0, 0, 0)));
        left.join();
    }

    /** Null unless the run has failed in a way that it would on any node. */
    @Nullable
    RunReport crash() {
        Note.Failed failure = failed;
        Cycle.Running epoch = running;
        return failure == null || epoch == null || !failure.fatal()
                ? null
                : RunReport.unfinished(
                        RunReport.Ending.CRASHED,
                        failure.reason(),
                        epoch.assignment().simulatedUs());
    }

    @Override
    public void close() {
        left.complete(true);
        Cycle.Running epoch = running;
        if (epoch != null) {
            epoch.abandon();
        }
    }

    private record Direct(Consumer<Note> receiver) implements Channel {
        @Override
        public void send(Note note) {
            receiver.accept(note);
        }

        @Override
        public void close() {}
    }
}
