package org.railfabric.cluster.node;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.railfabric.cluster.PlatformFailure;
import org.railfabric.cluster.desk.Nodes;
import org.railfabric.cluster.folder.NodeAddress;
import org.railfabric.cluster.wire.Channel;
import org.railfabric.cluster.wire.Note;
import org.railfabric.scenario.Scenario;

/** A one-node cluster inside the submitting process. It opens no port for commands, and is reached by plain calls. */
public final class LoneNode implements Nodes {
    private static final NodeAddress ADDRESS = new NodeAddress("local", "127.0.0.1", 0);

    private final Engine engine;
    private final Worker worker = new Worker(ADDRESS.name(), new byte[0], line -> {});

    /** @param threads how many may step the entities; a small railway uses only one */
    public LoneNode(int threads) {
        this.engine = Engine.alone(ADDRESS.name(), threads);
        worker.useEngine(engine);
    }

    @Override
    public List<NodeAddress> addresses() {
        return List.of(ADDRESS);
    }

    @Override
    public void attend(NodeAddress node, Scenario scenario, Function<Channel, Channel.Listener> greeter) {
        End toNode = new End();
        End toDesk = new End();
        toDesk.listener.complete(greeter.apply(toNode));
        toNode.listener.complete(worker.receive(toDesk, files -> scenario));
        toNode.closed.join();
        toDesk.close();
    }

    @Override
    public void check(boolean needsAll) {
        if (engine.hasStopped()) {
            throw new PlatformFailure("the node stopped in the middle of the run; it may be out of memory", null);
        }
    }

    @Override
    public void close() {
        worker.useEngine(null);
        engine.close();
    }

    private static final class End implements Channel {
        final CompletableFuture<Listener> listener = new CompletableFuture<>();
        final CompletableFuture<Boolean> closed = new CompletableFuture<>();

        @Override
        public void send(Note note) {
            if (!closed.isDone()) {
                listener.join().receive(note);
            }
        }

        @Override
        public void close() {
            if (closed.complete(true)) {
                listener.join().closed("has stopped");
            }
        }
    }
}
