package org.railfabric.app;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.file.BadInput;

/** Finds a run a folder, and sees that it overwrites nothing unasked. */
final class OutputFolder {
    private static final Path RUNS = Path.of("runs");
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT);

    private OutputFolder() {}

    static Path fresh(String name) {
        String stem = name + "-" + STAMP.format(LocalDateTime.now(ZoneId.systemDefault()));
        try {
            Files.createDirectories(RUNS);
            for (int attempt = 1; ; attempt++) {
                Path folder = RUNS.resolve(attempt == 1 ? stem : stem + "-" + attempt);
                try {
                    return Files.createDirectory(folder);
                } catch (FileAlreadyExistsException taken) {
                    // Another run began in the same second.
                }
            }
        } catch (IOException e) {
            throw new BadInput("cannot make a folder under " + RUNS.toAbsolutePath() + ": " + BadInput.reason(e)
                    + "; choose one with --out");
        }
    }

    static Path claim(Path folder, Scenario scenario, boolean force) {
        try {
            Files.createDirectories(folder);
            for (String name : RunFiles.names(scenario)) {
                if (force) {
                    Files.deleteIfExists(folder.resolve(name));
                } else if (Files.exists(folder.resolve(name))) {
                    throw taken(folder, name);
                }
            }
            // Of two runs that get this far at once, only one can make the file.
            try {
                Files.createFile(folder.resolve(RunFiles.EVENTS));
            } catch (FileAlreadyExistsException e) {
                throw taken(folder, RunFiles.EVENTS);
            }
            return folder;
        } catch (IOException e) {
            throw new BadInput("--out: cannot write to " + folder + ": " + BadInput.reason(e));
        }
    }

    private static BadInput taken(Path folder, String name) {
        return new BadInput("--out: " + folder + " already holds " + name
                + "; choose another folder, or add --force to replace it");
    }
}
