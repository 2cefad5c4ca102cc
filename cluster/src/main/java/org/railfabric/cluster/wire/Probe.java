package org.railfabric.cluster.wire;

import java.io.IOException;
import java.net.UnknownHostException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.railfabric.cluster.Threads;
import org.railfabric.cluster.folder.ClusterKeys;
import org.railfabric.cluster.folder.NodeAddress;
import org.railfabric.scenario.file.BadInput;

/**
 * How one node answered a call.
 *
 * @param status null if it gave none, and {@code problem} then says why
 * @param mismatch whether it has other keys, or another build
 */
public record Probe(NodeAddress node, Note.@Nullable Status status, String problem, boolean mismatch) {
    /** Calls them all at once. */
    public static List<Probe> all(List<NodeAddress> nodes, ClusterKeys keys) {
        List<CompletableFuture<Probe>> calls = nodes.stream()
                .map(node -> CompletableFuture.supplyAsync(() -> of(node, keys), call -> Threads.start("probe", call)))
                .toList();
        return calls.stream().map(CompletableFuture::join).toList();
    }

    public static Probe failed(NodeAddress node, IOException failure) {
        boolean mismatch = failure instanceof SecureChannel.Mismatch;
        String problem = failure instanceof UnknownHostException
                ? "has a host name that cannot be found"
                : "does not answer (" + BadInput.reason(failure) + ")";
        return new Probe(node, null, mismatch ? String.valueOf(failure.getMessage()) : problem, mismatch);
    }

    private static Probe of(NodeAddress node, ClusterKeys keys) {
        CompletableFuture<Probe> answer = new CompletableFuture<>();
        try {
            SecureChannel channel = SecureChannel.call(node.receptionEndpoint(), keys);
            channel.listen(new Channel.Listener() {
                @Override
                public void receive(Note note) {
                    if (note instanceof Note.Status status) {
                        answer.complete(answered(node, status));
                    }
                    channel.close();
                }

                @Override
                public void closed(String reason) {
                    answer.complete(new Probe(node, null, reason, false));
                }
            });
        } catch (IOException e) {
            return failed(node, e);
        }
        return answer.join();
    }

    public static Probe answered(NodeAddress node, Note.Status status) {
        return status.node().equals(node.name())
                ? new Probe(node, status, "", false)
                : new Probe(
                        node,
                        null,
                        "answers as '" + status.node() + "'; give every machine the same cluster.yaml",
                        true);
    }

    /** Of one that gave no status. */
    public String describe() {
        return "node " + node + " " + problem;
    }
}
