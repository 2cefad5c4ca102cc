package org.railfabric.scenario.feed;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.railfabric.scenario.feed.ServiceDay.Line;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.file.Encoding;
import org.railfabric.scenario.file.Place;

/** Reads one day of rail service from a GTFS feed. Whatever is wrong with the feed is thrown as {@link BadInput}. */
public final class Feed {
    private Feed() {}

    /**
     * What the user wants of a feed, and where they said so.
     *
     * @param date null for a typical weekday
     * @param routes ids or short names; empty for all rail routes
     */
    public record Request(@Nullable LocalDate date, Place datePlace, List<String> routes, Place routesPlace) {}

    /** Whether a path is a feed and not a scenario file: a folder, a *.zip name, or a file that starts as a zip. */
    public static boolean isFeed(Path path) {
        if (Files.isDirectory(path) || path.toString().toLowerCase(Locale.ROOT).endsWith(".zip")) {
            return true;
        }
        // Looking into a pipe would take its first bytes from whoever reads it next.
        if (!Files.isRegularFile(path)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(path)) {
            return Zip.startsLikeOne(in.readNBytes(4));
        } catch (IOException e) {
            return false;
        }
    }

    /**
     * The feed as the bytes of one zip: a zip file as it is, or the tables of a folder packed the same way every time.
     *
     * @param namedAt where the user named this path
     */
    public static byte[] pack(Path path, Place namedAt) {
        return new Packer(path, namedAt).pack();
    }

    /**
     * Reads the trips of one day.
     *
     * @param source the feed's name in messages
     */
    public static ServiceDay read(byte[] zip, String source, Request request) {
        Notes notes = new Notes();
        try {
            return read(new Tables(zip, source, notes), request, notes);
        } catch (BadInput e) {
            throw Encoding.withGuesses(e, notes.warnings());
        }
    }

    private static ServiceDay read(Tables tables, Request request, Notes notes) {
        Routes routes = new Routes(tables, request);
        Trips trips = new Trips(tables, routes);
        Frequencies frequencies = new Frequencies(tables, trips);
        ServiceCalendar calendar = new ServiceCalendar(tables, trips.chosen(), frequencies::weightOf, notes);
        LocalDate date = new DateChoice(calendar.days(), request).choose(tables, notes);
        List<Trip> running = trips.runningOn(calendar.servicesOn(date));
        List<Line> lines = routes.linesOf(running, date, notes);

        Stops stops = new Stops(tables);
        StopTimes stopTimes = new StopTimes(tables, trips, running, stops);
        Distances distances = new Distances(Shapes.read(tables, running, notes), notes);
        Calls calls = new Calls(tables, distances);
        Runs runs = new Runs(frequencies, running, stopTimes, tables.place(), notes);
        for (Trip trip : running) {
            List<StopTime> rows = stopTimes.of(trip);
            runs.add(trip, rows, calls.of(trip, rows));
        }
        calls.report(notes);
        distances.report();
        runs.report();
        return new ServiceDay(
                date,
                lines,
                stops.servedStations(),
                runs.inOrder(),
                runs.tripCount(),
                stopTimes.resolutionS(),
                notes.assumptions(),
                notes.warnings());
    }
}
