package org.railfabric.radio;

/** Ratios in decibels, by table: {@link StrictMath#log10} is too slow to call several times a train and cycle. */
public final class Decibels {
    private static final int MANTISSA_BITS = 52;
    private static final int INDEX_BITS = 8;
    private static final int FRACTION_BITS = MANTISSA_BITS - INDEX_BITS;
    private static final int STEPS = 1 << INDEX_BITS;
    private static final double FRACTION_UNIT = 1.0 / (1L << FRACTION_BITS);
    private static final double DOUBLING_DB = 10 * StrictMath.log10(2);
    private static final double[] ONE_TO_TWO_DB = tabulate();

    private Decibels() {}

    /** The level of two sources together, in dBm. {@link Double#NEGATIVE_INFINITY} stands for no source. */
    public static double sum(double aDbm, double bDbm) {
        double strongerDbm = Math.max(aDbm, bDbm);
        double weakerDbm = Math.min(aDbm, bDbm);
        return weakerDbm == Double.NEGATIVE_INFINITY
                ? strongerDbm
                : strongerDbm + of(1 + toRatio(weakerDbm - strongerDbm));
    }

    /** Ten times the common logarithm of a positive ratio, to within 0.00001 dB. */
    static double of(double ratio) {
        long bits = Double.doubleToRawLongBits(ratio);
        int doublings = (int) (bits >>> MANTISSA_BITS) - Double.MAX_EXPONENT;
        int step = (int) (bits >>> FRACTION_BITS) & (STEPS - 1);
        double fraction = (double) (bits & ((1L << FRACTION_BITS) - 1)) * FRACTION_UNIT;
        double belowDb = ONE_TO_TWO_DB[step];
        return doublings * DOUBLING_DB + belowDb + fraction * (ONE_TO_TWO_DB[step + 1] - belowDb);
    }

    static double toRatio(double decibels) {
        return StrictMath.pow(10, decibels / 10);
    }

    private static double[] tabulate() {
        double[] table = new double[STEPS + 1];
        for (int step = 0; step <= STEPS; step++) {
            table[step] = 10 * StrictMath.log10(1 + (double) step / STEPS);
        }
        return table;
    }
}
