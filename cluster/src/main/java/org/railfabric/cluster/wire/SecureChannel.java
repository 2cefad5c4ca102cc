package org.railfabric.cluster.wire;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLSocket;
import org.agrona.CloseHelper;
import org.jspecify.annotations.Nullable;
import org.railfabric.cluster.Build;
import org.railfabric.cluster.Threads;
import org.railfabric.cluster.folder.ClusterKeys;

/** Notes over mutual TLS, between two processes that have shown the same keys and the same build. */
public final class SecureChannel implements Channel {
    /** The other end is there, but is not one of us. The message completes "it ...". */
    public static final class Mismatch extends IOException {
        private static final long serialVersionUID = 1;

        Mismatch(String message) {
            super(message);
        }
    }

    private static final int CONNECT_MS = 2000;
    private static final int GREETING_MS = 6000;
    private static final int SILENCE_MS = 10_000;
    private static final int PING_MS = 1000;
    private static final int QUEUE = 64;
    private static final int BUFFER_BYTES = 16 * 1024;

    private final Socket socket;
    private final SSLSocket tls;
    private final BlockingQueue<Note> outgoing = new ArrayBlockingQueue<>(QUEUE);

    private SecureChannel(Socket socket, ClusterKeys keys, boolean calling) throws IOException {
        this.socket = socket;
        socket.setSoTimeout(SILENCE_MS);
        socket.setTcpNoDelay(true);
        this.tls = keys.secure(socket, calling);
        // For the whole greeting, so that a stranger cannot hold a place by sending it a byte at a time.
        AtomicBoolean greeted = new AtomicBoolean();
        CompletableFuture.delayedExecutor(GREETING_MS, TimeUnit.MILLISECONDS).execute(() -> {
            if (!greeted.get()) {
                CloseHelper.quietClose(socket);
            }
        });
        String theirBuild;
        try {
            DataOutputStream greeting = new DataOutputStream(tls.getOutputStream());
            greeting.writeUTF(Build.ID);
            greeting.flush();
            theirBuild = new DataInputStream(tls.getInputStream()).readUTF();
        } catch (SSLHandshakeException e) {
            // A handshake also fails when the other end dies in the middle of it.
            if (!String.valueOf(e.getMessage()).matches("(?s).*(PKIX|[Cc]ertificate).*")) {
                throw e;
            }
            throw new Mismatch("has other keys; give every machine a copy of one folder from 'cluster init'");
        }
        greeted.set(true);
        if (!theirBuild.equals(Build.ID)) {
            throw new Mismatch("runs another build (" + theirBuild + ", and this is " + Build.ID
                    + "); give every machine a copy of one build");
        }
    }

    public static SecureChannel call(InetSocketAddress address, ClusterKeys keys) throws IOException {
        Socket socket = new Socket();
        try {
            socket.connect(address, CONNECT_MS);
            return new SecureChannel(socket, keys, true);
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    public static SecureChannel answer(Socket socket, ClusterKeys keys) throws IOException {
        try {
            return new SecureChannel(socket, keys, false);
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    /** Passes on what arrives, on the caller's thread, until the channel closes. */
    public void listen(Listener listener) {
        Thread writer = Threads.start("channel-writer", this::write);
        String reason = "closed the connection";
        try {
            Kryo kryo = Registry.newKryo(null);
            Input input = new Input(tls.getInputStream(), BUFFER_BYTES);
            while (!socket.isClosed()) {
                Note note = (Note) kryo.readClassAndObject(input);
                if (!(note instanceof Note.Ping)) {
                    listener.receive(note);
                }
            }
        } catch (IOException | KryoException e) {
            reason = isTimeout(e) ? "has been silent for " + SILENCE_MS / 1000 + " s" : reason;
        } finally {
            close();
            writer.interrupt();
            listener.closed(reason);
        }
    }

    private static boolean isTimeout(@Nullable Throwable failure) {
        return failure != null && (failure instanceof SocketTimeoutException || isTimeout(failure.getCause()));
    }

    private void write() {
        try {
            Kryo kryo = Registry.newKryo(null);
            Output output = new Output(tls.getOutputStream(), BUFFER_BYTES);
            while (!socket.isClosed()) {
                Note note = outgoing.poll(PING_MS, TimeUnit.MILLISECONDS);
                kryo.writeClassAndObject(output, note == null ? new Note.Ping() : note);
                output.flush();
            }
        } catch (IOException | KryoException | InterruptedException ended) {
            // The reader finds the socket closed, and tells the listener.
        } finally {
            close();
        }
    }

    @Override
    public void send(Note note) {
        try {
            boolean queued = false;
            while (!queued && !socket.isClosed()) {
                queued = outgoing.offer(note, PING_MS, TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Closes the socket under TLS, as a polite goodbye would wait for a peer that is frozen. */
    @Override
    public void close() {
        CloseHelper.quietClose(socket);
    }
}
