package org.railfabric.cluster.fabric;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.agrona.IoUtil;
import org.railfabric.cluster.PlatformFailure;
import org.railfabric.scenario.file.BadInput;

/** Where Aeron keeps its buffers. A folder has a name only while its epoch connects. */
public final class AeronFolders {
    private static final String VARIABLE = "RAILFABRIC_AERON_DIR";
    private static final String PREFIX = "railfabric-";
    private static final long MIB = 1 << 20;

    /** Far longer than connecting can take, so one this old was left by a process that was killed. */
    private static final Duration FORSAKEN = Duration.ofMinutes(5);

    private AeronFolders() {}

    static Path create(long bytes, long nodesOnThisHost) {
        discard(PREFIX + "\\d+-\\d+", Instant.now().minus(FORSAKEN));
        Path parent = roomFor(bytes, nodesOnThisHost);
        try {
            return Files.createTempDirectory(
                    parent, PREFIX + ProcessHandle.current().pid() + "-");
        } catch (IOException e) {
            throw new PlatformFailure("cannot make a folder for Aeron in " + parent + ": " + BadInput.reason(e), e);
        }
    }

    /** Shared memory, or else the temporary directory. Nodes on one host look at once, so room for all is preferred. */
    static Path roomFor(long bytes, long nodesOnThisHost) {
        return placeWith(bytes * nodesOnThisHost)
                .or(() -> placeWith(bytes))
                .orElseThrow(() -> new PlatformFailure(
                        "too little shared memory: Aeron needs " + bytes / MIB + " MiB, which it cannot have in "
                                + places().stream().map(Path::toString).collect(Collectors.joining(" or "))
                                + "; make room there, or set " + VARIABLE + " to a folder that has it",
                        null));
    }

    /** For a process that has ended, or is about to. */
    public static void discardThoseOf(long pid) {
        discard(PREFIX + pid + "-\\d+", Instant.MAX);
    }

    private static Optional<Path> placeWith(long bytes) {
        return places().stream()
                .filter(place -> Files.isWritable(place) && place.toFile().getUsableSpace() >= bytes)
                .findFirst();
    }

    private static List<Path> places() {
        String chosen = System.getenv(VARIABLE);
        return chosen == null
                ? List.of(Path.of("/dev/shm"), Path.of(System.getProperty("java.io.tmpdir")))
                : List.of(Path.of(chosen));
    }

    private static void discard(String pattern, Instant before) {
        places().stream()
                .flatMap(place -> Stream.ofNullable(place.toFile().listFiles((parent, name) -> name.matches(pattern))))
                .flatMap(Stream::of)
                .filter(folder -> isOursFrom(folder.toPath(), before))
                .forEach(folder -> IoUtil.delete(folder, true));
    }

    /** Anybody can put a link or a folder of such a name there. */
    private static boolean isOursFrom(Path folder, Instant before) {
        try {
            return Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                    && Files.getOwner(folder, LinkOption.NOFOLLOW_LINKS).equals(thisUser(folder))
                    && Files.isDirectory(folder.resolve(AeronDriver.SUBFOLDER))
                    && Files.getLastModifiedTime(folder).toInstant().isBefore(before);
        } catch (IOException gone) {
            return false;
        }
    }

    /** Looked up, as on Windows an owner's name also holds its domain. */
    private static UserPrincipal thisUser(Path folder) throws IOException {
        return folder.getFileSystem()
                .getUserPrincipalLookupService()
                .lookupPrincipalByName(System.getProperty("user.name"));
    }
}
