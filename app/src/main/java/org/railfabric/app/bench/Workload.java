package org.railfabric.app.bench;

import java.util.List;
import java.util.Locale;

/** One process to time. The lines are double track with stations 1,200 m apart; a train leaves each end every 90 s. */
enum Workload {
    SUMO("SUMO, 25 lines", 25, 20, 3600),
    LINES_25("25 lines", 25, 20, 3600),
    TWO_NODES("25 lines on two nodes", 25, 20, 3600, "--nodes", "2"),
    LINES_110("110 lines", 110, 20, 3600),
    QUARTER_DAY("one line for 6 h", 1, 20, 6 * 3600),
    DAY("one line for 24 h", 1, 20, 24 * 3600),
    /** Short lines fill sooner. After a quarter of an hour, these never hold fewer than 20,000 trains. */
    REAL_TIME("20,000 trains by the clock", 910, 10, 19 * 60, "--real-from", "16min"),
    START("a small scenario, for one second", 1, 8, 1),
    TINY("three stations", 1, 3, 2 * 3600),
    TINY_SPLIT("three stations on two nodes", 1, 3, 2 * 3600, "--nodes", "2");

    static final int SPACING_M = 1200;
    static final int SPEED_KMH = 80;
    static final int HEADWAY_S = 90;
    static final int DWELL_S = 30;

    final String title;
    final int lines;
    final int stations;
    final int durationS;

    @SuppressWarnings("ImmutableEnumChecker")
    final List<String> options;

    Workload(String title, int lines, int stations, int durationS, String... options) {
        this.title = title;
        this.lines = lines;
        this.stations = stations;
        this.durationS = durationS;
        this.options = List.of(options);
    }

    String scenario() {
        return String.format(Locale.ROOT, """
                version: 1
                duration: %ds
                network:
                  generate: {lines: %d, stations: %d, spacing: %dm, speed: %dkm/h}
                service: {headway: %ds, dwell: %ds, turnback: false}
                """, durationS, lines, stations, SPACING_M, SPEED_KMH, HEADWAY_S, DWELL_S);
    }
}
