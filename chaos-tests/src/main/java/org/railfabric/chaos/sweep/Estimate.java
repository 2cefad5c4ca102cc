package org.railfabric.chaos.sweep;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * A figure with its 95 % confidence interval. What the runs cannot tell is NaN.
 *
 * @param dispersion for a rate, the variance between runs over that of Poisson counts
 */
public record Estimate(double value, double low, double high, double dispersion) {
    public static final double CONFIDENCE = 0.95;
    private static final double TAIL = (1 - CONFIDENCE) / 2;
    private static final Estimate UNKNOWN = new Estimate(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    /** Of something that cannot be negative, by Student's t over one figure from each run. */
    static Estimate mean(double[] figures) {
        int runs = figures.length;
        double mean = Arrays.stream(figures).average().orElse(Double.NaN);
        if (runs < 2) {
            return new Estimate(mean, Double.NaN, Double.NaN, Double.NaN);
        }
        double squares = Arrays.stream(figures)
                .map(figure -> (figure - mean) * (figure - mean))
                .sum();
        double reach = student(runs) * Math.sqrt(squares / (runs - 1) / runs);
        return new Estimate(mean, Math.max(0, mean - reach), mean + reach, Double.NaN);
    }

    /** The share of runs that failed, with the exact interval of Clopper and Pearson. */
    public static Estimate share(int failed, int runs) {
        return new Estimate(
                (double) failed / runs,
                failed == 0 ? 0 : BetaDistribution.of(failed, runs - failed + 1).inverseCumulativeProbability(TAIL),
                failed == runs
                        ? 1
                        : BetaDistribution.of(failed + 1, runs - failed).inverseSurvivalProbability(TAIL),
                Double.NaN);
    }

    /**
     * Events per unit of exposure, from each run's count and exposure. The interval is the exact one for a Poisson count.
     * But one weak spot brakes many trains, so where runs differ more than that allows, count and exposure are first
     * divided by the excess. With no event, the upper end is a one-sided bound.
     */
    static Estimate rate(double[] counts, double[] exposures) {
        double count = Arrays.stream(counts).sum();
        double exposure = Arrays.stream(exposures).sum();
        if (exposure == 0) {
            return UNKNOWN;
        }
        if (count == 0) {
            return new Estimate(0, 0, gamma(1, CONFIDENCE) / exposure, Double.NaN);
        }
        double rate = count / exposure;
        double pearson = 0;
        int runs = 0;
        for (int run = 0; run < counts.length; run++) {
            double expected = rate * exposures[run];
            if (expected > 0) {
                pearson += (counts[run] - expected) * (counts[run] - expected) / expected;
                runs++;
            }
        }
        double dispersion = runs < 2 ? Double.NaN : pearson / (runs - 1);
        double excess = 1;
        if (runs > 1) {
            // The dispersion is itself an estimate, from few runs a poor one.
            double doubt = student(runs) / NormalDistribution.of(0, 1).inverseSurvivalProbability(TAIL);
            excess = Math.max(1, dispersion * doubt * doubt);
        }
        return new Estimate(
                rate,
                gamma(count / excess, TAIL) * excess / exposure,
                gamma(count / excess + 1, 1 - TAIL) * excess / exposure,
                dispersion);
    }

    private static double student(int runs) {
        return TDistribution.of(runs - 1).inverseSurvivalProbability(TAIL);
    }

    private static double gamma(double shape, double probability) {
        return GammaDistribution.of(shape, 1).inverseCumulativeProbability(probability);
    }
}
