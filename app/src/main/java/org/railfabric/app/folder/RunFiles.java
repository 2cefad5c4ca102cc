package org.railfabric.app.folder;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.railfabric.app.format.Json;
import org.railfabric.app.format.Tree;
import org.railfabric.app.report.Chronicle;
import org.railfabric.app.report.Notebook;
import org.railfabric.app.report.Page;
import org.railfabric.app.report.RunPage;
import org.railfabric.cluster.Build;
import org.railfabric.cluster.PlatformFailure;
import org.railfabric.railway.journal.Observation;
import org.railfabric.railway.journal.Telemetry;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.device.Device;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.result.Summary;

/** Writes a run's output files as it goes. The summary comes last, so a folder that has one is whole. */
public final class RunFiles implements AutoCloseable {
    public static final String EVENTS = "events.jsonl";
    static final String SUMMARY = "summary.json";
    private static final String STOPS = "stops.csv";
    private static final String TRACE = "trace.csv";
    private static final String DISPLAYS = "displays.csv";

    /** In the order in which a checkpoint gives their lengths. */
    static final List<String> GROWING = List.of(EVENTS, STOPS, TRACE, DISPLAYS, Capture.FILE, Checkpoints.NOTEBOOK);

    private final OutputFolder folder;
    private final Resumption from;
    private final Scenario scenario;
    private final Map<String, GrowingFile> files = new HashMap<>();
    private final Writer events;
    private final Tables tables;
    private final Notebook notebook;
    private final @Nullable Capture capture;
    private int faultChangesStored;
    private byte[] scenarioHash;
    private int amendmentsStored;

    public RunFiles(OutputFolder folder, Resumption from) throws IOException {
        CheckpointFile checkpoint = from.checkpoint();
        this.folder = folder;
        this.from = from;
        this.scenario = from.scenario();
        this.scenarioHash =
                CheckpointFile.hashOf(scenario, requireNonNull(scenario.files().get(Scenario.FILE)));
        // What came after this point goes first, or it would be taken for this run's.
        Files.deleteIfExists(folder.path.resolve(SUMMARY));
        Files.deleteIfExists(folder.path.resolve(Page.FILE));
        folder.checkpoints.deleteAfter(checkpoint == null ? -1 : checkpoint.timeUs());
        this.events = open(EVENTS).writer();
        this.tables = new Tables(scenario, open(STOPS), openIf(from.trace(), TRACE), openIf(from.trace(), DISPLAYS));
        this.notebook = new Notebook(open(Checkpoints.NOTEBOOK).stream());
        GrowingFile packets = openIf(!from.captured().isEmpty(), Capture.FILE);
        this.capture = packets == null ? null : new Capture(packets.stream(), from.links());
        if (checkpoint == null) {
            begin();
        }
    }

    private GrowingFile open(String name) throws IOException {
        CheckpointFile checkpoint = from.checkpoint();
        GrowingFile file = new GrowingFile(
                folder.path.resolve(name),
                checkpoint == null ? 0 : checkpoint.lengths().get(GROWING.indexOf(name)));
        files.put(name, file);
        return file;
    }

    private @Nullable GrowingFile openIf(boolean wanted, String name) throws IOException {
        if (!wanted) {
            Files.deleteIfExists(folder.path.resolve(name));
        }
        return wanted ? open(name) : null;
    }

    private void begin() throws IOException {
        for (Map.Entry<String, byte[]> file : scenario.files().entrySet()) {
            if (file.getKey().endsWith(".key")) {
                Disk.replaceSecret(folder.path.resolve(file.getKey()), file.getValue());
            } else {
                Disk.replace(folder.path.resolve(file.getKey()), file.getValue());
            }
        }
        folder.checkpoints.begin(from.captured());
        folder.checkpoints.save(
                new CheckpointFile(Build.ID, scenarioHash, from.trace(), 0, List.of(), ByteBuffer.allocate(0)));
        tables.begin();
        if (capture != null) {
            capture.begin(scenario.roster());
        }
    }

    /** Whether the files in a folder are at least as long as a checkpoint says. */
    static boolean reach(Path folder, List<Long> lengths) {
        return IntStream.range(0, lengths.size())
                .allMatch(file -> folder.resolve(GROWING.get(file)).toFile().length() >= lengths.get(file));
    }

    /** The output goes to the disk first, so that no checkpoint speaks of more than is there. */
    public void checkpoint(long timeUs, ByteBuffer state) {
        try {
            catchUp();
            List<Long> lengths = new ArrayList<>();
            for (String name : GROWING) {
                GrowingFile file = files.get(name);
                lengths.add(file == null ? 0 : file.sync());
            }
            folder.checkpoints.save(new CheckpointFile(Build.ID, scenarioHash, from.trace(), timeUs, lengths, state));
        } catch (IOException e) {
            throw cannotWrite(folder.path, e);
        }
    }

    /** Writes what is held back between checkpoints: the last packets, and what the scenario has gained. */
    private void catchUp() throws IOException {
        if (capture != null) {
            capture.flush();
        }
        if (amendmentsStored != scenario.amendments().size()) {
            amendmentsStored = scenario.amendments().size();
            for (Device device : scenario.devices()) {
                Disk.replace(
                        folder.path.resolve(device.tapeFile()), device.tape().toBytes());
            }
        }
        storeFaults();
    }

    /** Writes the scenario again, if a fault has been started or ended since. */
    public void storeFaults() {
        if (faultChangesStored == scenario.amendments().faultChanges()) {
            return;
        }
        faultChangesStored = scenario.amendments().faultChanges();
        byte[] asRun = scenario.asRun();
        byte[] hash = CheckpointFile.hashOf(scenario, asRun);
        try {
            folder.checkpoints.noteAmended(scenarioHash, hash);
            Disk.replace(folder.path.resolve(Scenario.FILE), asRun);
        } catch (IOException e) {
            throw cannotWrite(folder.path, e);
        }
        scenarioHash = hash;
    }

    /** All that a run of this scenario may write, or that an earlier run may have left to be mistaken for its own. */
    static List<String> names(Scenario scenario) {
        return Stream.concat(
                        Stream.of(SUMMARY, EVENTS, STOPS, TRACE, DISPLAYS, Capture.FILE, Page.FILE),
                        scenario.files().keySet().stream())
                .toList();
    }

    public void write(Observation observation) {
        try {
            if (observation instanceof Observation.Event event) {
                events.append(Json.line(Tree.of(event))).append('\n');
            } else if (observation instanceof Telemetry.Packet packet && capture != null) {
                capture.add(packet);
            } else {
                tables.write(observation);
                notebook.add(observation);
            }
        } catch (IOException e) {
            throw cannotWrite(folder.path, e);
        } catch (UncheckedIOException e) {
            throw cannotWrite(folder.path, requireNonNull(e.getCause()));
        }
    }

    /** Once the growing files have been closed. */
    public static void writeLast(Path folder, Summary summary, RunPage.Wording words, Chronicle chronicle)
            throws IOException {
        Disk.replace(
                folder.resolve(Page.FILE),
                RunPage.of(summary, words, folder.resolve(EVENTS), folder.resolve(Checkpoints.NOTEBOOK), chronicle));
        Disk.replace(folder.resolve(SUMMARY), (Json.pretty(summary.asTree()) + "\n").getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void close() throws IOException {
        try {
            catchUp();
        } finally {
            for (GrowingFile file : files.values()) {
                file.close();
            }
        }
    }

    public static PlatformFailure cannotWrite(Path folder, IOException cause) {
        return new PlatformFailure(
                "cannot write to " + folder + ": " + BadInput.reason(cause) + "; make room, or choose another --out",
                cause);
    }
}
