package org.railfabric.scenario.gtfs;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.railfabric.scenario.feed.ServiceDay;

/** Writes a derived railway, and the trips of one part of its day, as the keys of {@code network.plan}. */
final class PlanWriter {
    /** What trips have in common that share a route. */
    private record Course(String line, List<Track.Pass> passes, List<String> calls) {}

    private final ServiceDay day;
    private final TrackLayout layout;
    private final Timings timings;
    private final Predicate<ServiceDay.Run> inRun;
    private final int fromS;
    private final Map<ServiceDay.Line, String> lineNames = new HashMap<>();
    private final Names names = new Names();
    private final Map<Course, Map<String, Object>> routes = new LinkedHashMap<>();

    PlanWriter(ServiceDay day, TrackLayout layout, Timings timings, Predicate<ServiceDay.Run> inRun, int fromS) {
        this.day = day;
        this.layout = layout;
        this.timings = timings;
        this.inRun = inRun;
        this.fromS = fromS;
        // Entities are named after their line, which people know by its name; only its id is sure to be unique.
        boolean unique =
                day.lines().stream().map(ServiceDay.Line::name).distinct().count()
                        == day.lines().size();
        day.lines().forEach(line -> lineNames.put(line, unique ? line.name() : line.id()));
    }

    /** Names and values in turn. */
    static Map<String, Object> entry(Object... parts) {
        Map<String, Object> entry = new LinkedHashMap<>();
        for (int i = 0; i < parts.length; i += 2) {
            entry.put((String) parts[i], parts[i + 1]);
        }
        return entry;
    }

    Map<String, Object> write(List<Itinerary> all) {
        List<Map<String, Object>> trips =
                all.stream().filter(this::isInRun).map(this::trip).toList();
        return entry(
                "stations", day.stations().stream().map(PlanWriter::station).toList(),
                "lines", day.lines().stream().map(this::line).toList(),
                "nodes", layout.nodes,
                "buffer_stops", layout.bufferStops,
                "edges", layout.edges,
                "switches", layout.switches,
                "platforms", layout.platforms,
                "routes", List.copyOf(routes.values()),
                "trips", trips);
    }

    private boolean isInRun(@Nullable Itinerary trip) {
        return trip != null && inRun.test(trip.run);
    }

    private static Map<String, Object> station(ServiceDay.Station station) {
        Map<String, Object> entry = entry("name", station.id(), "title", station.name());
        if (!Double.isNaN(station.latitude())) {
            entry.putAll(entry("lat", station.latitude(), "lon", station.longitude()));
        }
        return entry;
    }

    private Map<String, Object> line(ServiceDay.Line line) {
        Map<String, Object> entry = entry("name", nameOf(line), "title", line.name());
        if (!line.colour().isEmpty()) {
            entry.put("colour", line.colour());
        }
        return entry;
    }

    private Map<String, Object> trip(Itinerary trip) {
        List<Itinerary.Visit> calls = trip.calls();
        Course course = new Course(
                nameOf(trip.run.line()),
                trip.passes(isInRun(trip.before), isInRun(trip.after)),
                calls.stream()
                        .map(call -> requireNonNull(call.platform).edges.get(0))
                        .toList());
        Map<String, Object> entry = entry(
                "name", trip.run.name(),
                "route",
                        requireNonNull(routes.computeIfAbsent(course, key -> route(course, trip))
                                .get("name")),
                "depart", times(calls.stream().limit(calls.size() - 1L).map(call -> call.departureS - fromS)),
                "arrive", times(calls.stream().skip(1).map(call -> call.arrivalS - fromS)));
        if (trip.after != null && isInRun(trip.after)) {
            entry.put("then", trip.after.run.name());
        }
        return entry;
    }

    private Map<String, Object> route(Course course, Itinerary trip) {
        return entry(
                "name", names.next(course.line() + "-R"),
                "line", course.line(),
                "edges", layout.edgesOf(course.passes()),
                "calls", course.calls(),
                "dwell", times(timings.dwellsS(trip).stream()));
    }

    private static List<String> times(Stream<Integer> seconds) {
        return seconds.map(time -> time + "s").toList();
    }

    private String nameOf(ServiceDay.Line line) {
        return requireNonNull(lineNames.get(line));
    }
}
