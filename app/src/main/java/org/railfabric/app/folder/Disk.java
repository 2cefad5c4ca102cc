package org.railfabric.app.folder;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a file whole or not at all, whenever the process or the disk gives out. */
public final class Disk {
    private Disk() {}

    public static void replace(Path file, byte[] bytes) throws IOException {
        moveInto(file, folderOf(file).resolve("." + file.getFileName() + ".partial"), bytes);
    }

    /** Only its owner can read it, as with any temporary file. */
    public static void replaceSecret(Path file, byte[] bytes) throws IOException {
        moveInto(file, Files.createTempFile(folderOf(file), ".", ".partial"), bytes);
    }

    private static Path folderOf(Path file) throws IOException {
        return Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
    }

    private static void moveInto(Path file, Path partial, byte[] bytes) throws IOException {
        try {
            Files.move(Files.write(partial, bytes), file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
