package org.railfabric.cluster;

import io.aeron.Aeron;
import io.aeron.driver.MediaDriver;
import io.aeron.driver.ThreadingMode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.agrona.CloseHelper;
import org.agrona.IoUtil;
import org.agrona.concurrent.NoOpLock;
import org.railfabric.scenario.file.BadInput;

/** An embedded Aeron driver and its client, in a folder of their own. They have no threads: the cycle lends its own. */
final class AeronDriver implements AutoCloseable {
    static final int MTU_BYTES = 16 * 1024;

    private static final int TERM_BYTES = 1024 * 1024;
    private static final Path SHARED_MEMORY = Path.of("/dev/shm");
    private static final long NEEDED_BYTES = 16L * TERM_BYTES;

    /** Client and driver live and die together, so neither should give up on the other, even after a laptop's sleep. */
    private static final long PATIENCE_NS = TimeUnit.DAYS.toNanos(3650);

    private final Path folder;
    private final MediaDriver driver;
    private final Aeron client;
    private final AtomicReference<Throwable> error = new AtomicReference<>();

    AeronDriver() {
        this.folder = newFolder();
        MediaDriver launched = null;
        try {
            launched = MediaDriver.launch(new MediaDriver.Context()
                    .aeronDirectoryName(folder.resolve("aeron").toString())
                    .threadingMode(ThreadingMode.INVOKER)
                    .ipcTermBufferLength(TERM_BYTES)
                    .ipcMtuLength(MTU_BYTES)
                    .termBufferSparseFile(false)
                    .lowStorageWarningThreshold(0)
                    .clientLivenessTimeoutNs(PATIENCE_NS)
                    .publicationUnblockTimeoutNs(2 * PATIENCE_NS)
                    .errorHandler(error::set));
            this.driver = launched;
            this.client = Aeron.connect(new Aeron.Context()
                    .aeronDirectoryName(launched.aeronDirectoryName())
                    .useConductorAgentInvoker(true)
                    .driverAgentInvoker(launched.sharedAgentInvoker())
                    .driverTimeoutMs(TimeUnit.NANOSECONDS.toMillis(PATIENCE_NS))
                    .clientLock(NoOpLock.INSTANCE)
                    .errorHandler(error::set)
                    .subscriberErrorHandler(error::set));
        } catch (RuntimeException | InternalError e) {
            CloseHelper.quietClose(launched);
            IoUtil.delete(folder.toFile(), true);
            throw new PlatformFailure("Aeron could not start in " + folder.getParent() + ": " + e.getMessage(), e);
        }
    }

    private static Path newFolder() {
        boolean fits = Files.isWritable(SHARED_MEMORY) && SHARED_MEMORY.toFile().getUsableSpace() >= NEEDED_BYTES;
        Path parent = fits ? SHARED_MEMORY : Path.of(System.getProperty("java.io.tmpdir"));
        try {
            return Files.createTempDirectory(
                    parent, "railfabric-" + ProcessHandle.current().pid() + "-");
        } catch (IOException e) {
            throw new PlatformFailure("cannot make a folder for Aeron in " + parent + ": " + BadInput.reason(e), e);
        }
    }

    Aeron client() {
        return client;
    }

    /** Lets the driver and the client do their housekeeping, and throws what went wrong in it. */
    void work() {
        driver.sharedAgentInvoker().invoke();
        client.conductorAgentInvoker().invoke();
        throwIfFailed();
    }

    void throwIfFailed() {
        Throwable failure = error.get();
        if (failure != null) {
            throw new PlatformFailure("Aeron failed: " + failure.getMessage(), failure);
        }
    }

    @Override
    public void close() {
        CloseHelper.quietCloseAll(client, driver);
        IoUtil.delete(folder.toFile(), true);
    }
}
