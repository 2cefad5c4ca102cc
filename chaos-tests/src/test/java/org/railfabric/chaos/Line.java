package org.railfabric.chaos;

/**
 * Eight stations 1,200 m apart, with a zone border at 4,200 m. T1 and T3 run up, 90 s apart; T2 and T4 run down. A section
 * is planned at 79 s and a stop at 30 s, so T1 is at S2 from 79 s to 109 s, and at S3 from 188 s to 218 s.
 */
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

    /**
     * Where the axle-counter section begins that holds a position on the up track of the first zone. That track starts a
     * train's length and twice the protection, rollback and widest interval before S1, and is cut into eleven.
     */
    static double blockStartM(double atM) {
        double startM = -(120 + 2 * (25 + 2 + 4.45));
        double sectionM = (4200 - startM) / 11;
        return startM + Math.floor((atM - startM) / sectionM) * sectionM;
    }
}
