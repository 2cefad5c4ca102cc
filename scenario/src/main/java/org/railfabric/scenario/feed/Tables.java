package org.railfabric.scenario.feed;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.railfabric.scenario.file.BadInput;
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
        ZipArchiveEntry entry = entries.get(table);
        if (entry == null) {
            return;
        }
        Place place = place(table, 0, "");
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .ignoreDifferentFieldCount(true)
                .ofCsvRecord(new QuoteGuard(TableText.open(zip, entry, place, notes), place.source(), ','))) {
            if (!readRows(csv, table, reader) && table.required()) {
                throw place.error("this table has no rows; it needs a line of column names and at least one row");
            }
        } catch (CsvParseException e) {
            throw e.getCause() instanceof BadInput cause
                    ? cause
                    : place.error("a row is too long to be CSV; look for a quote that is not closed");
        } catch (IOException | UncheckedIOException e) {
            throw zip.damaged();
        }
    }

    private boolean readRows(CsvReader<CsvRecord> csv, Table table, Consumer<Row> reader) {
        Header header = null;
        boolean any = false;
        for (CsvRecord record : csv) {
            if (isBlankFrom(0, record)) {
                continue;
            }
            int line = (int) record.getStartingLineNumber();
            if (header == null) {
                header = new Header(record.getFields(), place(table, line, ""));
                continue;
            }
            if (!any) {
                header.require(table);
                any = true;
            }
            if (!isBlankFrom(header.width(), record)) {
                notes.warn(
                        "Rows have more values than columns, as when a value with a comma lacks quotes",
                        table.file() + ":" + line);
            }
            reader.accept(new Row(header, record));
        }
        return any;
    }

    static boolean isBlankFrom(int first, CsvRecord record) {
        for (int i = first; i < record.getFieldCount(); i++) {
            if (!record.getField(i).isBlank()) {
                return false;
            }
        }
        return true;
    }
}
