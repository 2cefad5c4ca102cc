package org.railfabric.cluster.node;

import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.agrona.CloseHelper;
import org.railfabric.cluster.Threads;
import org.railfabric.cluster.folder.ClusterKeys;
import org.railfabric.cluster.wire.SecureChannel;
import org.railfabric.scenario.reader.ScenarioReader;

/** The port on which a node hears submitting commands, and tells other nodes how it stands. */
final class Reception implements AutoCloseable {
    /** Strangers who connect and say nothing cannot use up more threads than this. */
    private static final int MAX_CONNECTIONS = 256;

    private final ServerSocket server;
    private final ClusterKeys keys;
    private final Worker worker;
    private final Consumer<String> log;
    private final Semaphore places = new Semaphore(MAX_CONNECTIONS);
    private final Set<SecureChannel> open = ConcurrentHashMap.newKeySet();

    Reception(ServerSocket server, ClusterKeys keys, Worker worker, Consumer<String> log) {
        this.server = server;
        this.keys = keys;
        this.worker = worker;
        this.log = log;
        Threads.start("reception", this::accept);
    }

    private void accept() {
        while (!server.isClosed()) {
            places.acquireUninterruptibly();
            try {
                Socket socket = server.accept();
                Threads.start("visit", () -> serve(socket));
            } catch (IOException e) {
                places.release();
                Threads.pause(Duration.ofMillis(100));
            }
        }
    }

    private void serve(Socket socket) {
        String caller = socket.getInetAddress().getHostAddress();
        try (SecureChannel channel = SecureChannel.answer(socket, keys)) {
            open.add(channel);
            channel.listen(worker.receive(channel, ScenarioReader::read));
            open.remove(channel);
        } catch (SecureChannel.Mismatch e) {
            log.accept("refused a caller at " + caller + " that " + e.getMessage());
        } catch (IOException hungUp) {
            // A port scan, or a caller that gave up.
        } finally {
            places.release();
        }
    }

    /** Hangs up on everybody, so that a run moves to the other nodes at once. */
    void turnAway() {
        CloseHelper.quietClose(server);
        open.forEach(SecureChannel::close);
    }

    @Override
    public void close() {
        turnAway();
    }
}
