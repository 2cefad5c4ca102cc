package org.railfabric.scenario.file;

import java.util.Locale;

/** The most that an input may hold. Each is checked before memory is spent on what it counts; see docs/inputs.md. */
public enum Limit {
    FILE_BYTES(32, "MiB"),
    RECORDING_BYTES(256, "MiB"),
    LINE_LENGTH(1_000_000, "characters"),
    VALUE_LENGTH(10_000, "characters"),
    NESTING(20, "levels"),
    VALUES(2_000_000, "values"),
    ANCHORS(10_000, "anchors"),
    SURVEY_LINES(1_000_000, "lines"),
    ZIP_BYTES(256, "MiB"),
    ZIP_ENTRIES(100_000, "files"),
    TABLE_BYTES(4, "GiB"),
    PACKING(200, "times"),
    TABLE_LINES(5_000_000, "lines"),
    LONG_TABLE_LINES(100_000_000, "lines"),
    DEPARTURES(2_000_000, "departures"),
    CALLS(10_000_000, "calls"),
    CALENDAR(100_000_000, "pairs of a service and a date"),
    WAYSIDE(500_000, "stations and access points"),
    TRIPS(2_000_000, "trips"),
    DURATION(366, "days");

    private final int figure;
    private final String unit;
    private final long most;

    Limit(int figure, String unit) {
        this.figure = figure;
        this.unit = unit;
        this.most = (long) figure << (unit.equals("GiB") ? 30 : unit.equals("MiB") ? 20 : 0);
    }

    /** A size is in bytes. */
    public long most() {
        return most;
    }

    /**
     * Refuses a count that is past the limit.
     *
     * @param problem with {@code %s} where the limit is to stand
     */
    public void require(long count, Place place, String problem) {
        if (count > most) {
            throw place.error(problem.replace("%s", toString()));
        }
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%,d %s", figure, unit);
    }
}
