package org.railfabric.railway.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TotalsTest {
    @Property(seed = "1", tries = 30)
    void totalsAreTheSameInAnyOrder(@ForAll long seed) {
        List<Integer> addresses = new ArrayList<>(List.of(1, 2, 3, 4, 5, 6));
        String digest = sumOf(addresses).digest();
        Collections.shuffle(addresses, new Random(seed));

        Totals sum = sumOf(addresses);

        assertThat(sum.digest()).isEqualTo(digest);
        assertThat(sum.get(Totals.Count.SENT)).isEqualTo(21);
        assertThat(sum.rejected("stale")).isEqualTo(12);
        assertThat(sum.minGapM()).isEqualTo(101);
        assertThat(sum.latencyMs().percentile(50)).isEqualTo(30);
        assertThat(IntStream.range(0, 9).filter(sum::felt)).containsExactly(1, 2, 3, 4, 5, 6);
    }

    @Test
    void digestTellsWhoseHistoryIsWhose() {
        Totals one = new Totals();
        one.addHistory(1, 10);
        one.addHistory(2, 20);
        Totals swapped = new Totals();
        swapped.addHistory(1, 20);
        swapped.addHistory(2, 10);

        assertThat(swapped.digest()).isNotEqualTo(one.digest());
    }

    private static Totals sumOf(List<Integer> addresses) {
        Totals sum = new Totals();
        for (int address : addresses) {
            Totals own = new Totals();
            own.add(Totals.Count.SENT, address);
            own.addRejected("stale", 2);
            own.noteGap(100 + address);
            own.latencyMs().add(10 * address);
            own.feel(address);
            own.addHistory(address, 7L * address);
            sum.addAll(own);
        }
        return sum;
    }
}
