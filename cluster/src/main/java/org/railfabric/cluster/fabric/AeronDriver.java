package org.railfabric.cluster.fabric;

import io.aeron.Aeron;
import io.aeron.driver.MediaDriver;
import io.aeron.driver.ThreadingMode;
import io.aeron.driver.media.ReceiveChannelEndpoint;
import io.aeron.protocol.DataHeaderFlyweight;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.agrona.CloseHelper;
import org.agrona.IoUtil;
import org.agrona.concurrent.NoOpLock;
import org.jspecify.annotations.Nullable;
import org.railfabric.cluster.PlatformFailure;

/** An embedded Aeron driver and its client, in a folder of their own. They have no threads: the cycle lends its own. */
final class AeronDriver implements AutoCloseable {
    static final String SUBFOLDER = "aeron";
    static final int BATCH_BYTES = 16 * 1024 - DataHeaderFlyweight.HEADER_LENGTH;

    private static final int KIB = 1024;

    /** Small enough to leave the entities room in the processor's cache. */
    private static final int IPC_TERM_BYTES = 128 * KIB;

    private static final int UDP_TERM_BYTES = 512 * KIB;
    private static final int TERMS = 3;

    /** For the driver's counters, command queues and reports. */
    private static final int SPARE_BYTES = 10 * KIB * KIB;

    /** Who is alive is for the cluster to say, so Aeron should give up on nobody, even after a laptop's sleep. */
    private static final long PATIENCE_NS = TimeUnit.DAYS.toNanos(3650);

    private final Path folder;
    private final MediaDriver driver;
    private final Aeron client;
    private @Nullable ReceiveChannelEndpoint socket;
    private @Nullable Selector arrivals;
    private @Nullable Throwable lastError;
    private @Nullable Throwable receiverError;

    AeronDriver(Path folder) {
        this.folder = folder;
        MediaDriver launched = null;
        try {
            launched = MediaDriver.launch(driverContext());
            this.driver = launched;
            this.client = Aeron.connect(new Aeron.Context()
                    .aeronDirectoryName(launched.aeronDirectoryName())
                    .useConductorAgentInvoker(true)
                    .driverAgentInvoker(launched.sharedAgentInvoker())
                    .driverTimeoutMs(TimeUnit.NANOSECONDS.toMillis(PATIENCE_NS))
                    .clientLock(NoOpLock.INSTANCE)
                    .errorHandler(error -> lastError = error)
                    .subscriberErrorHandler(error -> receiverError = error));
        } catch (RuntimeException | InternalError e) {
            CloseHelper.quietClose(launched);
            unlink();
            throw new PlatformFailure("Aeron could not start in " + folder.getParent() + ": " + e.getMessage(), e);
        }
    }

    private MediaDriver.Context driverContext() {
        return new MediaDriver.Context()
                .aeronDirectoryName(folder.resolve(SUBFOLDER).toString())
                .threadingMode(ThreadingMode.INVOKER)
                .asyncTaskExecutorThreads(0)
                .ipcTermBufferLength(IPC_TERM_BYTES)
                .ipcMtuLength(BATCH_BYTES + DataHeaderFlyweight.HEADER_LENGTH)
                .publicationTermBufferLength(UDP_TERM_BYTES)
                .termBufferSparseFile(false)
                .lowStorageWarningThreshold(0)
                .clientLivenessTimeoutNs(PATIENCE_NS)
                .publicationUnblockTimeoutNs(2 * PATIENCE_NS)
                .publicationConnectionTimeoutNs(PATIENCE_NS)
                .imageLivenessTimeoutNs(PATIENCE_NS)
                .receiveChannelEndpointSupplier((channel, dispatcher, status, context) -> {
                    socket = new ReceiveChannelEndpoint(channel, dispatcher, status, context);
                    return socket;
                })
                .errorHandler(error -> lastError = error);
    }

    static long bytesNeeded(int peers) {
        return SPARE_BYTES + (long) TERMS * (IPC_TERM_BYTES + 2L * peers * UDP_TERM_BYTES);
    }

    Aeron client() {
        return client;
    }

    /** Sends, receives and keeps house. Returns whether there was anything to do. */
    boolean work() {
        return driver.sharedAgentInvoker().invoke()
                        + client.conductorAgentInvoker().invoke()
                > 0;
    }

    /** Sleeps until a packet comes, or for this long. Spinning would take a core from the node that is waited for. */
    void await(long ns) {
        long ms = TimeUnit.NANOSECONDS.toMillis(ns);
        if (socket == null || ms == 0) {
            LockSupport.parkNanos(ns);
            return;
        }
        try {
            if (arrivals == null) {
                arrivals = Selector.open();
                socket.receiveDatagramChannel().register(arrivals, SelectionKey.OP_READ);
            }
            arrivals.select(key -> {}, ms);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Aeron catches what a fragment handler throws; this throws it again. */
    void throwIfReceiverFailed() {
        if (receiverError != null) {
            throw new PlatformFailure("a frame could not be delivered: " + receiverError, receiverError);
        }
    }

    /** Most of Aeron's errors pass, such as a packet that could not be sent. The last may explain a wait that did not. */
    String lastTrouble() {
        return lastError == null
                ? ""
                : " (Aeron: "
                        + String.valueOf(lastError.getMessage())
                                .lines()
                                .findFirst()
                                .orElse("") + ")";
    }

    /** Mapped files outlive their names. Once all are open, the folder can go, and not even kill -9 leaves it behind. */
    void unlink() {
        IoUtil.delete(folder.toFile(), true);
    }

    @Override
    public void close() {
        CloseHelper.quietCloseAll(arrivals, client, driver);
        unlink();
    }
}
