package org.railfabric.railway.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class DistributionTest {
    @Property(seed = "1", tries = 200)
    void percentileIsTheNearestRankOfTheSortedSamples(
            @ForAll @Size(min = 1, max = 300) List<@IntRange(max = 2000) Integer> samples,
            @ForAll @IntRange(min = 1, max = 100) int percent) {
        Distribution whole = new Distribution();
        Distribution part = new Distribution();
        for (int i = 0; i < samples.size(); i++) {
            (i % 2 == 0 ? whole : part).add(samples.get(i));
        }

        whole.addAll(part);

        int rank = (int) Math.ceil(samples.size() * percent / 100.0);
        assertThat(whole.percentile(percent))
                .isEqualTo(samples.stream().sorted().toList().get(rank - 1));
        assertThat(whole.mean())
                .isCloseTo(
                        samples.stream().mapToInt(Integer::intValue).average().orElseThrow(), within(1e-9));
    }

    @Test
    void noSamplesGiveZero() {
        assertThat(new Distribution().percentile(99)).isZero();
        assertThat(new Distribution().mean()).isZero();
    }
}
