package org.railfabric.scenario.feed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.railfabric.scenario.file.Limit;
import org.railfabric.scenario.file.Place;

/** The rows of stop_times.txt that belong to the running trips. */
final class StopTimes {
    private static final List<Integer> STEPS_S = List.of(60, 30, 20, 15, 12, 10, 6, 5);

    /** A timetable in whole minutes stays one though a few of its times were adjusted. */
    private static final double SHARE_ON_STEP = 0.98;

    /** Before more rows than this are kept, all are counted: those at the limit would fill a small heap. */
    private static final int MANY = 2_000_000;

    private final Map<String, List<StopTime>> byTrip = new HashMap<>();
    private final long[] timesBySecond = new long[60];
    private long kept;
    private long counted;

    StopTimes(Tables tables, Trips trips, List<Trip> running, Stops stops) {
        running.forEach(trip -> byTrip.put(trip.id(), new ArrayList<>()));
        tables.read(Table.STOP_TIMES, row -> {
            List<StopTime> rows = byTrip.get(trips.idIn(row));
            if (rows != null) {
                if (++kept == MANY) {
                    countAll(tables);
                }
                rows.add(stopTime(row, stops));
            }
        });
    }

    private void countAll(Tables tables) {
        Place place = tables.place(Table.STOP_TIMES, 0, "");
        tables.skim(Table.STOP_TIMES, row -> {
            if (byTrip.containsKey(row.text("trip_id"))) {
                Limit.CALLS.require(++counted, place, "the day has more than %s; name fewer routes");
            }
        });
    }

    /** In the order of travel. */
    List<StopTime> of(Trip trip) {
        List<StopTime> rows = new ArrayList<>(byTrip.getOrDefault(trip.id(), List.of()));
        rows.sort(Comparator.comparingLong(StopTime::sequence));
        return rows;
    }

    int countOf(Trip trip) {
        return byTrip.getOrDefault(trip.id(), List.of()).size();
    }

    /** The largest step that nearly all the given times are a multiple of. */
    int resolutionS() {
        long all = timesOnStep(1);
        return STEPS_S.stream()
                .filter(step -> all > 0 && (double) timesOnStep(step) / all >= SHARE_ON_STEP)
                .findFirst()
                .orElse(1);
    }

    private long timesOnStep(int stepS) {
        return IntStream.range(0, 60 / stepS)
                .mapToLong(i -> timesBySecond[i * stepS])
                .sum();
    }

    private StopTime stopTime(Row row, Stops stops) {
        int arrivalS = counted(row.timeOrNone("arrival_time"));
        int departureS = counted(row.timeOrNone("departure_time"));
        return new StopTime(
                row.line(),
                row.sequence("stop_sequence"),
                stops.servedBy(row),
                arrivalS == Row.NO_TIME ? departureS : arrivalS,
                departureS == Row.NO_TIME ? arrivalS : departureS,
                row.mark());
    }

    private int counted(int timeS) {
        if (timeS != Row.NO_TIME) {
            timesBySecond[timeS % 60]++;
        }
        return timeS;
    }
}
