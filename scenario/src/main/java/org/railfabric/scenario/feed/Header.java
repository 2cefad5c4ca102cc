package org.railfabric.scenario.feed;

import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.railfabric.scenario.file.Place;

/** The row of column names: which column is where. */
final class Header {
    private static final int TWICE = -2;

    private static final Pattern BRACKETS = Pattern.compile("[\"()\\[\\]]");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s_-]+");

    private final Map<String, Integer> columns = new HashMap<>();
    private final List<String> names;
    private final Place place;
    private final int titleLines;
    private final char separator;

    /** @param titleLines how many lines were passed over before the parser began to count */
    Header(CsvRecord record, String source, int titleLines, char separator) {
        this.names = record.getFields().stream().map(Header::columnName).toList();
        this.titleLines = titleLines;
        this.separator = separator;
        this.place = new Place(source, lineOf(record), "");
        for (int i = 0; i < names.size(); i++) {
            columns.merge(names.get(i), i, (one, other) -> TWICE);
        }
    }

    /** In lower case, with underscores between its words. */
    static String columnName(String written) {
        String words = Row.trim(BRACKETS.matcher(written).replaceAll(" "));
        return BETWEEN_WORDS.matcher(words.toLowerCase(Locale.ROOT)).replaceAll("_");
    }

    void require(Table table) {
        for (String column : table.columns()) {
            if (!columns.containsKey(column)) {
                throw place.error("there is no column " + column + "; " + remedy(table));
            }
        }
        if (table == Table.STOP_TIMES && indexOf("arrival_time") < 0 && indexOf("departure_time") < 0) {
            throw place.error("there is no column arrival_time or departure_time; trips need times");
        }
    }

    /** From 0, or -1 if there is no such column. */
    int indexOf(String column) {
        int index = columns.getOrDefault(column, -1);
        if (index == TWICE) {
            throw place.error("there are two columns " + column + "; keep one");
        }
        return index;
    }

    List<String> names() {
        return names;
    }

    Place place() {
        return place;
    }

    char separator() {
        return separator;
    }

    int lineOf(CsvRecord record) {
        return titleLines + (int) record.getStartingLineNumber();
    }

    private String remedy(Table table) {
        if (columns.keySet().stream().anyMatch(name -> name.indexOf('\0') >= 0)) {
            return "save the file as UTF-8 text";
        }
        return "a line at the top must name " + String.join(", ", table.columns());
    }
}
