package org.railfabric.cluster.node;

import java.io.IOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.railfabric.cluster.Build;
import org.railfabric.cluster.PlatformFailure;
import org.railfabric.cluster.Threads;
import org.railfabric.cluster.Timer;
import org.railfabric.cluster.fabric.Fabric;
import org.railfabric.cluster.folder.ClusterFolder;
import org.railfabric.cluster.folder.NodeAddress;
import org.railfabric.cluster.wire.Note;
import org.railfabric.scenario.file.BadInput;

/** Serves as one node of a cluster, run after run. Voted out, or left with no majority, it starts afresh by itself. */
public final class NodeServer {
    private static final Duration LOOK = Duration.ofMillis(500);
    private static final Duration BETWEEN_ATTEMPTS = Duration.ofMillis(700);
    private static final Duration WITHOUT_MAJORITY = Duration.ofSeconds(12);
    private static final Duration BETWEEN_STARTS = Duration.ofSeconds(3);
    private static final Duration FROZEN = Duration.ofSeconds(5);
    private static final Duration BETWEEN_ROLL_CALLS = Duration.ofMinutes(1);
    private static final Duration LEAVING = Duration.ofSeconds(5);
    private static final String ALREADY_RUNNING =
            "; is this node running already? If not, stop what has the port, or give the node others in cluster.yaml";

    private final ClusterFolder folder;
    private final NodeAddress self;
    private final int threads;
    private final Consumer<String> log;
    private final Worker worker;
    private final Rendezvous rendezvous;

    /**
     * Makes a server that does nothing yet.
     *
     * @param log takes what the node does, each line to follow its name
     */
    public NodeServer(ClusterFolder folder, String name, int threads, Consumer<String> log) {
        this.folder = folder;
        this.self = folder.node(name);
        this.threads = threads;
        this.log = log;
        this.worker = new Worker(name, folder.keys().fabricSecret(), log);
        this.rendezvous = new Rendezvous(folder, self, log);
    }

    /** From any thread. */
    public Note.Status status() {
        return worker.status();
    }

    /** Returns once it has been asked to stop, and has left the cluster. */
    public void serve(BooleanSupplier stop) {
        try (Reception reception = new Reception(claimPorts(), folder.keys(), worker, log)) {
            log.accept("listens at " + self.address() + ", build " + Build.ID);
            liveOnce(reception, stop);
            while (!stop.getAsBoolean()) {
                try {
                    liveOnce(reception, stop);
                } catch (IOException | PlatformFailure e) {
                    // With its cable out, a machine may lose its address and its name server too.
                    log.accept("cannot start again yet: " + e.getMessage());
                    Threads.pause(BETWEEN_STARTS);
                }
            }
        } catch (UnknownHostException e) {
            throw new PlatformFailure(
                    "cannot find the address of " + e.getMessage()
                            + "; mend the name in cluster.yaml, or give an IP address",
                    e);
        } catch (IOException e) {
            throw new PlatformFailure(self + " cannot use its ports: " + BadInput.reason(e), e);
        }
    }

    private void liveOnce(Reception reception, BooleanSupplier stop) throws IOException {
        try (Engine engine = Engine.of(folder, self, threads)) {
            worker.useEngine(engine);
            live(engine, stop);
            if (stop.getAsBoolean()) {
                reception.turnAway();
                leave(engine);
            }
        } finally {
            worker.useEngine(null);
        }
    }

    private void live(Engine engine, BooleanSupplier stop) throws IOException {
        while (!engine.isMember() && !engine.hasStopped() && !stop.getAsBoolean()) {
            rendezvous.attempt(engine);
            Threads.pause(BETWEEN_ATTEMPTS);
        }
        Timer sinceMajority = new Timer();
        Timer sinceLook = new Timer();
        Timer sinceAsked = new Timer();
        List<String> told = List.of();
        while (engine.isMember() && !sinceMajority.hasRun(WITHOUT_MAJORITY) && !stop.getAsBoolean()) {
            List<String> members = engine.usableMembers().stream().sorted().toList();
            if (members.size() >= folder.quorum()) {
                sinceMajority.restart();
            }
            if (!members.isEmpty() && !members.equals(told)) {
                log.accept("is up, and sees " + String.join(", ", members));
                told = members;
            }
            Threads.pause(LOOK);
            // The others vote out a node that freezes, and word of that may never reach it.
            if (sinceLook.hasRun(FROZEN) && folder.nodes().size() > 1) {
                break;
            }
            if (sinceAsked.hasRun(BETWEEN_ROLL_CALLS)) {
                if (rendezvous.isDisowned()) {
                    break;
                }
                sinceAsked.restart();
            }
            sinceLook.restart();
        }
        if (!stop.getAsBoolean()) {
            log.accept("is out of the cluster, and stops all work until it has joined again");
            worker.useEngine(null);
        }
    }

    private void leave(Engine engine) {
        worker.useEngine(null);
        boolean missed = engine.usableMembers().size() > 1;
        engine.leave();
        Timer timer = new Timer();
        while (missed && engine.isMember() && !timer.hasRun(LEAVING)) {
            Threads.pause(LOOK);
        }
    }

    /** Tries all three now, to name the one that is wrong. Only the reception's is kept. */
    private ServerSocket claimPorts() throws IOException {
        if (self.resolve().isLoopbackAddress() && !folder.isAllOnLoopback()) {
            throw new PlatformFailure(
                    self
                            + " is on loopback here, where the other machines cannot reach it; give its IP address in cluster.yaml",
                    null);
        }
        int port = self.port();
        try {
            bind(self.clusterEndpoint()).close();
            port = self.fabricEndpoint().getPort();
            Fabric.requireRoomAndPort(self.fabricEndpoint(), folder.nodes().size() - 1);
            port = self.receptionEndpoint().getPort();
            return bind(self.receptionEndpoint());
        } catch (BindException e) {
            String reason = BadInput.reason(e);
            throw new PlatformFailure(
                    reason.contains("in use")
                            ? "port " + port + " of " + self + " is in use" + ALREADY_RUNNING
                            : self + " cannot listen there (" + reason
                                    + "); start it on the machine that has this address, or mend cluster.yaml",
                    e);
        }
    }

    private static ServerSocket bind(InetSocketAddress endpoint) throws IOException {
        return new ServerSocket(endpoint.getPort(), 0, endpoint.getAddress());
    }
}
