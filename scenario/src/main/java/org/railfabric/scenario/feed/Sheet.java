package org.railfabric.scenario.feed;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.file.Dimension;
import org.railfabric.scenario.file.Encoding;
import org.railfabric.scenario.file.Inputs;
import org.railfabric.scenario.file.Limit;
import org.railfabric.scenario.file.Place;

/** A CSV file on its own, read once from top to bottom. Unlike a feed's table it may have comments. */
public final class Sheet {
    /** A spreadsheet's errors, such as #N/A and #REF!, start the same way but stand for values. */
    private static final Pattern COMMENT = Pattern.compile("(?m)^#(?!N/A|DIV/0!|REF!|VALUE!|NUM!|NAME\\?).*");

    private static final Pattern UNIT = Pattern.compile("(?<=\\d)[^\\d.,]++$");

    private final Csv csv;
    private final Header header;
    private char decimalMark;
    private boolean pointIsClear;
    private @Nullable BadInput unclearPoint;

    /** One row. */
    public final class Cells {
        private final Row row;

        private Cells(Row row) {
            this.row = row;
        }

        public Place place(String column) {
            return row.place(column);
        }

        /** Empty if there is no such column. */
        public String text(String column) {
            return row.text(column);
        }

        /** A cell that holds a number. Semicolons are the sign that even the comma of 1,200 is a decimal one. */
        public String numeral(String column) {
            if (header.separator() != ';') {
                return text(column);
            }
            noteMarks(text(column), place(column));
            return text(column).replace(',', '.');
        }
    }

    private Sheet(Csv csv, Header header) {
        this.csv = csv;
        this.header = header;
    }

    /**
     * Opens a file at the first line that names a key column.
     *
     * @param right what that line should hold, for the message if there is none
     */
    public static Sheet open(Inputs.Input file, Predicate<String> isKeyColumn, String right, Consumer<String> warn) {
        String text = Encoding.decode(file.bytes(), file.name(), warn);
        Limit.SURVEY_LINES.require(
                text.lines().count(), new Place(file.name(), 0, ""), "there are more than %s; thin them out");
        try {
            // Comments become empty lines, so that every row keeps its number.
            Csv csv = new Csv(new StringReader(COMMENT.matcher(text).replaceAll("")), file.name(), isKeyColumn);
            Header header = csv.header();
            if (header == null || header.names().stream().noneMatch(isKeyColumn)) {
                throw new Place(file.name(), 1, "").error("no line names the columns; " + right);
            }
            return new Sheet(csv, header);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** In lower case, with underscores between their words. */
    public List<String> columns() {
        return header.names();
    }

    public Place headerPlace() {
        return header.place();
    }

    /** Passes on the rows below the column names, less the blank ones, and returns how many there were. */
    public int read(Consumer<Cells> reader) {
        int rows = 0;
        for (Row row = csv.next(); row != null; row = csv.next()) {
            if (row.hasSurplus()) {
                throw row.error("", "this row has more values than there are columns; write decimals with a point");
            }
            reader.accept(new Cells(row));
            rows++;
        }
        if (unclearPoint != null && !pointIsClear) {
            throw unclearPoint;
        }
        return rows;
    }

    private void noteMarks(String text, Place place) {
        for (char mark : new char[] {',', '.'}) {
            if (text.indexOf(mark) < 0) {
                continue;
            }
            if (decimalMark != 0 && decimalMark != mark) {
                throw place.error("'" + text + "' is unclear, as numbers here have both commas and points;"
                        + " use one of them for decimals, and nothing between thousands");
            }
            decimalMark = mark;
        }
        if (text.indexOf('.') >= 0 && !pointIsClear) {
            pointIsClear =
                    !Dimension.isUnclear(UNIT.matcher(text).replaceFirst("").replace('.', ','));
            if (unclearPoint == null) {
                unclearPoint = place.error("'" + text + "' is unclear, as between semicolons a point may mark"
                        + " thousands; write nothing between thousands, and decimals with a comma");
            }
        }
    }
}
