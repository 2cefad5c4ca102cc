package org.railfabric.scenario.feed;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.file.Place;

/** The rows of a table as a spreadsheet or a person saves it: with any of the usual separators, and perhaps a title. */
final class Csv {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

    /** How far into the text the column names are looked for. */
    private static final int TITLE_CHARS = 1 << 16;

    private final String source;
    private final Iterator<CsvRecord> records;
    private final @Nullable Header header;

    private record Start(int line, char separator) {}

    /** The column names are on the first line that has a key column among others; or else on the first that is not blank. */
    Csv(Reader text, String source, Predicate<String> isKeyColumn) throws IOException {
        this.source = source;
        BufferedReader in = new BufferedReader(text, 2 * TITLE_CHARS);
        Start start = startOf(peek(in), isKeyColumn);
        for (int line = 1; line < start.line(); line++) {
            in.readLine();
        }
        this.records = CsvReader.builder()
                .fieldSeparator(start.separator())
                .ignoreDifferentFieldCount(true)
                .ofCsvRecord(new QuoteGuard(in, source, start.separator(), start.line()))
                .iterator();
        CsvRecord names = nextRecord();
        this.header = names == null ? null : new Header(names, source, start.line() - 1, start.separator());
    }

    /** Null if the table is empty. */
    @Nullable
    Header header() {
        return header;
    }

    /** The next row that is not blank, or null at the end. */
    @Nullable
    Row next() {
        CsvRecord record = nextRecord();
        return record == null || header == null ? null : new Row(header, record);
    }

    static boolean isBlankFrom(int first, CsvRecord record) {
        for (int i = first; i < record.getFieldCount(); i++) {
            if (!Row.trim(record.getField(i)).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    private @Nullable CsvRecord nextRecord() {
        try {
            while (records.hasNext()) {
                CsvRecord record = records.next();
                if (!isBlankFrom(0, record)) {
                    return record;
                }
            }
            return null;
        } catch (CsvParseException e) {
            throw e.getCause() instanceof BadInput cause
                    ? cause
                    : new Place(source, 0, "").error("a row has too many values to be CSV");
        }
    }

    private static String peek(BufferedReader in) throws IOException {
        char[] head = new char[TITLE_CHARS];
        int length = 0;
        int count;
        in.mark(head.length + 1);
        while (length < head.length && (count = in.read(head, length, head.length - length)) > 0) {
            length += count;
        }
        in.reset();
        return new String(head, 0, length);
    }

    private static Start startOf(String head, Predicate<String> isKeyColumn) {
        Iterator<String> lines = head.lines().iterator();
        for (int line = 1; lines.hasNext(); line++) {
            String text = lines.next();
            for (char separator : SEPARATORS) {
                String[] names = text.split("[" + separator + "]", -1);
                if (names.length > 1 && Stream.of(names).map(Header::columnName).anyMatch(isKeyColumn)) {
                    return new Start(line, separator);
                }
            }
        }
        return new Start(1, ',');
    }
}
