package org.railfabric.scenario.feed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railfabric.scenario.feed.ServiceDay.Line;
import org.railfabric.scenario.file.BadInput;

/** The trips of trips.txt. Of those on routes that are left out, only the ids are kept. */
final class Trips {
    private final Map<String, Integer> firstLines = new HashMap<>();
    private final Map<String, BadInput> duplicates = new HashMap<>();
    private final List<Trip> chosen = new ArrayList<>();
    private final Set<String> chosenIds = new HashSet<>();

    Trips(Tables tables, Routes routes) {
        tables.read(Table.TRIPS, row -> {
            Line line = routes.lineOfTrip(row);
            String id = line == null ? row.text("trip_id") : row.id("trip_id");
            Integer firstLine = firstLines.putIfAbsent(id, row.line());
            if (firstLine != null) {
                duplicates.putIfAbsent(id, row.duplicate("trip_id", firstLine));
            }
            if (line != null) {
                chosen.add(new Trip(id, line, row.id("service_id"), row.text("block_id"), row.text("shape_id")));
                chosenIds.add(id);
            }
        });
    }

    /** The trips of the routes to be run, on any date, in the feed's order. */
    List<Trip> chosen() {
        return chosen;
    }

    boolean isChosen(String id) {
        return chosenIds.contains(id);
    }

    List<Trip> runningOn(Set<String> services) {
        List<Trip> running = chosen.stream()
                .filter(trip -> services.contains(trip.service()))
                .toList();
        for (Trip trip : running) {
            BadInput duplicate = duplicates.get(trip.id());
            if (duplicate != null) {
                throw duplicate;
            }
        }
        return running;
    }

    /** The trip that a row of another table belongs to, which must exist. */
    String idIn(Row row) {
        String id = row.text("trip_id");
        if (!firstLines.containsKey(id)) {
            throw row.error("trip_id", "there is no trip '" + row.id("trip_id") + "' in trips.txt");
        }
        return id;
    }
}
