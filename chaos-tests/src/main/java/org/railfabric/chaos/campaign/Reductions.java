package org.railfabric.chaos.campaign;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.railfabric.chaos.Variant;
import org.railfabric.chaos.schedule.Injection;
import org.railfabric.chaos.schedule.Schedule;
import org.railfabric.railway.Time;
import org.railfabric.railway.timetable.Trip;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Scenario;

/** The ways to make a schedule smaller. Each gives its candidates boldest first, and each candidate is smaller. */
final class Reductions {
    private static final String TRIPS = "service.trips";
    private static final String LINES = "network.generate.lines";
    private static final String LISTED_TRIPS = "network.plan.trips";
    private static final int MAX_PIECES = 16;

    private final Scenario scenario;
    private final Variant base;

    Reductions(Scenario scenario) {
        this.scenario = scenario;
        this.base = Variant.of(scenario);
    }

    /** In order of what matters most to whoever has to understand the failure. */
    List<Function<Finding, List<Schedule>>> all() {
        return List.of(
                Reductions::fewerFaults,
                Reductions::ownKeyInterval,
                this::earlierTrains,
                this::fewerLines,
                this::fewerTrips,
                this::fewerListedTrips,
                // A fault that has been cut to its shortest may work at one instant only, so it is moved first.
                Reductions::sooner,
                Reductions::shorterFaults);
    }

    private static List<Schedule> fewerFaults(Finding finding) {
        Schedule schedule = finding.trial().schedule();
        List<Injection> faults = schedule.faults();
        List<List<Injection>> fewer = new ArrayList<>();
        fewer.add(List.of());
        // Often the last one to strike before the failure is enough by itself.
        for (int index = faults.size() - 1; index >= 0; index--) {
            if (faults.get(index).atUs() <= finding.failure().timeUs()) {
                fewer.add(List.of(faults.get(index)));
            }
        }
        fewer.addAll(withoutAPiece(faults, faults.size()));
        return fewer.stream()
                .filter(some -> some.size() < faults.size())
                .distinct()
                .map(schedule::withFaults)
                .toList();
    }

    /** Less a half, then less a quarter, and so on; the later pieces go first. */
    private static <T> List<List<T>> withoutAPiece(List<T> items, int maxPieces) {
        List<List<T>> rests = new ArrayList<>();
        int size = items.size();
        while (size > 1 && items.size() / ((size + 1) / 2) <= maxPieces) {
            size = (size + 1) / 2;
            for (int end = items.size(); end > 0; end -= size) {
                List<T> rest = new ArrayList<>(items);
                rest.subList(Math.max(0, end - size), end).clear();
                rests.add(rest);
            }
        }
        return rests;
    }

    private static List<Schedule> ownKeyInterval(Finding finding) {
        Schedule schedule = finding.trial().schedule();
        String key = "signalling.key_interval";
        return schedule.settings().containsKey(key) ? List.of(schedule.without(key)) : List.of();
    }

    /** A timetable repeats, so the same faults may do the same to trains that entered some headways earlier. */
    private List<Schedule> earlierTrains(Finding finding) {
        Schedule schedule = finding.trial().schedule();
        Optional<Trip> struck = schedule.faults().stream()
                .flatMap(fault -> firstTripOf(fault.keys().get("train")).stream())
                .findFirst()
                .or(() -> firstTripOf(finding.failure().entity()));
        return struck.stream()
                .flatMap(trip -> scenario.trips().stream()
                        .filter(other -> other.entersService()
                                && other.pattern().id() == trip.pattern().id()
                                && other.departureUs() < trip.departureUs())
                        .limit(MAX_PIECES / 2)
                        .map(other -> trip.departureUs() - other.departureUs()))
                .flatMap(byUs -> movedToEarlierTrains(schedule, byUs).stream())
                .toList();
    }

    private Optional<Schedule> movedToEarlierTrains(Schedule schedule, long byUs) {
        List<Injection> moved = new ArrayList<>();
        for (Injection fault : schedule.faults()) {
            Optional<Trip> own = firstTripOf(fault.keys().get("train"));
            Optional<String> earlier = own.flatMap(trip -> scenario.trips().stream()
                    .filter(other -> other.entersService()
                            && other.pattern().id() == trip.pattern().id()
                            && other.departureUs() == trip.departureUs() - byUs)
                    .map(other -> scenario.roster().get(other.train()).name())
                    .findFirst());
            if (fault.atUs() < byUs || (own.isPresent() && earlier.isEmpty())) {
                return Optional.empty();
            }
            Injection sooner = fault.timed(fault.atUs() - byUs, fault.forUs());
            moved.add(earlier.map(train -> sooner.with("train", train)).orElse(sooner));
        }
        return moved.isEmpty() ? Optional.empty() : Optional.of(schedule.withFaults(moved));
    }

    private Optional<Trip> firstTripOf(@Nullable Object name) {
        return Optional.ofNullable(scenario.roster().named(String.valueOf(name)))
                .filter(member -> member.kind() == Roster.Kind.TRAIN)
                .map(train -> scenario.railway().timetable().firstTripOf(train.address()));
    }

    private List<Schedule> fewerLines(Finding finding) {
        Schedule schedule = finding.trial().schedule();
        return asRun(finding).get(LINES) instanceof Number lines ? below(lines.intValue(), LINES, schedule) : List.of();
    }

    private List<Schedule> fewerTrips(Finding finding) {
        Variant variant = asRun(finding);
        if (!variant.entries(LISTED_TRIPS).isEmpty()) {
            return List.of();
        }
        Map<Integer, Integer> byPattern = new LinkedHashMap<>();
        scenario.railway()
                .timetable()
                .tripsBefore(finding.trial().durationUs())
                .forEach(trip -> byPattern.merge(trip.pattern().id(), 1, Integer::sum));
        int most = byPattern.values().stream().mapToInt(Integer::intValue).max().orElse(0);
        // A trial may go on past the scenario's end, and then has more trips than that.
        int now = variant.get(TRIPS) instanceof Number trips
                ? trips.intValue()
                : most + (finding.trial().durationUs() > scenario.durationUs() ? 1 : 0);
        return below(Math.min(now, most + 1), TRIPS, finding.trial().schedule());
    }

    /** Each of the small counts, and then ever fewer of the larger ones. */
    private static List<Schedule> below(int now, String key, Schedule schedule) {
        return IntStream.iterate(1, count -> count < now, count -> count + 1 + count / 6)
                .mapToObj(count -> schedule.with(key, count))
                .toList();
    }

    private List<Schedule> fewerListedTrips(Finding finding) {
        return withoutAPiece(asRun(finding).entries(LISTED_TRIPS), MAX_PIECES).stream()
                .map(trips -> finding.trial().schedule().with(LISTED_TRIPS, withoutLooseEnds(trips)))
                .toList();
    }

    /** A train whose next trip has gone leaves the line. */
    private static List<Map<String, Object>> withoutLooseEnds(List<Map<String, Object>> trips) {
        Set<Object> names = new HashSet<>();
        trips.forEach(trip -> names.add(trip.get("name")));
        List<Map<String, Object>> tied = new ArrayList<>();
        for (Map<String, Object> trip : trips) {
            Map<String, Object> copy = new LinkedHashMap<>(trip);
            if (!names.contains(copy.get("then"))) {
                copy.remove("then");
            }
            tied.add(copy);
        }
        return tied;
    }

    /** Each fault in turn keeps only its start or its end: an eighth of it, a half, or three quarters. */
    private static List<Schedule> shorterFaults(Finding finding) {
        Schedule schedule = finding.trial().schedule();
        List<Schedule> shorter = new ArrayList<>();
        for (int eighths : List.of(1, 4, 6)) {
            for (int index = 0; index < schedule.faults().size(); index++) {
                Injection fault = schedule.faults().get(index);
                long endUs = Math.min(fault.endUs(), Math.max(finding.trial().durationUs(), fault.atUs() + 1));
                long stepUs = endUs - fault.atUs() > 4 * Time.SECOND_US ? Time.SECOND_US : Time.CYCLE_US;
                long forUs = Time.roundUp(Math.max(1, (endUs - fault.atUs()) * eighths / 8), stepUs);
                if (forUs < fault.forUs()) {
                    shorter.add(replace(schedule, index, fault.timed(fault.atUs(), forUs)));
                    shorter.add(replace(schedule, index, fault.timed(Math.max(fault.atUs(), endUs - forUs), forUs)));
                }
            }
        }
        return shorter.stream().distinct().toList();
    }

    private static Schedule replace(Schedule schedule, int index, Injection fault) {
        List<Injection> faults = new ArrayList<>(schedule.faults());
        faults.set(index, fault);
        return schedule.withFaults(faults);
    }

    /** All faults together, so that they still overlap as they did. */
    private static List<Schedule> sooner(Finding finding) {
        Schedule schedule = finding.trial().schedule();
        long firstS =
                schedule.faults().stream().mapToLong(Injection::atUs).min().orElse(0) / Time.SECOND_US;
        return IntStream.of(8, 7, 4, 2)
                .mapToLong(eighths -> firstS * eighths / 8 * Time.SECOND_US)
                .filter(byUs -> byUs >= 5 * Time.SECOND_US)
                .distinct()
                .mapToObj(byUs -> schedule.withFaults(schedule.faults().stream()
                        .map(fault -> fault.timed(fault.atUs() - byUs, fault.forUs()))
                        .toList()))
                .toList();
    }

    private Variant asRun(Finding finding) {
        return finding.trial().applyTo(base);
    }
}
