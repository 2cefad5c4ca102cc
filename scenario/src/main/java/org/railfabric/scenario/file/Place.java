package org.railfabric.scenario.file;

import org.jspecify.annotations.Nullable;

/**
 * Where a value was written. It points to its parent, as a path spelt out for each value would outweigh the document.
 *
 * @param line from 1, or 0 if the source has no lines
 * @param name the key within the parent; empty for an item of a list, and for the whole document
 * @param index within the parent's list, or -1
 */
public record Place(String source, int line, @Nullable Place parent, String name, int index) {
    public Place(String source, int line, String key) {
        this(source, line, null, key, -1);
    }

    /** The dotted path to the value; empty for the whole document. */
    public String key() {
        String above = parent == null ? "" : parent.key();
        if (index >= 0) {
            return above + "[" + index + "]";
        }
        return above.isEmpty() ? name : above + "." + name;
    }

    public BadInput error(String problem) {
        return new BadInput(describe(problem));
    }

    public String describe(String remark) {
        String key = key();
        return source + (line > 0 ? ":" + line : "") + ": " + (key.isEmpty() ? "" : key + ": ") + remark;
    }

    Place child(String key) {
        return new Place(source, line, this, key, -1);
    }

    Place item(int itemIndex) {
        return new Place(source, line, this, "", itemIndex);
    }

    Place onLine(int newLine) {
        return line == 0 || line == newLine ? this : new Place(source, newLine, parent, name, index);
    }
}
