package org.railfabric.scenario.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.timetable.Ending;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.timetable.Timetable;
import org.railfabric.railway.timetable.Trip;
import org.railfabric.scenario.file.Limit;
import org.railfabric.scenario.file.Place;

/** Collects trips and says which train works which, before any train has an address. */
public final class TimetableDraft {
    /** Gives out trains, in planned order of entry. */
    interface Depot {
        int newTrain(int line, StoppingPattern pattern, long wakeUs);
    }

    /**
     * How a train gets from the end of one trip to the start of another.
     *
     * @param leastUs from arriving to being ready to leave
     * @param approachUs how long before that departure it sets off from a siding
     */
    public record Turn(Ending ending, long leastUs, long approachUs) {}

    /** Trips at an even headway. They are numbered from 1, after {@code name}. */
    public record Regular(
            String name, int line, StoppingPattern pattern, long firstUs, long headwayUs, int trips, Place place) {}

    /** The trains of one regular service go on to work another, given by its index. */
    public record Onward(int regular, Turn turn) {}

    /** A trip. */
    public static final class Entry {
        private final String name;
        private final int line;
        private final StoppingPattern pattern;
        private final long departureUs;
        private @Nullable Entry before;
        private @Nullable Entry after;
        private Ending ending = Ending.LEAVES;
        private long setOffUs = Trip.AT_PLATFORM;
        private int id = Trip.NONE;
        private int train;

        private Entry(String name, int line, StoppingPattern pattern, long departureUs) {
            this.name = name;
            this.line = line;
            this.pattern = pattern;
            this.departureUs = departureUs;
        }

        public long arrivalUs() {
            return departureUs + pattern.terminus().arrivalUs();
        }

        private Trip toTrip() {
            int next = after == null ? Trip.NONE : after.id;
            return new Trip(
                    id,
                    name,
                    line,
                    pattern,
                    departureUs,
                    setOffUs,
                    train,
                    before == null,
                    next == Trip.NONE ? Ending.LEAVES : ending,
                    next);
        }
    }

    private record Arrival(Entry trip, Turn turn) {
        long readyUs() {
            return trip.arrivalUs() + turn.leastUs();
        }
    }

    private record Departure(Entry trip, int regular) {}

    private final long durationUs;
    private final List<StoppingPattern> patterns = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();

    public TimetableDraft(long durationUs) {
        this.durationUs = durationUs;
    }

    /** How many trips leave before a time is over, the first of them at once. */
    public static long tripsWithin(long timeUs, long headwayUs, int most) {
        return Math.max(0, Math.min(most, Math.floorDiv(timeUs - 1, headwayUs) + 1));
    }

    public static void requireModest(long trips, Place headway) {
        Limit.TRIPS.require(trips, headway, "this makes more than %s; lengthen it, or shorten the duration");
    }

    public StoppingPattern pattern(List<StoppingPattern.Stage> stages, List<StoppingPattern.Call> calls) {
        patterns.add(new StoppingPattern(patterns.size(), stages, calls));
        return patterns.get(patterns.size() - 1);
    }

    public Entry add(String name, int line, StoppingPattern pattern, long departureUs) {
        entries.add(new Entry(name, line, pattern, departureUs));
        return entries.get(entries.size() - 1);
    }

    public static void link(Entry first, Entry second, Turn turn) {
        first.after = second;
        first.ending = turn.ending();
        second.before = first;
        if (turn.ending() == Ending.IN_SIDING) {
            second.setOffUs = Math.max(0, second.departureUs - turn.approachUs());
        }
    }

    /**
     * Each train takes the first departure that it is ready for. If another has that, it leaves the line.
     *
     * @param onward by the index of the service whose trains go on
     */
    public void addRegular(List<Regular> services, Map<Integer, Onward> onward) {
        // Trains go on turning back until the end, for trips that lie just past it.
        long horizonUs = durationUs
                + onward.values().stream()
                        .mapToLong(next -> next.turn().leastUs()
                                + services.get(next.regular()).headwayUs())
                        .max()
                        .orElse(0);
        Map<Integer, Queue<Arrival>> waiting = new HashMap<>();
        IntFunction<Queue<Arrival>> waitingFor = regular -> waiting.computeIfAbsent(
                regular, key -> new PriorityQueue<>(Comparator.comparingLong(Arrival::readyUs)));
        for (Departure departure : departures(services, horizonUs)) {
            Queue<Arrival> arrivals = waitingFor.apply(departure.regular());
            long departureUs = departure.trip().departureUs;
            while (!arrivals.isEmpty() && arrivals.element().readyUs() <= departureUs) {
                Arrival arrival = arrivals.remove();
                if (departure.trip().before == null
                        && departureUs - arrival.readyUs()
                                < services.get(departure.regular()).headwayUs()) {
                    link(arrival.trip(), departure.trip(), arrival.turn());
                }
            }
            Onward next = onward.get(departure.regular());
            if (next != null) {
                waitingFor.apply(next.regular()).add(new Arrival(departure.trip(), next.turn()));
            }
        }
    }

    private List<Departure> departures(List<Regular> services, long horizonUs) {
        long trips = entries.size();
        for (Regular service : services) {
            trips += tripsWithin(horizonUs - service.firstUs(), service.headwayUs(), service.trips());
            requireModest(trips, service.place());
        }
        List<Departure> departures = new ArrayList<>();
        for (int index = 0; index < services.size(); index++) {
            Regular service = services.get(index);
            long count = tripsWithin(horizonUs - service.firstUs(), service.headwayUs(), service.trips());
            for (int number = 0; number < count; number++) {
                long departureUs = service.firstUs() + number * service.headwayUs();
                departures.add(new Departure(
                        add(service.name() + "-" + (number + 1), service.line(), service.pattern(), departureUs),
                        index));
            }
        }
        departures.sort(Comparator.comparingLong(departure -> departure.trip().departureUs));
        return departures;
    }

    /** A trip past the end is kept only for a train to turn back for. */
    Timetable toTimetable(Depot depot) {
        List<Entry> kept = entries.stream()
                .filter(entry -> (entry.before == null ? entry : entry.before).departureUs < durationUs)
                .sorted(Comparator.comparingLong(entry -> entry.departureUs))
                .toList();
        for (int id = 0; id < kept.size(); id++) {
            Entry entry = kept.get(id);
            entry.id = id;
            entry.train = entry.before == null
                    ? depot.newTrain(entry.line, entry.pattern, entry.toTrip().wakeUs())
                    : entry.before.train;
        }
        return new Timetable(patterns, kept.stream().map(Entry::toTrip).toList());
    }
}
