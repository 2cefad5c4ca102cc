package org.railfabric.app.folder;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.file.BadInput;

/** A run's folder, which no other run may use while this is open. It overwrites nothing unasked. */
public final class OutputFolder implements AutoCloseable {
    private static final Path RUNS = Path.of("runs");
    private static final String LOCK = ".lock";
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT);

    public final Path path;
    public final Checkpoints checkpoints;
    private final FileChannel lock;

    private OutputFolder(Path path, FileChannel lock) {
        this.path = path;
        this.checkpoints = new Checkpoints(path);
        this.lock = lock;
    }

    public static OutputFolder fresh(String name) {
        String stem = name + "-" + STAMP.format(LocalDateTime.now(ZoneId.systemDefault()));
        try {
            Files.createDirectories(RUNS);
            for (int attempt = 1; ; attempt++) {
                try {
                    return at(Files.createDirectory(RUNS.resolve(attempt == 1 ? stem : stem + "-" + attempt)));
                } catch (FileAlreadyExistsException taken) {
                    // Another run began in the same second.
                }
            }
        } catch (IOException e) {
            throw new BadInput("cannot make a folder under " + RUNS.toAbsolutePath() + ": " + BadInput.reason(e)
                    + "; choose one with --out");
        }
    }

    /** The operating system holds the lock, so it ends with the process, however that ends. */
    public static OutputFolder at(Path path) {
        try {
            FileChannel lock = FileChannel.open(
                    Files.createDirectories(path).resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw new BadInput("--out: another run is writing to " + path + "; choose another folder");
            }
            return new OutputFolder(path, lock);
        } catch (IOException e) {
            if (BadInput.reason(e).contains("no space")) {
                throw RunFiles.cannotWrite(path, e);
            }
            throw new BadInput("--out: cannot write to " + path + ": " + BadInput.reason(e));
        }
    }

    public void requireNoRun(Scenario scenario) throws IOException {
        for (String name : RunFiles.names(scenario)) {
            if (Files.exists(path.resolve(name))) {
                String resume = checkpoints.exist() ? "--resume to carry that run on, or " : "";
                throw new BadInput("--out: " + path + " already holds " + name + "; choose another folder, or add "
                        + resume + "--force to replace it");
            }
        }
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            Files.deleteIfExists(path.resolve(LOCK));
        }
    }
}
