package org.railfabric.chaos.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimateTest {
    /** The usual table of exact 95 % limits for a Poisson count. */
    @ParameterizedTest
    @CsvSource({"1, 0.0253, 5.572", "2, 0.2422, 7.225", "5, 1.623, 11.668", "10, 4.795, 18.390", "100, 81.364, 121.627"
    })
    void oneRunGetsTheExactPoissonLimits(int count, double low, double high) {
        Estimate rate = Estimate.rate(new double[] {count}, new double[] {4});

        assertThat(rate.value()).isEqualTo(count / 4.0);
        assertThat(4 * rate.low()).isCloseTo(low, within(0.0006));
        assertThat(4 * rate.high()).isCloseTo(high, within(0.0006));
    }

    @Test
    void runsThatAgreeNeverNarrowTheIntervalBelowPoisson() {
        Estimate rate = Estimate.rate(new double[] {2, 2, 2, 2, 2}, new double[] {1, 1, 1, 1, 1});

        assertThat(rate.dispersion()).isZero();
        assertThat(5 * rate.low()).isCloseTo(4.795, within(0.001));
        assertThat(5 * rate.high()).isCloseTo(18.390, within(0.001));
    }

    @Test
    void noEventGivesTheRuleOfThree() {
        Estimate rate = Estimate.rate(new double[] {0, 0}, new double[] {3, 7});

        assertThat(rate.low()).isZero();
        assertThat(rate.high()).isCloseTo(-Math.log(0.05) / 10, within(1e-9));
    }

    /** The table's t for four degrees of freedom is 2.776. */
    @Test
    void aMeanGetsStudentsInterval() {
        Estimate mean = Estimate.mean(new double[] {8, 9, 10, 11, 12});

        assertThat(mean.value()).isEqualTo(10);
        assertThat(mean.high() - 10).isCloseTo(2.776 * Math.sqrt(2.5 / 5), within(0.001));
        assertThat(10 - mean.low()).isCloseTo(2.776 * Math.sqrt(2.5 / 5), within(0.001));
    }

    @Test
    void whatTheRunsCannotTellIsNotGuessed() {
        assertThat(Estimate.mean(new double[] {7}).high()).isNaN();
        assertThat(Estimate.mean(new double[0]).value()).isNaN();
        assertThat(Estimate.rate(new double[] {0}, new double[] {0}).high()).isNaN();
    }

    /** Each of 100 chances in a run has a 1 % risk of braking ten trains at once, so the true rate is 10. */
    @Test
    void theIntervalStillCoversTheTruthWhenBrakesComeInClusters() {
        Random random = new Random(1);
        double[] exposures = new double[20];
        Arrays.fill(exposures, 1);
        int covered = 0;
        int coveredByPoisson = 0;
        for (int study = 0; study < 1000; study++) {
            double[] counts = new double[exposures.length];
            Arrays.setAll(
                    counts,
                    run -> 10 * random.doubles(100).filter(draw -> draw < 0.01).count());
            covered += covers(Estimate.rate(counts, exposures), 10);
            coveredByPoisson +=
                    covers(Estimate.rate(new double[] {Arrays.stream(counts).sum()}, new double[] {20}), 10);
        }

        assertThat(covered).isBetween(940, 990);
        assertThat(coveredByPoisson).isLessThan(600);
    }

    /** With no failure the bound solves (1 - p)^n = 2.5 %; with one of two, (1 - p)² = 97.5 % and p² = 97.5 %. */
    @Test
    void aShareHasTheExactBinomialInterval() {
        assertThat(Estimate.share(0, 100).low()).isZero();
        assertThat(Estimate.share(0, 100).high()).isCloseTo(1 - Math.pow(0.025, 0.01), within(1e-6));
        assertThat(Estimate.share(1, 2).low()).isCloseTo(1 - Math.sqrt(0.975), within(1e-6));
        assertThat(Estimate.share(1, 2).high()).isCloseTo(Math.sqrt(0.975), within(1e-6));
        assertThat(Estimate.share(5, 5).high()).isEqualTo(1);
    }

    private static int covers(Estimate estimate, double truth) {
        return estimate.low() <= truth && truth <= estimate.high() ? 1 : 0;
    }
}
