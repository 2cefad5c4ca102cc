package org.railfabric.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.railfabric.radio.Statistics.assertShare;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RicianFadingTest {
    private static final double REQUIRED_SNR_DB = 8;

    @Test
    void withNoDirectRayFadingIsRayleigh() {
        RicianFading fading = new RicianFading(Double.NEGATIVE_INFINITY);
        for (double snrDb = -20; snrDb < 65; snrDb += 0.37) {
            double rayleigh = 1 - Math.exp(-Math.pow(10, (REQUIRED_SNR_DB - snrDb) / 10));

            assertThat(fading.failureChance(snrDb)).isCloseTo(rayleigh, withinPercentage(0.1));
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 12", "6, 5", "6, 10.3", "6, 18", "15, 9.1", "30, 8"})
    void failuresMatchASimulatedSumOfDirectAndScatteredRays(double ricianKDb, double snrDb) {
        double k = Math.pow(10, ricianKDb / 10);
        double direct = Math.sqrt(k / (k + 1));
        double scattered = Math.sqrt(0.5 / (k + 1));
        double neededPower = Math.pow(10, (REQUIRED_SNR_DB - snrDb) / 10);
        Random random = new Random(1);
        int attempts = 200_000;
        int failures = 0;
        for (int attempt = 0; attempt < attempts; attempt++) {
            double inPhase = direct + scattered * random.nextGaussian();
            double quadrature = scattered * random.nextGaussian();
            failures += inPhase * inPhase + quadrature * quadrature < neededPower ? 1 : 0;
        }

        assertShare(failures, attempts, new RicianFading(ricianKDb).failureChance(snrDb));
    }

    @Test
    void overwhelmingDirectRayLeavesASharpThreshold() {
        RicianFading fading = new RicianFading(200);

        assertThat(fading.failureChance(REQUIRED_SNR_DB - 1)).isCloseTo(1, within(1e-4));
        assertThat(fading.failureChance(REQUIRED_SNR_DB + 1)).isCloseTo(0, within(1e-4));
    }
}
