package org.railfabric.railway;

/** Simulated time: a count of microseconds, advanced in cycles. */
public final class Time {
    public static final long MILLISECOND_US = 1_000;
    public static final long SECOND_US = 1_000_000;
    public static final long CYCLE_US = 200_000;
    public static final double CYCLE_S = seconds(CYCLE_US);
    public static final long NEVER = Long.MAX_VALUE;

    private Time() {}

    public static double seconds(long us) {
        return us / (double) SECOND_US;
    }

    public static long micros(double seconds) {
        return Math.round(seconds * SECOND_US);
    }

    public static long roundUp(long us, long stepUs) {
        return Math.floorDiv(us + stepUs - 1, stepUs) * stepUs;
    }
}
