package org.railfabric.scenario.feed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.railfabric.scenario.feed.ServiceDay.Call;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.file.Place;

/** A feed to vary: one metro trip on weekdays of August 2024, along the equator, where distances are easy to know. */
final class TinyFeed {
    /** A hundredth of a degree on a sphere of radius 6,371,008.8 m. */
    static final double STEP_M = 1111.9508;

    static final String TIMES = "trip_id,arrival_time,departure_time,stop_id,stop_sequence";
    static final String CALENDAR =
            "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date";
    static final String FREQUENCIES = "trip_id,start_time,end_time,headway_secs,exact_times";

    final Map<String, byte[]> files = new LinkedHashMap<>();
    private LocalDate date;
    private List<String> routes = List.of();

    TinyFeed() {
        with("routes", "route_id,route_short_name,route_type", "R,Red,1");
        with("trips", "route_id,service_id,trip_id", "R,WK,T");
        with("calendar", CALENDAR, "WK,1,1,1,1,1,0,0,20240805,20240830");
        with(
                "stops",
                "stop_id,stop_name,stop_lat,stop_lon,parent_station",
                "A,Alder,0,0,",
                "B,Birch,0,0.01,",
                "C,Cedar,0,0.04,");
        with("stop_times", TIMES, "T,07:00:00,07:00:00,A,1", "T,07:02:00,07:03:00,B,2", "T,07:08:00,07:08:00,C,3");
    }

    TinyFeed with(String table, String... lines) {
        files.put(table + ".txt", (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8));
        return this;
    }

    TinyFeed add(String table, String... lines) {
        return with(table, text(table) + String.join("\n", lines));
    }

    TinyFeed replace(String table, String old, String replacement) {
        assertThat(text(table)).contains(old);
        return with(table, text(table).replace(old, replacement).stripTrailing());
    }

    TinyFeed without(String table) {
        files.remove(table + ".txt");
        return this;
    }

    TinyFeed in(String folder) {
        List.copyOf(files.keySet()).forEach(name -> files.put(folder + name, files.remove(name)));
        return this;
    }

    TinyFeed on(String day) {
        date = LocalDate.parse(day);
        return this;
    }

    TinyFeed only(String... names) {
        routes = List.of(names);
        return this;
    }

    String text(String table) {
        return new String(files.get(table + ".txt"), StandardCharsets.UTF_8);
    }

    byte[] zip() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    Path writeTo(Path folder) throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.write(path, file.getValue());
        }
        return folder;
    }

    ServiceDay read() {
        return read(zip());
    }

    ServiceDay read(byte[] zip) {
        return Feed.read(
                zip,
                "feed.zip",
                new Feed.Request(date, new Place("--date", 0, ""), routes, new Place("--routes", 0, "")));
    }

    List<Call> calls() {
        return read().runs().get(0).calls();
    }

    String error() {
        return error(zip());
    }

    String error(byte[] zip) {
        try {
            read(zip);
        } catch (BadInput e) {
            return e.getMessage();
        }
        throw new AssertionError("the feed was accepted");
    }

    static int at(int hours, int minutes, int seconds) {
        return hours * 3600 + minutes * 60 + seconds;
    }
}
