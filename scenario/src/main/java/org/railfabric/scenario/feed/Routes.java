package org.railfabric.scenario.feed;

import java.time.LocalDate;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.railfabric.scenario.feed.ServiceDay.Line;
import org.railfabric.scenario.file.Spelling;

/** The routes of routes.txt, and which of them are to be run. */
final class Routes {
    private final Map<String, Row> all = new LinkedHashMap<>();
    private final Map<String, Line> chosen = new LinkedHashMap<>();
    private final List<Row> rail;
    private final Feed.Request request;

    Routes(Tables tables, Feed.Request request) {
        this.request = request;
        tables.read(Table.ROUTES, row -> {
            Row earlier = all.putIfAbsent(row.id("route_id"), row);
            if (earlier != null && (isRail(earlier) || isRail(row))) {
                throw row.duplicate("route_id", earlier.line());
            }
        });
        rail = all.values().stream().filter(Routes::isRail).toList();
        if (rail.isEmpty()) {
            String types = all.values().stream()
                    .map(Routes::typeOf)
                    .distinct()
                    .sorted()
                    .map(Routes::describe)
                    .collect(Collectors.joining(", "));
            throw tables.place(Table.ROUTES, 0, "route_type")
                    .error("there are no rail routes, only type " + types
                            + "; rail is 0 (tram), 1 (metro), 2 (railway), 12 (monorail) or an extended rail type");
        }
        List<Row> named =
                request.routes().stream().flatMap(name -> named(name).stream()).toList();
        for (Row row : rail) {
            if (named.isEmpty() || named.contains(row)) {
                chosen.put(row.text("route_id"), lineOf(row));
            }
        }
    }

    /** Null if the trip's route is left out. */
    @Nullable
    Line lineOfTrip(Row trip) {
        String id = trip.id("route_id");
        if (!all.containsKey(id)) {
            throw trip.error("route_id", "there is no route '" + id + "' in routes.txt");
        }
        return chosen.get(id);
    }

    /** The lines that have trips. Notes the routes that are left out. */
    List<Line> linesOf(List<Trip> running, LocalDate date, Notes notes) {
        Set<Line> used = running.stream().map(Trip::line).collect(Collectors.toSet());
        notes.assume("Left out %s other than rail.", all.size() - rail.size(), "route");
        notes.assume("Left out %s not asked for.", rail.size() - chosen.size(), "rail route");
        notes.assume("Left out %s with no trips on " + date + ".", chosen.size() - used.size(), "rail route");
        for (Line line : chosen.values()) {
            if (!request.routes().isEmpty() && !used.contains(line)) {
                notes.warn("Routes that were asked for have no trips on " + date, "'" + line.id() + "'");
            }
        }
        return chosen.values().stream().filter(used::contains).toList();
    }

    /** Several routes may share a short name, such as the two directions of a line. */
    private List<Row> named(String name) {
        List<Row> found = matching(name, rail);
        if (!found.isEmpty()) {
            return found;
        }
        List<String> names = Stream.of("route_id", "route_short_name")
                .flatMap(column -> rail.stream().map(row -> row.text(column)))
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
        List<Row> others = matching(name, all.values());
        String problem = others.isEmpty()
                ? "there is no route '" + name + "' in routes.txt"
                : "route '" + name + "' is not rail but type " + describe(typeOf(others.get(0)));
        throw request.routesPlace().error(problem + "; " + Spelling.hint(name, names));
    }

    private static List<Row> matching(String name, Collection<Row> rows) {
        List<Row> byId =
                rows.stream().filter(row -> row.text("route_id").equals(name)).toList();
        return !byId.isEmpty() || name.isEmpty()
                ? byId
                : rows.stream()
                        .filter(row -> row.text("route_short_name").equals(name))
                        .toList();
    }

    private static Line lineOf(Row row) {
        String name = Stream.of("route_short_name", "route_long_name")
                .map(row::text)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(row.text("route_id"));
        String colour = row.text("route_color").replace("#", "").toUpperCase(Locale.ROOT);
        return new Line(row.text("route_id"), name, colour.matches("[0-9A-F]{6}") ? "#" + colour : "");
    }

    private static int typeOf(Row row) {
        return (int) row.whole("route_type", 0, Integer.MAX_VALUE, "a route type, such as 1 for a metro");
    }

    private static boolean isRail(Row row) {
        int type = typeOf(row);
        return switch (type) {
            case 0, 1, 2, 12, 300, 500, 600 -> true;
            default -> (type >= 100 && type <= 117) || (type >= 400 && type <= 405) || (type >= 900 && type <= 906);
        };
    }

    private static String describe(int type) {
        return type
                + switch (type) {
                    case 3 -> " (bus)";
                    case 4, 1000, 1200 -> " (ferry)";
                    case 5 -> " (cable tram)";
                    case 6, 1300 -> " (aerial lift)";
                    case 7, 1400 -> " (funicular)";
                    case 11, 800 -> " (trolleybus)";
                    default -> type / 100 == 2 || type / 100 == 7 ? " (bus)" : "";
                };
    }
}
