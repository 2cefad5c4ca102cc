package org.railfabric.scenario.gtfs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.feed.ServiceDay;
import org.railfabric.scenario.gtfs.Itinerary.Visit;
import org.railfabric.scenario.gtfs.Traffic.Times;

/**
 * Decides where a trip that skips stations has a track of its own. It has one only if the timetable needs it: if it
 * overtakes the stopping trains, or runs too close to them. Otherwise it runs through their platforms.
 */
final class ExpressTracks {
    private static final int LEAST_HEADWAY_S = 60;

    /** A few clashes are taken for the timetable's rounding. */
    private static final double CLASH_SHARE = 0.02;

    /** Where no station is skipped, it takes more to show a second track. */
    private static final double RUN_ON_CLASH_SHARE = 0.1;

    /** A way through other stations that is longer than this is another line, not the same one. */
    private static final double DETOUR = 1.25;

    /** A trip, at the visit from which it takes a link. */
    private record Use(Itinerary trip, Visit from) {
        List<Visit> onward() {
            return trip.visits.subList(trip.visits.indexOf(from), trip.visits.size());
        }

        Track link() {
            return requireNonNull(from.out);
        }

        Times times() {
            return new Times(from.departureS, onward().get(1).arrivalS);
        }

        /** The trip's uses of the links before and after. */
        Stream<Use> adjoining() {
            int index = trip.visits.indexOf(from);
            return IntStream.of(index - 1, index + 1)
                    .filter(other -> other >= 0 && other < trip.visits.size() - 1)
                    .mapToObj(other -> new Use(trip, trip.visits.get(other)));
        }
    }

    private final Map<Track, List<Use>> usesByLink = new LinkedHashMap<>();
    private final Map<ServiceDay.Station, Set<Track>> linksByStation = new HashMap<>();

    private ExpressTracks(List<Itinerary> trips) {
        trips.forEach(trip -> trip.visits.forEach(visit -> note(trip, visit)));
    }

    private void note(Itinerary trip, Visit visit) {
        if (visit.out != null) {
            usesByLink.computeIfAbsent(visit.out, link -> new ArrayList<>()).add(new Use(trip, visit));
            linksByStation
                    .computeIfAbsent(visit.station, station -> new LinkedHashSet<>())
                    .add(visit.out);
        }
    }

    static void decide(List<Itinerary> trips, List<String> assumptions) {
        ExpressTracks tracks = new ExpressTracks(trips);
        List<Track> own = new ArrayList<>();
        int shared = 0;
        for (Track link : tracks.usesByLink.keySet().stream()
                .sorted(Comparator.comparingDouble(each -> each.distanceM))
                .toList()) {
            List<List<Visit>> stopping = tracks.stoppingTripsBeside(link);
            if (stopping.isEmpty()) {
                continue;
            }
            if (tracks.needsOwnTrack(link, stopping)) {
                own.add(link);
            } else {
                tracks.runThrough(link, linksOf(stopping.get(0)));
                shared++;
            }
        }
        assumptions.add(
                "Track is double, and shared by all trips from one station to the next that share a stop or a route. Junctions are grade-separated.");
        int doubled = tracks.runOn(own);
        if (own.size() + shared > 0) {
            assumptions.add("Of " + Words.count(own.size() + shared, "run") + " past other stations, " + own.size()
                    + " need an express track, as they overtake or come within " + LEAST_HEADWAY_S
                    + " s of stopping trains. The rest use the stopping trains' track. For the same reason, express tracks run on over "
                    + Words.count(doubled, "section") + " where all trains stop.");
        }
    }

    /** The visits, from one end of a link to the other, of the trips that take the commonest way through other stations. */
    private List<List<Visit>> stoppingTripsBeside(Track link) {
        return linksByStation.getOrDefault(link.start.station, Set.of()).stream()
                .filter(other -> !other.equals(link) && other.distanceM < link.distanceM)
                .flatMap(other -> usesOf(other).stream())
                .map(use -> wayBeside(link, use.onward()))
                .filter(way -> way.size() > 2)
                .collect(Collectors.groupingBy(ExpressTracks::linksOf, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .max(Comparator.comparingInt(List::size))
                .filter(ways -> sharesAnEnd(link, ways))
                .orElse(List.of());
    }

    /** Empty if these visits do not come to the link's end, or only by a detour. */
    private static List<Visit> wayBeside(Track link, List<Visit> visits) {
        double distanceM = 0;
        for (int i = 1; i < visits.size() && !(i > 1 && visits.get(i - 1).reverses); i++) {
            distanceM += requireNonNull(visits.get(i).in).distanceM;
            if (distanceM > DETOUR * link.distanceM) {
                break;
            }
            if (visits.get(i).station.equals(link.end.station)) {
                return List.copyOf(visits.subList(0, i + 1));
            }
        }
        return List.of();
    }

    /** Two lines that only meet at interchanges have no stop in common. */
    private boolean sharesAnEnd(Track link, List<List<Visit>> ways) {
        Set<String> stops = ways.stream()
                .flatMap(way -> Stream.of(way.get(0).stop, way.get(way.size() - 1).stop))
                .collect(Collectors.toSet());
        return usesOf(link).stream()
                .anyMatch(use -> stops.contains(use.from().stop)
                        || stops.contains(use.onward().get(1).stop));
    }

    private boolean needsOwnTrack(Track link, List<List<Visit>> stopping) {
        List<Times> locals = stopping.stream()
                .map(way -> new Times(way.get(0).departureS, way.get(way.size() - 1).arrivalS))
                .toList();
        return shareThatClashes(usesOf(link), locals) > CLASH_SHARE;
    }

    private static double shareThatClashes(List<Use> expresses, List<Times> locals) {
        Traffic traffic = new Traffic(locals, LEAST_HEADWAY_S);
        return expresses.stream().map(Use::times).filter(traffic::clashesWith).count() / (double) expresses.size();
    }

    /** Carries express tracks on where the feed cannot show them, as all trains stop. Returns over how many links. */
    private int runOn(List<Track> expressTracks) {
        Set<Track> express = new HashSet<>(expressTracks);
        Map<Track, Track> twins = new HashMap<>();
        Deque<Track> ends = new ArrayDeque<>(expressTracks);
        while (!ends.isEmpty()) {
            Map<Track, List<Use>> adjoining = usesOf(ends.remove()).stream()
                    .flatMap(Use::adjoining)
                    .filter(use -> !express.contains(use.link()))
                    .collect(Collectors.groupingBy(Use::link, LinkedHashMap::new, Collectors.toList()));
            adjoining.forEach((link, expresses) -> {
                Set<Use> moving = new HashSet<>(expresses);
                List<Times> locals = usesOf(link).stream()
                        .filter(use -> !moving.contains(use))
                        .map(Use::times)
                        .toList();
                if (shareThatClashes(expresses, locals) > RUN_ON_CLASH_SHARE) {
                    Track twin = twins.computeIfAbsent(link, Track::twin);
                    usesOf(link).removeIf(moving::contains);
                    expresses.stream().distinct().forEach(use -> putOn(twin, use));
                    express.add(twin);
                    ends.add(twin);
                }
            });
        }
        return twins.size();
    }

    private void putOn(Track link, Use use) {
        use.from().out = link;
        use.onward().get(1).in = link;
        note(use.trip(), use.from());
    }

    private void runThrough(Track link, List<Track> way) {
        double totalM = way.stream().mapToDouble(part -> part.distanceM).sum();
        for (Use use : requireNonNull(usesByLink.remove(link))) {
            int index = use.trip().visits.indexOf(use.from());
            Visit last = use.trip().visits.get(index + 1);
            Visit from = use.from();
            double doneM = 0;
            for (Track part : way) {
                doneM += part.distanceM;
                int passingS = use.from().departureS
                        + (int) (doneM / Math.max(1, totalM) * (last.arrivalS - use.from().departureS));
                Visit to = last;
                if (!part.equals(way.get(way.size() - 1))) {
                    to = new Visit(part.end.station, "", passingS, passingS);
                    use.trip().visits.add(++index, to);
                }
                from.out = part;
                to.in = part;
                note(use.trip(), from);
                from = to;
            }
        }
    }

    private List<Use> usesOf(Track link) {
        return usesByLink.getOrDefault(link, List.of());
    }

    private static List<Track> linksOf(List<Visit> way) {
        return way.stream().skip(1).map(visit -> requireNonNull(visit.in)).toList();
    }
}
