package org.railfabric.scenario.feed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railfabric.scenario.file.BadInput;

/** The periods of frequencies.txt, in which a trip is the pattern for departures at a fixed interval. */
final class Frequencies {
    private final Map<String, List<Row>> rows = new HashMap<>();

    record Window(int startS, int endS, int headwayS, Row row) {
        int departures() {
            return endS == startS ? 0 : (endS - startS - 1) / headwayS + 1;
        }
    }

    Frequencies(Tables tables, Trips trips) {
        tables.read(Table.FREQUENCIES, row -> {
            String trip = trips.idIn(row);
            if (trips.isChosen(trip)) {
                rows.computeIfAbsent(trip, id -> new ArrayList<>()).add(row);
            }
        });
    }

    /** Empty for a trip that runs once, at its own times. */
    List<Window> of(Trip trip) {
        return rows.getOrDefault(trip.id(), List.of()).stream()
                .map(Frequencies::window)
                .toList();
    }

    /** How many departures a trip stands for when days are compared. A fault matters only once its day is chosen. */
    long weightOf(Trip trip) {
        try {
            return Math.max(1, of(trip).stream().mapToLong(Window::departures).sum());
        } catch (BadInput e) {
            return 1;
        }
    }

    private static Window window(Row row) {
        int startS = row.time("start_time");
        int endS = row.time("end_time");
        if (endS < startS) {
            throw row.error(
                    "end_time",
                    Row.clock(endS) + " is before the start at " + Row.clock(startS)
                            + "; after midnight, count on from 24:00:00");
        }
        long headwayS = row.whole("headway_secs", 1, Integer.MAX_VALUE, "a whole number of seconds above 0");
        return new Window(startS, endS, (int) headwayS, row);
    }
}
