package org.railfabric.scenario.feed;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.railfabric.scenario.file.Limit;
import org.railfabric.scenario.file.Place;

/** The tables that are read, each with the columns that it cannot do without. */
enum Table {
    ROUTES("route_id route_type"),
    TRIPS("route_id service_id trip_id"),
    STOPS("stop_id"),
    STOP_TIMES("trip_id stop_id stop_sequence"),
    CALENDAR("service_id monday tuesday wednesday thursday friday saturday sunday start_date end_date"),
    CALENDAR_DATES("service_id date exception_type"),
    FREQUENCIES("trip_id start_time end_time headway_secs"),
    SHAPES("shape_id shape_pt_lat shape_pt_lon shape_pt_sequence");

    private final String columns;

    Table(String columns) {
        this.columns = columns;
    }

    String file() {
        return name().toLowerCase(Locale.ROOT) + ".txt";
    }

    List<String> columns() {
        return List.of(columns.split(" ", -1));
    }

    Limit lines() {
        return this == STOP_TIMES || this == SHAPES ? Limit.LONG_TABLE_LINES : Limit.TABLE_LINES;
    }

    boolean required() {
        return this == ROUTES || this == TRIPS || this == STOPS || this == STOP_TIMES;
    }

    /** Finds the tables among the paths of a zip or folder: at the top or, failing that, in one folder. */
    static Map<Table, String> find(List<String> paths, Place feed) {
        TreeMap<String, Map<Table, String>> folders = new TreeMap<>();
        for (String path : paths) {
            String plain = path.replace('\\', '/').replaceFirst("^\\.?/", "");
            int slash = plain.indexOf('/');
            String folder = plain.substring(0, slash + 1);
            for (Table table : values()) {
                if (!folder.equals("__MACOSX/")
                        && table.file().equalsIgnoreCase(plain.substring(slash + 1))
                        && folders.computeIfAbsent(folder, name -> new TreeMap<>())
                                        .put(table, path)
                                != null) {
                    throw feed.error("the feed holds " + table.file() + " twice; keep one");
                }
            }
        }
        if (folders.isEmpty()) {
            throw feed.error("there are no GTFS tables here; routes.txt, trips.txt, stops.txt and stop_times.txt"
                    + " must lie at the top or one folder deep");
        }
        if (folders.size() > 1 && !folders.containsKey("")) {
            throw feed.error("there are feeds in both " + folders.firstKey() + " and "
                    + folders.higherKey(folders.firstKey()) + "; name a folder or zip that holds one feed");
        }
        return folders.firstEntry().getValue();
    }
}
