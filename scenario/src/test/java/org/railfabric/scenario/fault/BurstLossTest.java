package org.railfabric.scenario.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.reflect.Proxy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.chance.Dice;
import org.railfabric.railway.Time;

class BurstLossTest {
    private static final long STEP_US = 20_000;

    @ParameterizedTest
    @CsvSource({"0.1, 1", "0.6, 4"})
    void hasTheLossAndTheMeanBurstThatItWasGiven(double loss, int burstS) {
        BurstLoss fault = new BurstLoss(loss, burstS * Time.SECOND_US);
        long steps = 2_000_000;
        long lost = 0;
        long bursts = 0;
        boolean wasLost = false;
        for (long step = 0; step < steps; step++) {
            boolean isLost = drops(fault, step * STEP_US);
            lost += isLost ? 1 : 0;
            bursts += isLost && !wasLost ? 1 : 0;
            wasLost = isLost;
        }

        // Some 4,000 bursts or more give a standard error of about 2 %.
        assertThat((double) lost / steps).isCloseTo(loss, withinPercentage(8));
        assertThat(Time.seconds(lost * STEP_US) / bursts).isCloseTo(burstS, withinPercentage(8));
    }

    private static boolean drops(BurstLoss fault, long nowUs) {
        boolean[] dropped = {false};
        Transit frame = (Transit) Proxy.newProxyInstance(
                Transit.class.getClassLoader(), new Class<?>[] {Transit.class}, (proxy, method, arguments) -> {
                    dropped[0] |= method.getName().equals("drop");
                    return method.getName().equals("nowUs") ? nowUs : 1L;
                });
        fault.act(frame, new Dice(7));
        return dropped[0];
    }
}
