package org.railfabric.scenario.file;

/**
 * Where a value was written.
 *
 * @param line from 1, or 0 if the source has no lines
 * @param key the dotted path to the value; empty for the whole document
 */
public record Place(String source, int line, String key) {
    public BadInput error(String problem) {
        return new BadInput(describe(problem));
    }

    public String describe(String remark) {
        return source + (line > 0 ? ":" + line : "") + ": " + (key.isEmpty() ? "" : key + ": ") + remark;
    }

    Place child(String name) {
        return new Place(source, line, key.isEmpty() ? name : key + "." + name);
    }

    Place item(int index) {
        return new Place(source, line, key + "[" + index + "]");
    }

    Place onLine(int newLine) {
        return line == 0 ? this : new Place(source, newLine, key);
    }
}
