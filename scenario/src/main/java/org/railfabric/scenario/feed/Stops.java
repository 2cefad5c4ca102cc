package org.railfabric.scenario.feed;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.railfabric.scenario.feed.ServiceDay.Station;

/** The stops of stops.txt. Only those that a running trip serves are checked. */
final class Stops {
    private final Map<String, Row> rows = new LinkedHashMap<>();
    private final Map<String, Row> duplicates = new HashMap<>();
    private final Map<String, Stop> served = new HashMap<>();
    private final Map<String, Station> stations = new HashMap<>();

    Stops(Tables tables) {
        tables.read(Table.STOPS, row -> {
            if (rows.putIfAbsent(row.text("stop_id"), row) != null) {
                duplicates.putIfAbsent(row.text("stop_id"), row);
            }
        });
    }

    Stop servedBy(Row stopTime) {
        return served.computeIfAbsent(stopTime.id("stop_id"), id -> climbFrom(namedBy(stopTime, "stop_id")));
    }

    List<Station> servedStations() {
        return rows.keySet().stream()
                .filter(stations::containsKey)
                .map(stations::get)
                .toList();
    }

    /** From a boarding area to its platform, and from there to the station. */
    private Stop climbFrom(Row stop) {
        Set<Integer> passed = new HashSet<>();
        Row top = stop;
        Point point = pointOf(stop);
        while (!top.text("parent_station").isEmpty()
                && !top.text("parent_station").equals(top.text("stop_id"))) {
            if (!passed.add(top.line())) {
                throw top.error(
                        "parent_station",
                        "the parents of '" + top.text("stop_id") + "' lead back to it; leave this blank for a station");
            }
            top = namedBy(top, "parent_station");
            point = point == null ? pointOf(top) : point;
        }
        return new Stop(stop.text("stop_id"), station(top, point), point, stop);
    }

    private Station station(Row row, @Nullable Point platform) {
        Point own = pointOf(row);
        Point point = own == null ? platform : own;
        String name = row.text("stop_name");
        return stations.computeIfAbsent(
                row.text("stop_id"),
                id -> new Station(
                        id,
                        name.isEmpty() ? id : name,
                        point == null ? Double.NaN : point.latitude(),
                        point == null ? Double.NaN : point.longitude()));
    }

    private Row namedBy(Row row, String column) {
        String id = row.text(column);
        Row stop = rows.get(id);
        if (stop == null) {
            throw row.error(column, "there is no stop '" + id + "' in stops.txt");
        }
        Row duplicate = duplicates.get(id);
        if (duplicate != null) {
            throw duplicate.duplicate("stop_id", stop.line());
        }
        return stop;
    }

    private static @Nullable Point pointOf(Row row) {
        return row.point("stop_lat", "stop_lon");
    }
}
