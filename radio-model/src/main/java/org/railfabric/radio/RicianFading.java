package org.railfabric.radio;

/** The chance that one attempt at a frame fails, by mean signal-to-noise ratio, under Rician fading. Immutable. */
final class RicianFading {
    /** An attempt succeeds if the faded signal is at least this far above the noise. */
    private static final double REQUIRED_SNR_DB = 8;

    private static final double LOWEST_SNR_DB = -12;
    private static final double HIGHEST_SNR_DB = 68;
    private static final int STEPS_PER_DB = 8;
    private static final int STEPS = (int) ((HIGHEST_SNR_DB - LOWEST_SNR_DB) * STEPS_PER_DB);

    /** Here the fades are already about as shallow as one step of the table. */
    private static final double HIGHEST_K_DB = 30;

    /** Here the direct ray no longer counts, and the fading is Rayleigh. */
    private static final double LOWEST_K_DB = -100;

    private final double[] failureChances = new double[STEPS + 1];

    RicianFading(double ricianKDb) {
        double k = Decibels.toRatio(Math.max(LOWEST_K_DB, Math.min(ricianKDb, HIGHEST_K_DB)));
        double[] directTerms = poisson(k, (int) (k + 10 * Math.sqrt(k)) + 20);
        for (int step = 0; step <= STEPS; step++) {
            double snrDb = LOWEST_SNR_DB + (double) step / STEPS_PER_DB;
            failureChances[step] = chanceOfFadeBelow(Decibels.toRatio(REQUIRED_SNR_DB - snrDb), k, directTerms);
        }
    }

    double failureChance(double meanSnrDb) {
        double steps = (meanSnrDb - LOWEST_SNR_DB) * STEPS_PER_DB;
        if (steps <= 0) {
            return 1;
        }
        if (steps >= STEPS) {
            return 0;
        }
        int step = (int) steps;
        return failureChances[step] + (steps - step) * (failureChances[step + 1] - failureChances[step]);
    }

    /**
     * Rician power is non-central chi-squared, so it stays above a share x of its mean exactly as often as a Poisson
     * count of mean (K + 1) x is no larger than one of mean K.
     */
    private static double chanceOfFadeBelow(double shareOfMean, double k, double[] directTerms) {
        double[] thresholdTerms = poisson((k + 1) * shareOfMean, directTerms.length);
        double noLarger = 0;
        double staysAbove = 0;
        for (int count = 0; count < directTerms.length; count++) {
            noLarger += thresholdTerms[count];
            staysAbove += directTerms[count] * noLarger;
        }
        return Math.max(0, 1 - staysAbove);
    }

    /** Works in logarithms, because the first terms underflow when the mean is large. */
    private static double[] poisson(double mean, int terms) {
        double[] chances = new double[terms];
        double logChance = -mean;
        for (int count = 0; count < terms; count++) {
            chances[count] = StrictMath.exp(logChance);
            logChance += StrictMath.log(mean / (count + 1));
        }
        return chances;
    }
}
