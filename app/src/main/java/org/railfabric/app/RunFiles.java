package org.railfabric.app;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.railfabric.cluster.Build;
import org.railfabric.cluster.PlatformFailure;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.Observation;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.timetable.Trip;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.result.Summary;

/** Writes a run's output files as it goes. The summary comes last, so a folder that has one is whole. */
final class RunFiles implements AutoCloseable {
    static final String EVENTS = "events.jsonl";
    static final String SUMMARY = "summary.json";

    private static final String STOPS = "stops.csv";
    private static final String TRACE = "trace.csv";
    private static final String DISPLAYS = "displays.csv";

    /** In the order in which a checkpoint gives their lengths. */
    private static final List<String> GROWING = List.of(EVENTS, STOPS, TRACE, DISPLAYS);

    private final OutputFolder folder;
    private final Scenario scenario;
    private final List<GrowingFile> files = new ArrayList<>();
    private final Writer events;
    private final CsvWriter stops;
    private final @Nullable CsvWriter trace;
    private final @Nullable CsvWriter displays;

    RunFiles(OutputFolder folder, Resumption from) throws IOException {
        CheckpointFile checkpoint = from.checkpoint();
        this.folder = folder;
        this.scenario = from.scenario();
        // What came after this point goes first, or it would be taken for this run's.
        Files.deleteIfExists(folder.path.resolve(SUMMARY));
        folder.checkpoints.deleteAfter(checkpoint == null ? -1 : checkpoint.timeUs());
        if (!from.trace()) {
            Files.deleteIfExists(folder.path.resolve(TRACE));
            Files.deleteIfExists(folder.path.resolve(DISPLAYS));
        }
        for (String name : GROWING.subList(0, from.trace() ? 4 : 2)) {
            files.add(new GrowingFile(
                    folder.path.resolve(name),
                    checkpoint == null ? 0 : checkpoint.lengths().get(files.size())));
        }
        this.events = files.get(0).writer();
        this.stops = csv(files.get(1));
        this.trace = from.trace() ? csv(files.get(2)) : null;
        this.displays = from.trace() ? csv(files.get(3)) : null;
        if (checkpoint == null) {
            begin();
        }
    }

    private void begin() throws IOException {
        for (Map.Entry<String, byte[]> file : scenario.files().entrySet()) {
            replace(folder.path.resolve(file.getKey()), file.getValue());
        }
        folder.checkpoints.save(new CheckpointFile(
                Build.ID, CheckpointFile.hashOf(scenario), trace != null, 0, List.of(), ByteBuffer.allocate(0)));
        stops.writeRecord(
                "train",
                "trip",
                "station",
                "planned_arrival_s",
                "arrival_s",
                "planned_departure_s",
                "departure_s",
                "stop_error_m");
        if (trace != null && displays != null) {
            displays.writeRecord("time_s", "display", "station", "rank", "trip", "line", "destination", "expected_s");
            trace.writeRecord(
                    "time_s", "train", "mode", "speed_ms", "track", "front_m", "rear_track", "rear_m", "authority_m");
        }
    }

    /** Whole or not at all, whenever the process or the disk gives out. */
    static void replace(Path file, byte[] bytes) throws IOException {
        Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
        Path partial = file.resolveSibling("." + file.getFileName() + ".partial");
        try {
            Files.move(Files.write(partial, bytes), file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** Whether the files in a folder are at least as long as a checkpoint says. */
    static boolean reach(Path folder, List<Long> lengths) {
        return IntStream.range(0, lengths.size())
                .allMatch(file -> folder.resolve(GROWING.get(file)).toFile().length() >= lengths.get(file));
    }

    /** The output goes to the disk first, so that no checkpoint speaks of more than is there. */
    void checkpoint(long timeUs, ByteBuffer state) {
        try {
            List<Long> lengths = new ArrayList<>();
            for (GrowingFile file : files) {
                lengths.add(file.sync());
            }
            folder.checkpoints.save(new CheckpointFile(
                    Build.ID, CheckpointFile.hashOf(scenario), trace != null, timeUs, lengths, state));
        } catch (IOException e) {
            throw cannotWrite(folder.path, e);
        }
    }

    /** All that a run of this scenario may write, or that an earlier run may have left to be mistaken for its own. */
    static List<String> names(Scenario scenario) {
        return Stream.concat(Stream.of(SUMMARY, EVENTS, STOPS, TRACE, DISPLAYS), scenario.files().keySet().stream())
                .toList();
    }

    private static CsvWriter csv(GrowingFile file) {
        return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(file.writer());
    }

    void write(Observation observation) {
        try {
            if (observation instanceof Observation.Event event) {
                write(event);
            } else if (observation instanceof Observation.Call call) {
                write(call);
            } else if (observation instanceof Observation.Announcement announcement && displays != null) {
                write(announcement, displays);
            } else if (observation instanceof Observation.Sample sample && trace != null) {
                trace.writeRecord(
                        time(sample.timeUs()),
                        sample.train(),
                        sample.mode(),
                        number(sample.speedMs()),
                        sample.track(),
                        number(sample.frontM()),
                        sample.rearTrack(),
                        number(sample.rearM()),
                        number(sample.authorityM()));
            }
        } catch (IOException e) {
            throw cannotWrite(folder.path, e);
        } catch (UncheckedIOException e) {
            throw cannotWrite(folder.path, requireNonNull(e.getCause()));
        }
    }

    private void write(Observation.Event event) throws IOException {
        Map<String, Object> line = new LinkedHashMap<>();
        line.put("time_s", Summary.seconds(event.timeUs()));
        line.put("entity", event.entity());
        line.put("type", event.type().label());
        line.put("cause", event.cause());
        line.putAll(event.details());
        events.append(Json.line(line)).append('\n');
    }

    private void write(Observation.Call call) {
        Trip trip = scenario.railway().timetable().trips().get(call.trip());
        StoppingPattern.Call planned = trip.pattern().calls().get(call.call());
        boolean terminus = call.call() == trip.pattern().calls().size() - 1;
        stops.writeRecord(
                call.train(),
                trip.name(),
                planned.stop().platform().station(),
                call.call() == 0 ? "" : time(trip.departureUs() + planned.arrivalUs()),
                time(call.arrivalUs()),
                terminus ? "" : time(trip.departureUs() + planned.departureUs()),
                time(call.departureUs()),
                number(call.errorM()));
    }

    private void write(Observation.Announcement shown, CsvWriter table) {
        Trip trip = scenario.railway().timetable().trip(shown.trip());
        table.writeRecord(
                time(shown.timeUs()),
                shown.display(),
                trip.pattern().calls().get(shown.call()).stop().platform().station(),
                String.valueOf(shown.rank()),
                trip.name(),
                scenario.network().lines().get(trip.line()).name(),
                trip.pattern().terminus().stop().platform().station(),
                time(shown.expectedUs()));
    }

    static void writeSummary(Path folder, Summary summary) throws IOException {
        replace(folder.resolve(SUMMARY), (Json.pretty(summary.asTree()) + "\n").getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void close() throws IOException {
        for (GrowingFile file : files) {
            file.close();
        }
    }

    private static String time(long us) {
        return us == Time.NEVER ? "" : Summary.seconds(us).toPlainString();
    }

    private static String number(double value) {
        return Double.isNaN(value) ? "" : Summary.rounded(value).toPlainString();
    }

    static PlatformFailure cannotWrite(Path folder, IOException cause) {
        return new PlatformFailure(
                "cannot write to " + folder + ": " + BadInput.reason(cause) + "; make room, or choose another --out",
                cause);
    }
}
