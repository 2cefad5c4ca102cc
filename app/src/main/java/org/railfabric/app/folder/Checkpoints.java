package org.railfabric.app.folder;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.railfabric.cluster.Build;
import org.railfabric.cluster.wire.StateCodec;
import org.railfabric.railway.Time;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.file.BadInput;

/** A run's checkpoints, in its folder. The last two are kept, and the one that marks its start. */
public final class Checkpoints {
    private static final String FOLDER = "checkpoints";
    static final String NOTEBOOK = FOLDER + "/notebook";

    /** What {@code --pcap} was given, a line each. */
    private static final String CAPTURED = "captured";

    /** The hash of each version that live faults have made of the scenario, a line each. */
    private static final String VERSIONS = "versions";

    private static final String ENDING = ".checkpoint";
    private static final String PARTIAL = "partial";
    private static final int KEPT = 2;

    /** The JDK copies whatever it is given to write. */
    private static final int WRITE_BYTES = 1 << 20;

    private final Path out;
    private final Path folder;

    Checkpoints(Path out) {
        this.out = out;
        this.folder = out.resolve(FOLDER);
    }

    void begin(List<String> captured) throws IOException {
        Files.deleteIfExists(folder.resolve(VERSIONS));
        Files.write(Files.createDirectories(folder).resolve(CAPTURED), captured);
    }

    List<String> captured() throws IOException {
        return linesOf(CAPTURED);
    }

    void noteAmended(byte[] before, byte[] after) throws IOException {
        Files.write(
                folder.resolve(VERSIONS),
                List.of(HexFormat.of().formatHex(before), HexFormat.of().formatHex(after)),
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND,
                StandardOpenOption.SYNC);
    }

    /** A live fault starts after every checkpoint before it, so those are good for the amended scenario too. */
    boolean fits(CheckpointFile checkpoint, byte[] scenario) throws IOException {
        List<String> versions = linesOf(VERSIONS);
        int written = versions.indexOf(HexFormat.of().formatHex(checkpoint.scenario()));
        return Arrays.equals(checkpoint.scenario(), scenario)
                || (written >= 0 && written < versions.indexOf(HexFormat.of().formatHex(scenario)));
    }

    private List<String> linesOf(String name) throws IOException {
        return Files.exists(folder.resolve(name)) ? Files.readAllLines(folder.resolve(name)) : List.of();
    }

    /** It has its name only once it is whole, and on the disk. */
    void save(CheckpointFile checkpoint) throws IOException {
        Path partial = Files.createDirectories(folder).resolve(PARTIAL);
        Files.deleteIfExists(partial);
        try (FileChannel file = FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            for (ByteBuffer part : checkpoint.toParts()) {
                for (int at = 0; at < part.limit(); ) {
                    at += file.write(part.slice(at, Math.min(WRITE_BYTES, part.limit() - at)));
                }
            }
            file.force(true);
        }
        Files.move(partial, fileAt(checkpoint.timeUs()), StandardCopyOption.ATOMIC_MOVE);
        List<Path> earlier = newestFirst();
        for (Path old : earlier.subList(Math.min(KEPT, earlier.size()), earlier.size())) {
            if (!old.equals(fileAt(0))) {
                Files.delete(old);
            }
        }
    }

    /** The newest that is whole and fits the output files. Each that does not is named, with the reason. */
    Optional<CheckpointFile> lastUsable(Scenario scenario, Consumer<String> warn) throws IOException {
        for (Path file : newestFirst()) {
            try {
                CheckpointFile checkpoint = CheckpointFile.read(file);
                if (checkpoint.timeUs() > 0 && !checkpoint.build().equals(Build.ID)) {
                    throw new IOException("another build wrote it");
                }
                if (!file.equals(fileAt(checkpoint.timeUs()))
                        || checkpoint.lengths().size() > RunFiles.GROWING.size()
                        || (checkpoint.timeUs() > 0 && checkpoint.lengths().size() < RunFiles.GROWING.size())) {
                    throw CheckpointFile.damaged();
                }
                if (!RunFiles.reach(out, checkpoint.lengths())) {
                    throw new IOException("the output files have been cut short since");
                }
                // State can be read only beside its own scenario. Another one is for the caller to refuse.
                if (checkpoint.timeUs() > 0
                        && fits(checkpoint, CheckpointFile.hashOf(scenario))
                        && !new StateCodec(scenario).isReadable(checkpoint.copyOfState())) {
                    throw CheckpointFile.damaged();
                }
                return Optional.of(checkpoint);
            } catch (IOException e) {
                warn.accept("cannot use " + file + ", as " + BadInput.reason(e) + "; going further back");
            }
        }
        return Optional.empty();
    }

    /** Those after the one that a run resumes from would otherwise outrank the new ones. */
    void deleteAfter(long timeUs) throws IOException {
        for (Path file : newestFirst()) {
            if (timeUs < 0 || file.compareTo(fileAt(timeUs)) > 0) {
                Files.delete(file);
            }
        }
    }

    public void deleteAll() throws IOException {
        deleteAfter(-1);
        for (Path file : List.of(
                folder.resolve(PARTIAL), folder.resolve(CAPTURED), folder.resolve(VERSIONS), out.resolve(NOTEBOOK))) {
            Files.deleteIfExists(file);
        }
        // Something of the user's in it keeps it there.
        folder.toFile().delete();
    }

    public boolean exist() throws IOException {
        return !newestFirst().isEmpty();
    }

    private Path fileAt(long timeUs) {
        return folder.resolve(String.format(Locale.ROOT, "%012d%s", timeUs / Time.MILLISECOND_US, ENDING));
    }

    private List<Path> newestFirst() throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> String.valueOf(file.getFileName()).matches("\\d{12}\\" + ENDING))
                    .sorted(Comparator.reverseOrder())
                    .toList();
        }
    }
}
