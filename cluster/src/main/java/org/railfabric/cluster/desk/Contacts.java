package org.railfabric.cluster.desk;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.railfabric.cluster.PlatformFailure;
import org.railfabric.cluster.Threads;
import org.railfabric.cluster.folder.NodeAddress;
import org.railfabric.cluster.wire.Channel;
import org.railfabric.cluster.wire.Note;
import org.railfabric.cluster.wire.Probe;
import org.railfabric.scenario.Scenario;

/** Keeps calling every node for as long as a run lasts, and brings all that they say to one thread. */
final class Contacts implements AutoCloseable {
    /** @param note null if the node has been lost */
    record Mail(NodeAddress node, @Nullable Note note) {}

    private static final Duration BETWEEN_CALLS = Duration.ofMillis(400);
    private static final int QUEUE = 1024;

    private final Nodes nodes;
    private final BlockingQueue<Mail> mail = new ArrayBlockingQueue<>(QUEUE);
    private final Map<NodeAddress, Channel> channels = new ConcurrentHashMap<>();
    private final Map<NodeAddress, Probe> latest = new ConcurrentHashMap<>();
    private volatile boolean closed;

    Contacts(Nodes nodes, Scenario scenario) {
        this.nodes = nodes;
        for (NodeAddress node : nodes.addresses()) {
            latest.put(node, new Probe(node, null, "does not answer", false));
            Threads.start("contact-" + node.name(), () -> keepCalling(node, scenario));
        }
    }

    private void keepCalling(NodeAddress node, Scenario scenario) {
        do {
            try {
                nodes.attend(node, scenario, channel -> greet(node, channel));
            } catch (IOException e) {
                latest.put(node, Probe.failed(node, e));
            }
        } while (!closed && Threads.pause(BETWEEN_CALLS) && !closed);
    }

    private Channel.Listener greet(NodeAddress node, Channel channel) {
        channels.put(node, channel);
        return new Channel.Listener() {
            @Override
            public void receive(Note note) {
                if (note instanceof Note.Status status) {
                    Probe before = requireNonNull(latest.put(node, Probe.answered(node, status)));
                    if (before.status() == null) {
                        post(new Mail(node, note));
                    }
                } else {
                    post(new Mail(node, note));
                }
            }

            @Override
            public void closed(String reason) {
                channels.remove(node);
                latest.put(node, new Probe(node, null, reason, false));
                post(new Mail(node, null));
            }
        };
    }

    private void post(Mail letter) {
        try {
            boolean posted = false;
            while (!posted && !closed) {
                posted = mail.offer(letter, BETWEEN_CALLS.toMillis(), TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Null if none comes in time. */
    @Nullable
    Mail next(Duration wait) {
        try {
            return mail.poll(wait.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new PlatformFailure("the run was interrupted", e);
        }
    }

    void send(NodeAddress node, Note note) {
        Channel channel = channels.get(node);
        if (channel != null) {
            channel.send(note);
        }
    }

    /** How each node last stood, in the cluster's order. */
    List<Probe> standing() {
        return nodes.addresses().stream()
                .map(node -> requireNonNull(latest.get(node)))
                .toList();
    }

    Probe standingOf(NodeAddress node) {
        return requireNonNull(latest.get(node));
    }

    /** Those that are connected, and say that they are up. */
    List<NodeAddress> inTouch() {
        return standing().stream()
                .filter(probe -> probe.status() != null && probe.status().isUp())
                .map(Probe::node)
                .toList();
    }

    @Override
    public void close() {
        closed = true;
        channels.values().forEach(Channel::close);
    }
}
