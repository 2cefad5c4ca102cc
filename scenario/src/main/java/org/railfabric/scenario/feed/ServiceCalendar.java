package org.railfabric.scenario.feed;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.railfabric.scenario.file.Dates;
import org.railfabric.scenario.file.Limit;

/** On which dates the services of the chosen trips run, by calendar.txt and calendar_dates.txt. */
final class ServiceCalendar {
    private final Map<String, Service> services = new LinkedHashMap<>();

    /** The dates on which the weekly pattern may change. Between two of them, every week is the same. */
    private final NavigableSet<LocalDate> changes = new TreeSet<>();

    /**
     * The same day of one or more weeks in a row, with the same services.
     *
     * @param services equal for equal sets of services
     */
    record Days(LocalDate first, long weeks, BitSet services, long departures) {
        LocalDate last() {
            return first.plusWeeks(weeks - 1);
        }
    }

    private record Weekly(LocalDate start, LocalDate end, Set<DayOfWeek> days, int line) {}

    private static final class Service {
        final Map<LocalDate, Boolean> exceptions = new HashMap<>();

        @Nullable
        Weekly weekly;

        long departures;

        boolean runsOn(LocalDate date) {
            Boolean exception = exceptions.get(date);
            if (exception != null) {
                return exception;
            }
            return weekly != null
                    && !date.isBefore(weekly.start())
                    && !date.isAfter(weekly.end())
                    && weekly.days().contains(date.getDayOfWeek());
        }
    }

    ServiceCalendar(Tables tables, List<Trip> trips, ToLongFunction<Trip> departures, Notes notes) {
        for (Trip trip : trips) {
            services.computeIfAbsent(trip.service(), id -> new Service()).departures += departures.applyAsLong(trip);
        }
        Dates.Order weekly = orderIn(tables, Table.CALENDAR, "start_date", "end_date");
        tables.read(Table.CALENDAR, row -> addWeekly(row, weekly));
        Dates.Order exceptional = orderIn(tables, Table.CALENDAR_DATES, "date");
        tables.read(Table.CALENDAR_DATES, row -> addException(row, exceptional));
        Limit.CALENDAR.require(
                (long) services.size() * changes.size(),
                tables.place(),
                "the calendars make more than %s on which any service changes; name fewer routes");
        services.forEach((id, service) -> {
            if (service.weekly == null && service.exceptions.isEmpty()) {
                notes.warn("Skipped the trips of services that are in no calendar", "'" + id + "'");
            }
        });
    }

    Set<String> servicesOn(LocalDate date) {
        return services.entrySet().stream()
                .filter(service -> service.getValue().runsOn(date))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    /** All days with service, by first date. The work grows with the calendar's rows, not with its years. */
    List<Days> days() {
        List<Days> days = new ArrayList<>();
        List<LocalDate> bounds = List.copyOf(changes);
        for (int i = 1; i < bounds.size(); i++) {
            long length = ChronoUnit.DAYS.between(bounds.get(i - 1), bounds.get(i));
            for (int day = 0; day < Math.min(7, length); day++) {
                days.add(daysFrom(bounds.get(i - 1).plusDays(day), (length - day + 6) / 7));
            }
        }
        return days.stream().filter(some -> some.departures() > 0).toList();
    }

    private Days daysFrom(LocalDate first, long weeks) {
        BitSet running = new BitSet();
        long departures = 0;
        int index = 0;
        for (Service service : services.values()) {
            if (service.runsOn(first)) {
                running.set(index);
                departures += service.departures;
            }
            index++;
        }
        return new Days(first, weeks, running, departures);
    }

    /** One date such as 31/12/2024 settles how all of its table are to be read. */
    private static Dates.Order orderIn(Tables tables, Table table, String... columns) {
        Set<Dates.Order> shown = new LinkedHashSet<>();
        tables.skim(table, row -> Stream.of(columns).forEach(column -> shown.add(Dates.orderOf(row.text(column)))));
        return shown.stream()
                .filter(order -> order != Dates.Order.UNKNOWN)
                .findFirst()
                .orElse(Dates.Order.UNKNOWN);
    }

    private void addWeekly(Row row, Dates.Order order) {
        Service service = services.get(row.text("service_id"));
        if (service == null) {
            return;
        }
        if (service.weekly != null) {
            throw row.duplicate("service_id", service.weekly.line());
        }
        Set<DayOfWeek> days = Stream.of(DayOfWeek.values())
                .filter(day -> row.whole(day.name().toLowerCase(Locale.ROOT), 0, 1, "1 (runs) or 0 (does not)") == 1)
                .collect(Collectors.toSet());
        LocalDate start = row.date("start_date", order);
        LocalDate end = row.date("end_date", order);
        if (end.isBefore(start)) {
            throw row.notA("end_date", "on or after the start_date, " + row.text("start_date"));
        }
        service.weekly = new Weekly(start, end, days, row.line());
        changes.add(start);
        changes.add(end.plusDays(1));
    }

    private void addException(Row row, Dates.Order order) {
        Service service = services.get(row.text("service_id"));
        if (service == null) {
            return;
        }
        LocalDate date = row.date("date", order);
        boolean added = row.whole("exception_type", 1, 2, "1 (added) or 2 (removed)") == 1;
        Boolean earlier = service.exceptions.put(date, added);
        if (earlier != null && earlier != added) {
            throw row.error(
                    "date",
                    "service '" + row.text("service_id") + "' is both added and removed on " + row.text("date")
                            + "; keep one of the rows");
        }
        changes.add(date);
        changes.add(date.plusDays(1));
    }
}
