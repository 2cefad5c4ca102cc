package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class SpreadTest {
    private final SortedMap<Integer, Integer> results = new TreeMap<>();

    @Test
    void theLowestFinalResultCountsThoughAHigherOneCameFirst() {
        CompletableFuture<Boolean> fiveSeen = new CompletableFuture<>();

        boolean whole = new Spread(() -> 8, () -> false)
                .run(
                        1,
                        100,
                        number -> number == 3 && fiveSeen.join() ? 3 : number,
                        number -> number == 3 || number == 5,
                        results,
                        (number, result) -> {
                            if (number == 5) {
                                fiveSeen.complete(true);
                            }
                        });

        assertThat(whole).isTrue();
        assertThat(results.keySet()).containsExactly(1, 2, 3);
    }

    @Test
    void anInterruptionKeepsWhatHasFinished() {
        boolean whole = new Spread(() -> 0, () -> results.size() == 4)
                .run(1, 100, number -> number, number -> false, results, (number, result) -> {});

        assertThat(whole).isFalse();
        assertThat(results.keySet()).containsExactly(1, 2, 3, 4);
    }

    @Test
    void whatAJobThrowsReachesTheCallerAndEarlierResultsStay() {
        assertThatThrownBy(() -> new Spread(() -> 0, () -> false)
                        .run(-2, 5, number -> 10 / number, number -> false, results, (number, result) -> {}))
                .isInstanceOf(ArithmeticException.class);
        assertThat(results.values()).containsExactly(-5, -10);
    }
}
