package org.railfabric.chaos;

/** Eight stations 1,200 m apart, with a zone border at 4,200 m. T1 and T3 run up, 90 s apart; T2 and T4 run down. */
final class Line {
    static final double RESTRICTED_MS = 25 / 3.6;

    private static final String YAML = """
            duration: 40min
            network: {generate: {stations: 8, spacing: 1200m}}
            service: {headway: 90s, trips: 2}
            """;

    private Line() {}

    static Outcome with(String faults, String... settings) {
        return Outcome.of(YAML + "faults: [" + faults + "]", settings);
    }
}
