package org.railfabric.scenario.feed;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.railfabric.scenario.file.Place;

/** The first row of a table: which column is where. */
final class Header {
    private static final int TWICE = -2;

    private final Map<String, Integer> columns = new HashMap<>();
    private final int width;
    private final Place place;

    Header(List<String> names, Place place) {
        this.place = place;
        width = names.size();
        for (int i = 0; i < width; i++) {
            columns.merge(Row.trim(names.get(i)).toLowerCase(Locale.ROOT), i, (one, other) -> TWICE);
        }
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

    int width() {
        return width;
    }

    String source() {
        return place.source();
    }

    private String remedy(Table table) {
        if (columns.keySet().stream().anyMatch(name -> name.indexOf('\0') >= 0)) {
            return "save the file as UTF-8 text";
        }
        if (columns.keySet().stream().anyMatch(name -> name.matches("(?s).*[;|\t].*"))) {
            return "separate the values with commas";
        }
        return "the first line must name " + String.join(", ", table.columns());
    }
}
