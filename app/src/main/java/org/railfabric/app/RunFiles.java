package org.railfabric.app;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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

    private static final String SUMMARY = "summary.json";
    private static final String STOPS = "stops.csv";
    private static final String TRACE = "trace.csv";

    private final Path folder;
    private final Scenario scenario;
    private final Writer events;
    private final CsvWriter stops;
    private final @Nullable CsvWriter trace;

    RunFiles(Path folder, Scenario scenario, boolean withTrace) {
        this.folder = folder;
        this.scenario = scenario;
        try {
            for (Map.Entry<String, byte[]> file : scenario.files().entrySet()) {
                Path path = folder.resolve(file.getKey());
                Files.createDirectories(requireNonNull(path.toAbsolutePath().getParent()));
                Files.write(path, file.getValue());
            }
            this.events = Files.newBufferedWriter(folder.resolve(EVENTS));
            this.stops = csv(
                    folder.resolve(STOPS),
                    "train,trip,station,planned_arrival_s,arrival_s,planned_departure_s,departure_s,stop_error_m");
            this.trace = withTrace
                    ? csv(
                            folder.resolve(TRACE),
                            "time_s,train,mode,speed_ms,track,front_m,rear_track,rear_m,authority_m")
                    : null;
        } catch (IOException e) {
            throw cannotWrite(folder, e);
        }
    }

    /** All that a run of this scenario may write, or that an earlier run may have left to be mistaken for its own. */
    static List<String> names(Scenario scenario) {
        return Stream.concat(Stream.of(SUMMARY, EVENTS, STOPS, TRACE), scenario.files().keySet().stream())
                .toList();
    }

    private static CsvWriter csv(Path file, String header) throws IOException {
        return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(file).writeRecord(header.split(",", -1));
    }

    void write(Observation observation) {
        try {
            if (observation instanceof Observation.Event event) {
                write(event);
            } else if (observation instanceof Observation.Call call) {
                write(call);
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
            throw cannotWrite(folder, e);
        } catch (UncheckedIOException e) {
            throw cannotWrite(folder, requireNonNull(e.getCause()));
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

    static void writeSummary(Path folder, Summary summary) {
        try {
            Files.writeString(folder.resolve(SUMMARY), Json.pretty(summary.asTree()) + "\n");
        } catch (IOException e) {
            throw cannotWrite(folder, e);
        }
    }

    @Override
    public void close() {
        try (events;
                stops;
                trace) {
            // Closing is all there is to do.
        } catch (IOException e) {
            throw cannotWrite(folder, e);
        }
    }

    private static String time(long us) {
        return us == Time.NEVER ? "" : Summary.seconds(us).toPlainString();
    }

    private static String number(double value) {
        return Double.isNaN(value) ? "" : Summary.rounded(value).toPlainString();
    }

    private static PlatformFailure cannotWrite(Path folder, IOException cause) {
        return new PlatformFailure(
                "cannot write to " + folder + ": " + BadInput.reason(cause) + "; make room, or choose another --out",
                cause);
    }
}
