package org.railfabric.cluster.cycle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.railfabric.railway.Time;

class StrideTest {
    private static List<Long> cyclesOf(Stride stride, long cycleMs) {
        List<Long> lengths = new ArrayList<>();
        for (int stretch = 0; stretch < 7; stretch++) {
            long cycles = stride.lengthUs() / Time.CYCLE_US;
            lengths.add(cycles);
            stride.measure(stride.lengthUs(), TimeUnit.MILLISECONDS.toNanos(cycles * cycleMs));
            stride.adopt(stride.propose());
        }
        return lengths;
    }

    @Test
    void growsByStepsToWhatFitsInASecondAndAHalf() {
        assertThat(cyclesOf(new Stride(5000), 10)).containsExactly(1L, 4L, 16L, 64L, 128L, 128L, 128L);
    }

    @Test
    void isNoLongerThanCheckpointsAreApart() {
        assertThat(cyclesOf(new Stride(100), 10)).endsWith(8L, 8L);
        assertThat(cyclesOf(new Stride(0), 10)).containsOnly(1L);
    }
}
