package org.railfabric.scenario.feed;

import java.io.IOException;
import java.io.Reader;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.file.Limit;
import org.railfabric.scenario.file.Place;

/**
 * Stands before the CSV parser, which takes a quote after a space for plain text, and lets a quote that is never
 * closed swallow the rows below it in silence. Drops the spaces round quoted values, and reports such a quote, and a
 * row without end.
 */
final class QuoteGuard extends Reader {
    private enum State {
        BEFORE_VALUE,
        PLAIN,
        QUOTED,
        AFTER_QUOTE
    }

    private final Reader in;
    private final String source;
    private final char separator;
    private State state = State.BEFORE_VALUE;
    private int line;
    private int rowLine;
    private int rowLength;
    private int quoteLine;
    private char previous;

    QuoteGuard(Reader in, String source, char separator, int firstLine) {
        this.line = firstLine;
        this.rowLine = firstLine;
        this.separator = separator;
        this.in = in;
        this.source = source;
    }

    @Override
    public int read(char[] text, int offset, int length) throws IOException {
        int end = offset;
        while (end == offset && length > 0) {
            int count = in.read(text, offset, length);
            if (count < 0 && state == State.QUOTED) {
                throw unclosed();
            }
            if (count < 0) {
                return count;
            }
            end = filter(text, offset, offset + count);
        }
        return end - offset;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private int filter(char[] text, int from, int to) {
        int end = from;
        for (int i = from; i < to; i++) {
            char next = text[i];
            if (++rowLength > Limit.LINE_LENGTH.most()) {
                throw state == State.QUOTED
                        ? unclosed()
                        : new Place(source, rowLine, "").error("this line is longer than " + Limit.LINE_LENGTH);
            }
            // Letters, digits and most signs come after the comma, and change nothing inside a value.
            if ((next > ',' && next != separator && state == State.PLAIN) || keeps(next)) {
                text[end++] = next;
            }
        }
        return end;
    }

    private boolean keeps(char next) {
        if (next == '\r' || (next == '\n' && previous != '\r')) {
            line++;
        }
        previous = next;
        if (state == State.QUOTED) {
            state = next == '"' ? State.AFTER_QUOTE : state;
        } else if (next == '\n' || next == '\r') {
            state = State.BEFORE_VALUE;
            rowLine = line;
            rowLength = 0;
        } else if (next == separator) {
            state = State.BEFORE_VALUE;
        } else if (state != State.PLAIN) {
            return keepsAtEdgeOfValue(next);
        }
        return true;
    }

    private boolean keepsAtEdgeOfValue(char next) {
        if (next == ' ' || next == '\t') {
            return false;
        }
        if (state == State.BEFORE_VALUE) {
            quoteLine = line;
            state = next == '"' ? State.QUOTED : State.PLAIN;
        } else if (next == '"') {
            state = State.QUOTED;
        } else if (line > quoteLine) {
            // What looked like the closing quote opens a value in a later row.
            throw unclosed();
        }
        return true;
    }

    private BadInput unclosed() {
        return new Place(source, quoteLine, "")
                .error("a quote opens here and is not closed; write a quote within a quoted value twice");
    }
}
