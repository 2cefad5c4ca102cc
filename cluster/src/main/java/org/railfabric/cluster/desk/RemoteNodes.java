package org.railfabric.cluster.desk;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.railfabric.cluster.folder.ClusterFolder;
import org.railfabric.cluster.folder.NodeAddress;
import org.railfabric.cluster.wire.Channel;
import org.railfabric.cluster.wire.SecureChannel;
import org.railfabric.scenario.Scenario;

/** The nodes that a cluster's folder describes, each in a process of its own. */
public class RemoteNodes implements Nodes {
    private final ClusterFolder folder;

    public RemoteNodes(ClusterFolder folder) {
        this.folder = folder;
    }

    @Override
    public List<NodeAddress> addresses() {
        return folder.nodes();
    }

    @Override
    public void attend(NodeAddress node, Scenario scenario, Function<Channel, Channel.Listener> greeter)
            throws IOException {
        try (SecureChannel channel = SecureChannel.call(node.receptionEndpoint(), folder.keys())) {
            channel.listen(greeter.apply(channel));
        }
    }
}
