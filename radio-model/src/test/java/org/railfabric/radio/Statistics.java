package org.railfabric.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

final class Statistics {
    private Statistics() {}

    /** Allows four standard errors of a binomial count, which a sound model exceeds once in 16,000 seeds. */
    static void assertShare(long hits, long trials, double expected) {
        double standardError = Math.sqrt(expected * (1 - expected) / trials);
        assertThat((double) hits / trials).isCloseTo(expected, within(4 * standardError));
    }
}
