package org.railfabric.app.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.assertj.core.util.introspection.FieldSupport;
import org.railfabric.cluster.Build;
import org.railfabric.cluster.desk.RunObserver;
import org.railfabric.cluster.desk.Submission;
import org.railfabric.cluster.node.LoneNode;
import org.railfabric.cluster.wire.RunOptions;
import org.railfabric.cluster.wire.Snapshot;
import org.railfabric.cluster.wire.StateCodec;
import org.railfabric.railway.journal.Observation;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.reader.ScenarioReader;

/** The hash catches what a disk does to a checkpoint. Most of these have had their hash made right again. */
class DamagedCheckpointTest {
    private static final long TIME_US = 10_000_000;
    private static final int HASH_BYTES = 32;

    private static Path folder;
    private static Scenario scenario;
    private static byte[] state;
    private static Path file;
    private static byte[] whole;

    @BeforeContainer
    static void takeACheckpoint() throws IOException {
        folder = Files.createTempDirectory("checkpoint");
        String yaml = "version: 1\nduration: 11s\nnetwork: {generate: {stations: 2}}";
        scenario = ScenarioReader.read(Files.writeString(folder.resolve("line.yaml"), yaml), List.of());
        RunOptions everyCycle = new RunOptions(false, Double.POSITIVE_INFINITY, 0);
        try (LoneNode node = new LoneNode(1)) {
            Submission.run(new Submission.Order(scenario, "a test", everyCycle, false, null), node, new RunObserver() {
                @Override
                public void observe(Observation observation) {}

                @Override
                public void checkpoint(long simulatedUs, Supplier<ByteBuffer> bytes) {
                    ByteBuffer taken = bytes.get();
                    state = new byte[taken.remaining()];
                    taken.get(state);
                }
            });
        }
        file = Files.createDirectory(folder.resolve("checkpoints")).resolve("000000010000.checkpoint");
        whole = fileWith(state);
    }

    @AfterContainer
    static void deleteTheFolder() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(path -> path.toFile().delete());
        }
    }

    @Example
    void aWholeOneIsUsed() throws IOException {
        assertThat(usable(whole).orElseThrow().copyOfState()).isEqualTo(state);
    }

    @Property(seed = "1", tries = 100)
    void anyDamageIsPassedOver(@ForAll long seed) throws IOException {
        assertThat(usable(damaged(whole, whole.length, new Random(seed)))).isEmpty();
    }

    @Property(seed = "2", tries = 200)
    void aHeaderIsPassedOverOrMakesSense(@ForAll long seed) throws IOException, GeneralSecurityException {
        byte[] content = Arrays.copyOf(whole, whole.length - HASH_BYTES);

        usable(hashed(damaged(content, content.length - state.length, new Random(seed))))
                .ifPresent(checkpoint -> {
                    assertThat(checkpoint.timeUs() / 1000).isEqualTo(TIME_US / 1000);
                    assertThat(checkpoint.lengths())
                            .hasSameSizeAs(RunFiles.GROWING)
                            .containsOnly(0L);
                    assertThat(checkpoint.copyOfState()).isEqualTo(state);
                });
    }

    /** A changed number is still a number, so not all damage can be seen. */
    @Property(seed = "3", tries = 100)
    void aStateIsPassedOverOrCanBeReadWithItsEntities(@ForAll long seed) throws IOException {
        byte[] changed = damaged(state, state.length, new Random(seed));

        if (usable(fileWith(changed)).isPresent()) {
            StateCodec codec = new StateCodec(scenario);
            Object run = codec.read(changed, Object.class);
            for (Snapshot entity : entitiesOf(run)) {
                assertThat(entity.isRetired() || codec.read(entity.state(), Object.class) != null)
                        .isTrue();
            }
        }
    }

    @Example
    void aRunGoesFurtherBackIfAnEntityCannotBeRead() throws IOException {
        StateCodec codec = new StateCodec(scenario);
        Object run = codec.read(state, Object.class);
        Arrays.fill(entitiesOf(run).get(0).state(), (byte) -1);

        assertThat(usable(fileWith(codec.write(run)))).isEmpty();
    }

    @Example
    void oneThatIsLongerThanItSaysIsNotLoaded() throws IOException {
        try (RandomAccessFile sparse =
                new RandomAccessFile(Files.write(file, whole).toFile(), "rw")) {
            sparse.setLength(3L << 30);
        }
        assertThat(new Checkpoints(folder).lastUsable(scenario, warning -> {})).isEmpty();
    }

    private static byte[] fileWith(byte[] bytes) {
        List<Long> lengths = Collections.nCopies(RunFiles.GROWING.size(), 0L);
        List<ByteBuffer> parts = new CheckpointFile(
                        Build.ID, CheckpointFile.hashOf(scenario), false, TIME_US, lengths, ByteBuffer.wrap(bytes))
                .toParts();
        ByteBuffer all = ByteBuffer.allocate(
                parts.stream().mapToInt(ByteBuffer::remaining).sum());
        parts.forEach(all::put);
        return all.array();
    }

    private static List<Snapshot> entitiesOf(Object run) {
        return Stream.of(FieldSupport.EXTRACTION
                        .fieldValue("checkpoint.entities", List.class, run)
                        .toArray())
                .map(Snapshot.class::cast)
                .toList();
    }

    private static Optional<CheckpointFile> usable(byte[] bytes) throws IOException {
        Files.write(file, bytes);
        List<String> warnings = new ArrayList<>();
        Optional<CheckpointFile> usable = new Checkpoints(folder).lastUsable(scenario, warnings::add);
        assertThat(warnings).hasSize(usable.isPresent() ? 0 : 1);
        return usable;
    }

    /** Cut short, with one byte changed, or with the largest count that five bytes can give. */
    private static byte[] damaged(byte[] sound, int before, Random random) {
        int at = random.nextInt(before);
        byte[] bytes = sound.clone();
        byte[] huge = {-1, -1, -1, -1, 7};
        switch (random.nextInt(5)) {
            case 0 -> bytes = Arrays.copyOf(sound, at);
            case 1 -> System.arraycopy(huge, 0, bytes, at, Math.min(huge.length, bytes.length - at));
            default -> bytes[at] ^= (byte) random.nextInt(1, 256);
        }
        return bytes;
    }

    private static byte[] hashed(byte[] content) throws GeneralSecurityException {
        return ByteBuffer.allocate(content.length + HASH_BYTES)
                .put(content)
                .put(MessageDigest.getInstance("SHA-256").digest(content))
                .array();
    }
}
