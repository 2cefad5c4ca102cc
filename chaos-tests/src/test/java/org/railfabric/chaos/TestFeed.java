package org.railfabric.chaos;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.railfabric.railway.Time;
import org.railfabric.scenario.Words;

/** Writes a small GTFS feed, whose one service runs every day of 2030. */
final class TestFeed {
    private final List<String> stops = new ArrayList<>(List.of("stop_id,stop_name,stop_lat,stop_lon"));
    private final Set<String> routes = new LinkedHashSet<>(List.of("route_id,route_short_name,route_type"));
    private final Set<String> trips = new LinkedHashSet<>(List.of("route_id,service_id,trip_id"));
    private final List<String> times =
            new ArrayList<>(List.of("trip_id,arrival_time,departure_time,stop_id,stop_sequence"));

    /** So many metres east and north of a point on the equator. */
    TestFeed stop(String id, double eastM, double northM) {
        double metresPerDegree = 111_195;
        stops.add(id + "," + id + ","
                + BigDecimal.valueOf(northM / metresPerDegree).toPlainString() + "," + (10 + eastM / metresPerDegree));
        return this;
    }

    /** Leaves so many seconds after 07:00, and takes the same time from each stop to the next. */
    TestFeed trip(String route, String id, int startS, int sectionS, List<String> calls) {
        for (int call = 0; call < calls.size(); call++) {
            call(
                    route,
                    id,
                    calls.get(call),
                    Words.clock((7 * 3600L + startS + (long) call * sectionS) * Time.SECOND_US));
        }
        return this;
    }

    /** Each time is given as in the feed. */
    TestFeed call(String route, String trip, String stop, String time) {
        routes.add(route + "," + route + ",1");
        trips.add(route + ",daily," + trip);
        times.add(String.join(",", trip, time, time, stop, String.valueOf(times.size())));
        return this;
    }

    /** Returns the scenario's {@code network} key. */
    String writeTo(Path folder) throws IOException {
        Files.write(folder.resolve("stops.txt"), stops);
        Files.write(folder.resolve("routes.txt"), routes);
        Files.write(folder.resolve("trips.txt"), trips);
        Files.write(folder.resolve("stop_times.txt"), times);
        Files.writeString(folder.resolve("calendar.txt"), """
                service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date
                daily,1,1,1,1,1,1,1,20300101,20301231
                """);
        return "network: {gtfs: {file: '" + folder + "'}}\n";
    }
}
