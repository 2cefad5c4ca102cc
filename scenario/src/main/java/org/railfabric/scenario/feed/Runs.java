package org.railfabric.scenario.feed;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.RandomAccess;
import java.util.Set;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.feed.Frequencies.Window;
import org.railfabric.scenario.feed.ServiceDay.Call;
import org.railfabric.scenario.feed.ServiceDay.Run;
import org.railfabric.scenario.file.Limit;
import org.railfabric.scenario.file.Place;

/** Collects the runs of the day: one for a plain trip, and one for each departure of a trip with frequencies. */
final class Runs {
    private final Frequencies frequencies;
    private final Notes notes;
    private final List<Run> runs = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final int tripCount;
    private int patterns;
    private int expanded;

    /** Counts first, so that a slip in a headway is reported before it fills the memory. */
    Runs(Frequencies frequencies, List<Trip> running, StopTimes stopTimes, Place feed, Notes notes) {
        this.frequencies = frequencies;
        this.notes = notes;
        long departures = 0;
        long calls = 0;
        for (Trip trip : running) {
            List<Window> windows = frequencies.of(trip);
            for (Window window : windows) {
                departures += window.departures();
                calls += (long) window.departures() * stopTimes.countOf(trip);
                requireModest(
                        departures,
                        calls,
                        window.row().place("headway_secs"),
                        "check the headways, or name fewer routes");
            }
            if (windows.isEmpty()) {
                departures++;
                calls += stopTimes.countOf(trip);
                requireModest(departures, calls, feed, "name fewer routes");
            }
            names.add(trip.id());
        }
        tripCount = (int) departures;
    }

    private static void requireModest(long departures, long calls, Place place, String remedy) {
        Limit.DEPARTURES.require(departures, place, "the day has more than %s; " + remedy);
        Limit.CALLS.require(calls, place, "the day has more than %s; " + remedy);
    }

    void add(Trip trip, List<StopTime> rows, List<Call> calls) {
        List<Window> windows = frequencies.of(trip);
        if (calls.isEmpty()) {
            notes.warn("Skipped trips with fewer than two stations", "'" + trip.id() + "'");
        } else if (windows.isEmpty()) {
            runs.add(new Run(trip.id(), trip.line(), trip.block(), calls));
        } else {
            expand(trip, windows, calls, rows.get(0).departureS());
        }
    }

    int tripCount() {
        return tripCount;
    }

    List<Run> inOrder() {
        return runs.stream()
                .sorted(Comparator.comparingInt((Run run) -> run.calls().get(0).departureS())
                        .thenComparing(Run::name))
                .toList();
    }

    void report() {
        notes.assume(
                "Expanded %s in frequencies.txt to " + Words.count(expanded, "departure") + " at exact headways.",
                patterns,
                "trip");
    }

    private void expand(Trip trip, List<Window> windows, List<Call> calls, int patternStartS) {
        patterns++;
        Set<Integer> starts = new HashSet<>();
        for (Window window : windows) {
            if (window.departures() == 0) {
                notes.warn(
                        "Skipped periods that end as they start",
                        "frequencies.txt:" + window.row().line());
            }
            for (int i = 0; i < window.departures(); i++) {
                int startS = window.startS() + i * window.headwayS();
                String name = trip.id() + "@" + Row.clock(startS);
                if (starts.add(startS)) {
                    runs.add(new Run(
                            unique(name), trip.line(), trip.block(), new Shifted(calls, startS - patternStartS)));
                    expanded++;
                } else {
                    notes.warn(
                            "Skipped departures that overlapping periods in frequencies.txt give twice",
                            "'" + name + "'");
                }
            }
        }
    }

    /** Another trip's own id may look just like the name of a departure. */
    private String unique(String name) {
        String free = name;
        for (int copy = 2; !names.add(free); copy++) {
            free = name + "#" + copy;
        }
        return free;
    }

    /** A pattern's calls at another time. As a view, it keeps a departure to a few bytes however long the line. */
    private static final class Shifted extends AbstractList<Call> implements RandomAccess {
        private final List<Call> pattern;
        private final int shiftS;

        Shifted(List<Call> pattern, int shiftS) {
            this.pattern = pattern;
            this.shiftS = shiftS;
        }

        @Override
        public Call get(int index) {
            Call call = pattern.get(index);
            // A train that leaves at 00:00:00 cannot have arrived earlier in the day.
            int arrivalS = Math.max(0, call.arrivalS() + shiftS);
            return new Call(
                    call.stop(),
                    call.station(),
                    arrivalS,
                    call.departureS() + shiftS,
                    call.distanceM(),
                    call.repeated());
        }

        @Override
        public int size() {
            return pattern.size();
        }
    }
}
