package org.railfabric.scenario.feed;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.file.Inputs;
import org.railfabric.scenario.file.Place;

/**
 * A CSV file on its own, as a spreadsheet or a person saves it. Unlike a feed's table it may have a title, comments, and
 * any of the usual separators. Column names come out in lower case, with underscores between their words.
 */
public final class Sheet {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

    private final String source;
    private final char separator;
    private final List<String> columns;
    private final Place headerPlace;
    private final List<Row> rows = new ArrayList<>();
    private char decimalMark;

    private Sheet(String source, char separator, List<CsvRecord> records) {
        this.source = source;
        this.separator = separator;
        this.columns =
                records.get(0).getFields().stream().map(Sheet::columnName).toList();
        this.headerPlace = new Place(source, (int) records.get(0).getStartingLineNumber(), "");
        Header header = new Header(columns, headerPlace);
        for (CsvRecord record : records.subList(1, records.size())) {
            Row row = new Row(header, record);
            if (!Tables.isBlankFrom(header.width(), record)) {
                throw row.error("", "this row has more values than there are columns; write decimals with a point");
            }
            rows.add(row);
        }
    }

    /**
     * Reads from the first line that names a key column.
     *
     * @param right what that line should hold, for the message if there is none
     */
    public static Sheet read(Inputs.Input file, Predicate<String> isKeyColumn, String right) {
        String text = TableText.of(file.bytes());
        if (text.indexOf('\0') >= 0) {
            throw new Place(file.name(), 0, "").error("this is not CSV text; save the file as CSV in UTF-8");
        }
        // Comments and titles become empty lines, so that every row keeps its number.
        List<String> lines = text.lines()
                .map(line -> line.startsWith("#") ? "" : line)
                .collect(Collectors.toCollection(ArrayList::new));
        for (int index = 0; index < lines.size(); index++) {
            for (char separator : SEPARATORS) {
                String[] names = lines.get(index).split("[" + separator + "]", -1);
                if (names.length > 1 && Stream.of(names).map(Sheet::columnName).anyMatch(isKeyColumn)) {
                    return new Sheet(file.name(), separator, records(String.join("\n", lines), file.name(), separator));
                }
            }
            lines.set(index, "");
        }
        throw new Place(file.name(), 1, "").error("no line names the columns; " + right);
    }

    public List<String> columns() {
        return columns;
    }

    public Place headerPlace() {
        return headerPlace;
    }

    /** The rows below the column names, less the blank ones. */
    public int rows() {
        return rows.size();
    }

    public Place place(int row, String column) {
        return new Place(source, rows.get(row).line(), column);
    }

    /** Empty if there is no such column. */
    public String text(int row, String column) {
        return rows.get(row).text(column);
    }

    /** A cell that holds a number, with a point for decimals. Semicolons are the sign that commas may stand for it. */
    public String numeral(int row, String column) {
        String text = text(row, column);
        if (separator != ';') {
            return text;
        }
        for (char mark : new char[] {',', '.'}) {
            if (text.indexOf(mark) < 0) {
                continue;
            }
            if (decimalMark != 0 && decimalMark != mark) {
                throw place(row, column)
                        .error("'" + text + "' is unclear, as numbers here have both commas and points;"
                                + " use one of them for decimals, and nothing between thousands");
            }
            decimalMark = mark;
        }
        return text.replace(',', '.');
    }

    private static String columnName(String written) {
        return Row.trim(written.replaceAll("[\"()\\[\\]]", " "))
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s_-]+", "_");
    }

    private static List<CsvRecord> records(String text, String source, char separator) {
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .fieldSeparator(separator)
                .ignoreDifferentFieldCount(true)
                .ofCsvRecord(new QuoteGuard(new StringReader(text), source, separator))) {
            return csv.stream().filter(record -> !Tables.isBlankFrom(0, record)).toList();
        } catch (CsvParseException e) {
            throw e.getCause() instanceof BadInput cause
                    ? cause
                    : new Place(source, 0, "")
                            .error("a row is too long to be CSV; look for a quote that is not closed");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
