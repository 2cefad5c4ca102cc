package org.railfabric.scenario.feed;

import de.siegmar.fastcsv.reader.CsvRecord;
import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.file.Dates;
import org.railfabric.scenario.file.Dimension;
import org.railfabric.scenario.file.Place;

/** One row of a table. A value is checked when it is asked for, so that a fault in an unused one does no harm. */
record Row(Header header, CsvRecord record) {
    static final int NO_TIME = -1;

    private static final int THOUSAND = 1000;

    /** Also takes off the no-break spaces that come with text copied from a web page. */
    static String trim(String text) {
        return text.replace('\u00a0', ' ').strip();
    }

    int line() {
        return header.lineOf(record);
    }

    Place place(String column) {
        return new Place(header.place().source(), line(), column);
    }

    /** Whether it has values beyond the last column. */
    boolean hasSurplus() {
        return !Csv.isBlankFrom(header.names().size(), record);
    }

    BadInput error(String column, String problem) {
        return place(column).error(problem);
    }

    BadInput duplicate(String column, int firstLine) {
        return error(column, "'" + text(column) + "' is given twice; it was first on line " + firstLine);
    }

    BadInput notA(String column, String right) {
        String text = text(column);
        return error(column, (text.isEmpty() ? "this is blank; it must be " : "'" + text + "' is not ") + right);
    }

    /** Empty if the table has no such column, or the row ends before it. */
    String text(String column) {
        int index = header.indexOf(column);
        return index < 0 || index >= record.getFieldCount() ? "" : trim(record.getField(index));
    }

    String id(String column) {
        String id = text(column);
        if (id.isEmpty()) {
            throw notA(column, "an id");
        }
        return id;
    }

    long whole(String column, long least, long most, String right) {
        String text = text(column);
        // Programs that keep every number as a decimal write 3 as 3.0.
        int end = text.endsWith(".0") || text.endsWith(",0") ? text.length() - 2 : text.length();
        long number = end > 18 ? -1 : digits(text, 0, end);
        if (number < least || number > most) {
            throw notA(column, right);
        }
        return number;
    }

    long sequence(String column) {
        return whole(column, 0, Long.MAX_VALUE, "a whole number from 0");
    }

    /** NaN if blank. */
    double decimal(String column, double limit, String right) {
        String text = text(column);
        if (text.isEmpty()) {
            return Double.NaN;
        }
        // No coordinate has thousands, and semicolons are the sign of a decimal comma.
        if (limit > THOUSAND && header.separator() != ';' && Dimension.isUnclear(text)) {
            throw error(column, "'" + text + "' is unclear, as its comma may mark thousands or decimals; use a point");
        }
        try {
            double number = Double.parseDouble(text.replace(',', '.').replace('−', '-'));
            if (Math.abs(number) <= limit && !Character.isLetter(text.charAt(text.length() - 1))) {
                return number;
            }
        } catch (NumberFormatException e) {
            throw notA(column, right);
        }
        throw notA(column, right);
    }

    /** How far along its shape this row lies, in a unit of the feed's own choice; NaN if blank. */
    double mark() {
        return decimal("shape_dist_traveled", Double.MAX_VALUE, "a number such as 1.25");
    }

    /** Null if both values are blank. */
    @Nullable
    Point point(String latitudeColumn, String longitudeColumn) {
        if (hasSurplus()) {
            throw error(
                    latitudeColumn,
                    "this row has more values than there are columns; a decimal comma, or a name with a comma, needs quotes");
        }
        double latitude = decimal(latitudeColumn, 90, "a latitude in degrees from -90 to 90, such as 51.5074");
        double longitude = decimal(longitudeColumn, 180, "a longitude in degrees from -180 to 180, such as -0.1278");
        if (Double.isNaN(latitude) != Double.isNaN(longitude)) {
            throw notA(Double.isNaN(latitude) ? latitudeColumn : longitudeColumn, "given, as the other coordinate is");
        }
        return Double.isNaN(latitude) ? null : new Point(latitude, longitude);
    }

    int timeOrNone(String column) {
        return text(column).isEmpty() ? NO_TIME : time(column);
    }

    int time(String column) {
        String text = text(column);
        // A feed has millions of times, and nearly all in this form.
        int colon = text.length() - 6;
        if (colon >= 1 && colon <= 3 && text.charAt(colon) == ':' && text.charAt(colon + 3) == ':') {
            long hours = digits(text, 0, colon);
            long minutes = digits(text, colon + 1, colon + 3);
            long seconds = digits(text, colon + 4, colon + 6);
            if (hours >= 0 && minutes >= 0 && minutes < 60 && seconds >= 0 && seconds < 60) {
                return (int) (hours * 3600 + minutes * 60 + seconds);
            }
        }
        int timeS = Dates.timeOfDayS(text);
        if (timeS < 0) {
            throw notA(column, "a time such as 07:05:00 or 25:10:00");
        }
        return timeS;
    }

    static String clock(int timeS) {
        return String.format(Locale.ROOT, "%02d:%02d:%02d", timeS / 3600, timeS / 60 % 60, timeS % 60);
    }

    LocalDate date(String column, Dates.Order order) {
        return Dates.date(text(column), order, place(column));
    }

    /** -1 unless there are digits and nothing else. */
    private static long digits(String text, int from, int to) {
        long number = from < to ? 0 : -1;
        for (int i = from; i < to; i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            number = number * 10 + digit;
        }
        return number;
    }
}
