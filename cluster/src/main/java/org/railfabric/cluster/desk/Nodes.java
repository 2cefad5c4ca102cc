package org.railfabric.cluster.desk;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.railfabric.cluster.folder.NodeAddress;
import org.railfabric.cluster.wire.Channel;
import org.railfabric.scenario.Scenario;

/** The nodes that a run can be submitted to. */
public interface Nodes extends AutoCloseable {
    List<NodeAddress> addresses();

    /**
     * Connects to one, gives the channel to the greeter, and passes what arrives to the listener that it returns.
     * Returns when the channel has closed.
     *
     * @param scenario for a node in this process, which need not build it again
     */
    void attend(NodeAddress node, Scenario scenario, Function<Channel, Channel.Listener> greeter) throws IOException;

    /** How long a run waits for them to be ready at its start. */
    default Duration patience() {
        return Duration.ofSeconds(20);
    }

    /**
     * Called often during a run. Throws {@link PlatformFailure} if waiting for the nodes has become pointless.
     *
     * @param needsAll whether the run waits for every node, and not just for a majority
     */
    default void check(boolean needsAll) {}

    @Override
    default void close() {}
}
