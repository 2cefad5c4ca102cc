package org.railfabric.scenario.file;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Dates and times of day, as people and spreadsheets spell them. */
public final class Dates {
    /** Of a date with its year last. */
    public enum Order {
        UNKNOWN,
        DAY_FIRST,
        MONTH_FIRST
    }

    private static final Pattern MIDNIGHT = Pattern.compile("[ T]0?0:00(:00)?$");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?:[.,]0)?");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4})");
    private static final Pattern DAY_AND_NAME = Pattern.compile("(\\d\\d?)[-. ]+([A-Z]{3,9})[-., ]+(\\d{4})");
    private static final Pattern NAME_AND_DAY = Pattern.compile("([A-Z]{3,9})[. ]+(\\d\\d?)[, ]+(\\d{4})");
    private static final Pattern TIME =
            Pattern.compile("(\\d{1,3}):([0-5]\\d)(?::([0-5]\\d))?(?:\\h?([AP])M)?", Pattern.CASE_INSENSITIVE);

    private Dates() {}

    /** What a date shows of how its writer orders day and month. */
    public static Order orderOf(String text) {
        Matcher date = YEAR_LAST.matcher(text);
        if (!date.lookingAt()) {
            return Order.UNKNOWN;
        }
        // Where dates are written with points, the day comes first.
        if (date.group(2).equals(".") || number(date, 1) > 12) {
            return Order.DAY_FIRST;
        }
        return number(date, 3) > 12 ? Order.MONTH_FIRST : Order.UNKNOWN;
    }

    /**
     * Refuses a date whose day and month could change places.
     *
     * @param usual what the dates around it show
     */
    public static LocalDate date(String text, Order usual, Place place) {
        try {
            return read(MIDNIGHT.matcher(text.toUpperCase(Locale.ROOT)).replaceFirst(""), usual, place);
        } catch (DateTimeException e) {
            throw place.error("'" + text + "' is not a date; write one such as 2024-08-14");
        }
    }

    /** Seconds since midnight, which may run on past 24:00; or -1 if this is no time of day. */
    public static int timeOfDayS(String text) {
        Matcher time = TIME.matcher(text);
        if (!time.matches()) {
            return -1;
        }
        int hours = number(time, 1);
        if (time.group(4) != null) {
            if (hours < 1 || hours > 12) {
                return -1;
            }
            hours = hours % 12 + (time.group(4).equalsIgnoreCase("P") ? 12 : 0);
        }
        return 3600 * hours + 60 * number(time, 2) + (time.group(3) == null ? 0 : number(time, 3));
    }

    private static LocalDate read(String text, Order usual, Place place) {
        Matcher date = COMPACT.matcher(text);
        if (date.matches() || date.usePattern(YEAR_FIRST).matches()) {
            return LocalDate.of(number(date, 1), number(date, 2), number(date, 3));
        }
        if (date.usePattern(DAY_AND_NAME).matches()) {
            return LocalDate.of(number(date, 3), month(date.group(2)), number(date, 1));
        }
        if (date.usePattern(NAME_AND_DAY).matches()) {
            return LocalDate.of(number(date, 3), month(date.group(1)), number(date, 2));
        }
        if (!date.usePattern(YEAR_LAST).matches()) {
            throw new DateTimeException(text);
        }
        int first = number(date, 1);
        int second = number(date, 3);
        int year = number(date, 4);
        Order own = orderOf(text);
        if (own != Order.UNKNOWN && usual != Order.UNKNOWN && own != usual) {
            throw place.error(
                    "'" + text + "' has its day and month the other way round than other dates of this table");
        }
        Order order = own == Order.UNKNOWN ? usual : own;
        if (order == Order.DAY_FIRST || first == second) {
            return LocalDate.of(year, second, first);
        }
        if (order == Order.MONTH_FIRST) {
            return LocalDate.of(year, first, second);
        }
        throw place.error("'" + text + "' is unclear, as either the day or the month may come first; write "
                + LocalDate.of(year, second, first) + " or " + LocalDate.of(year, first, second));
    }

    private static Month month(String name) {
        return Stream.of(Month.values())
                .filter(month -> month.name().startsWith(name))
                .findFirst()
                .orElseThrow(() -> new DateTimeException(name));
    }

    private static int number(Matcher match, int group) {
        return Integer.parseInt(match.group(group));
    }
}
