package org.railfabric.scenario.feed;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.railfabric.scenario.feed.ServiceCalendar.Days;

/** Checks the date that was asked for, or finds a typical one. Today's date plays no part. */
final class DateChoice {
    private static final int NEAREST_LISTED = 3;
    private static final Set<DayOfWeek> MIDWEEK = Set.of(DayOfWeek.TUESDAY, DayOfWeek.WEDNESDAY, DayOfWeek.THURSDAY);

    private final List<Days> days;
    private final Feed.Request request;

    DateChoice(List<Days> days, Feed.Request request) {
        this.days = days;
        this.request = request;
    }

    LocalDate choose(Tables tables, Notes notes) {
        boolean allRoutes = request.routes().isEmpty();
        String service = allRoutes ? "rail service" : "service on " + String.join(", ", request.routes());
        if (days.isEmpty()) {
            throw (allRoutes ? tables.place() : request.routesPlace())
                    .error(
                            "there is no " + service
                                    + " on any date; a trip in trips.txt needs a service_id that calendar.txt or calendar_dates.txt gives a day, in the same spelling and letter case");
        }
        LocalDate date = request.date();
        if (date == null) {
            return typical(notes);
        }
        List<LocalDate> nearest = nearest(date);
        if (!nearest.contains(date)) {
            LocalDate last = Collections.max(days.stream().map(Days::last).toList());
            throw request.datePlace()
                    .error("there is no " + service + " on " + describe(date) + "; there is from "
                            + days.get(0).first() + " to " + last + ", nearest on "
                            + nearest.stream().map(LocalDate::toString).collect(Collectors.joining(", ")));
        }
        return date;
    }

    private LocalDate typical(Notes notes) {
        List<Days> midweek = days.stream()
                .filter(some -> MIDWEEK.contains(some.first().getDayOfWeek()))
                .toList();
        List<Days> candidates = midweek.isEmpty() ? days : midweek;
        long busiest = candidates.stream().mapToLong(Days::departures).max().orElseThrow();
        // One shuttle whose calendar runs on for decades must not outvote the real timetable.
        List<Days> full = candidates.stream()
                .filter(some -> 2 * some.departures() >= busiest)
                .toList();
        Map<BitSet, Long> counts = full.stream().collect(Collectors.toMap(Days::services, Days::weeks, Long::sum));
        long most = Collections.max(counts.values());
        LocalDate date = full.stream()
                .filter(some -> counts.getOrDefault(some.services(), 0L) == most)
                .findFirst()
                .orElseThrow()
                .first();
        notes.assume(
                "Chose " + describe(date) + ", the first of %s with the usual " + (midweek.isEmpty() ? "" : "midweek ")
                        + "service.",
                most,
                "day");
        return date;
    }

    private List<LocalDate> nearest(LocalDate date) {
        NavigableSet<LocalDate> near = new TreeSet<>();
        for (Days some : days) {
            long middle = Math.max(0, Math.min(some.weeks() - 1, ChronoUnit.WEEKS.between(some.first(), date)));
            long last = Math.min(some.weeks() - 1, middle + NEAREST_LISTED);
            for (long week = Math.max(0, middle - NEAREST_LISTED); week <= last; week++) {
                near.add(some.first().plusWeeks(week));
            }
        }
        return near.stream()
                .sorted(Comparator.comparingLong(other -> Math.abs(ChronoUnit.DAYS.between(date, other))))
                .limit(NEAREST_LISTED)
                .sorted()
                .toList();
    }

    private static String describe(LocalDate date) {
        String day = date.getDayOfWeek().name();
        return day.charAt(0) + day.substring(1).toLowerCase(Locale.ROOT) + " " + date;
    }
}
