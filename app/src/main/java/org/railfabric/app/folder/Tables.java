package org.railfabric.app.folder;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import org.jspecify.annotations.Nullable;
import org.railfabric.app.format.Cells;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.Observation;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.timetable.Trip;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.result.Summary;

/** The rows of a run's CSV files. */
final class Tables {
    private final Scenario scenario;
    private final CsvWriter stops;
    private final @Nullable CsvWriter trace;
    private final @Nullable CsvWriter displays;

    Tables(Scenario scenario, GrowingFile stops, @Nullable GrowingFile trace, @Nullable GrowingFile displays) {
        this.scenario = scenario;
        this.stops = csv(stops);
        this.trace = trace == null ? null : csv(trace);
        this.displays = displays == null ? null : csv(displays);
    }

    private static CsvWriter csv(GrowingFile file) {
        return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(file.writer());
    }

    void begin() {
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
                    "time_s",
                    "train",
                    "mode",
                    "speed_ms",
                    "track",
                    "front_m",
                    "rear_track",
                    "rear_m",
                    "authority_m",
                    "doors");
        }
    }

    void write(Observation observation) {
        if (observation instanceof Observation.Call call) {
            write(call);
        } else if (observation instanceof Observation.Announcement announcement && displays != null) {
            write(announcement, displays);
        } else if (observation instanceof Observation.Sample sample && trace != null) {
            trace.writeRecord(
                    time(sample.timeUs()),
                    Cells.text(sample.train()),
                    sample.mode(),
                    number(sample.speedMs()),
                    Cells.text(sample.track()),
                    number(sample.frontM()),
                    Cells.text(sample.rearTrack()),
                    number(sample.rearM()),
                    number(sample.authorityM()),
                    sample.doors());
        }
    }

    private void write(Observation.Call call) {
        Trip trip = scenario.railway().timetable().trips().get(call.trip());
        StoppingPattern.Call planned = trip.pattern().calls().get(call.call());
        boolean terminus = call.call() == trip.pattern().calls().size() - 1;
        stops.writeRecord(
                Cells.text(call.train()),
                Cells.text(trip.name()),
                station(planned),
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
                Cells.text(shown.display()),
                station(trip.pattern().calls().get(shown.call())),
                String.valueOf(shown.rank()),
                Cells.text(trip.name()),
                Cells.text(scenario.network().lines().get(trip.line()).name()),
                station(trip.pattern().terminus()),
                time(shown.expectedUs()));
    }

    private static String station(StoppingPattern.Call call) {
        return Cells.text(call.stop().platform().station());
    }

    private static String time(long us) {
        return us == Time.NEVER ? "" : Summary.seconds(us).toPlainString();
    }

    private static String number(double value) {
        return Double.isNaN(value) ? "" : Summary.rounded(value).toPlainString();
    }
}
