package org.railfabric.scenario.feed;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.railfabric.scenario.file.Encoding;
import org.railfabric.scenario.file.Place;

/** The tables of a feed, each read as a stream of rows. */
final class Tables {
    private final Zip zip;
    private final String source;
    private final Notes notes;
    private final Map<Table, ZipArchiveEntry> entries = new TreeMap<>();

    Tables(byte[] bytes, String source, Notes notes) {
        this.source = source;
        this.notes = notes;
        zip = new Zip(bytes, place());
        List<ZipArchiveEntry> all = zip.entries();
        List<String> names = all.stream().map(ZipArchiveEntry::getName).toList();
        Table.find(names, place()).forEach((table, name) -> entries.put(table, all.get(names.indexOf(name))));
        for (Table table : Table.values()) {
            if (table.required() && !entries.containsKey(table)) {
                throw place().error("there is no " + table.file()
                        + "; a feed needs routes.txt, trips.txt, stops.txt and stop_times.txt");
            }
        }
        if (!entries.containsKey(Table.CALENDAR) && !entries.containsKey(Table.CALENDAR_DATES)) {
            throw place().error(
                            "there is neither calendar.txt nor calendar_dates.txt; a feed needs one to say when trips run");
        }
    }

    Place place() {
        return new Place(source, 0, "");
    }

    Place place(Table table, int line, String column) {
        return new Place(source + (source.endsWith("/") ? "" : "/") + table.file(), line, column);
    }

    /** Passes on every row that is not blank. An optional table that is missing has none. */
    void read(Table table, Consumer<Row> reader) {
        read(table, reader, notes);
    }

    /** For a look ahead, whose warnings {@link #read} would repeat. */
    void skim(Table table, Consumer<Row> reader) {
        read(table, reader, new Notes());
    }

    private void read(Table table, Consumer<Row> reader, Notes warnings) {
        ZipArchiveEntry entry = entries.get(table);
        if (entry == null) {
            return;
        }
        Place place = place(table, 0, "");
        try {
            Encoding encoding = TableText.inspect(zip, entry, table.lines(), place);
            if (encoding.isGuess()) {
                warnings.warn(Encoding.GUESS, place.source());
            }
            try (Reader text = encoding.open(zip.open(entry))) {
                readRows(new Csv(text, place.source(), table.columns()::contains), table, reader, warnings);
            }
        } catch (IOException | UncheckedIOException e) {
            throw zip.damaged();
        }
    }

    private void readRows(Csv csv, Table table, Consumer<Row> reader, Notes warnings) {
        Row first = csv.next();
        if (first != null) {
            first.header().require(table);
        } else if (table.required()) {
            throw place(table, 0, "")
                    .error("this table has no rows; it needs a line of column names and at least one row");
        }
        for (Row row = first; row != null; row = csv.next()) {
            if (row.hasSurplus()) {
                warnings.warn(
                        "Rows have more values than columns, as when a value with a comma lacks quotes",
                        table.file() + ":" + row.line());
            }
            reader.accept(row);
        }
    }
}
