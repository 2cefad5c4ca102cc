package org.railfabric.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.railfabric.radio.Statistics.assertShare;

import java.util.ArrayDeque;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.chance.Dice;
import org.railfabric.radio.RadioProfile.Bursts;
import org.railfabric.radio.RadioProfile.Latency;
import org.railfabric.radio.RadioProfile.Load;

class CellLoadTest {
    private static final long PERIOD_US = 400_000;

    /** The load is measured over 2 s, so it is known after five periods. */
    private static final int SETTLING_PERIODS = 5;

    private long nowUs;
    private long draws;
    private long sent;
    private long lost;
    private long lastSenderLost;

    @ParameterizedTest
    @CsvSource({"20, 0, 5", "32, 0, 10", "40, 0, 10", "20, 50, 10", "80, 0, 20"})
    void lossAndWaitAreThoseOfAQueuePlayedFrameByFrame(int framesPerPeriod, int backgroundPerS, int places) {
        Cell cell = cell(Setup.wlan(), new Load(100, places, backgroundPerS));

        offer(cell, framesPerPeriod, 5000);

        Queue queue = Queue.play(framesPerPeriod * 2.5 + backgroundPerS, 100, places);
        assertThat((double) lost / sent).isCloseTo(queue.loss, within(0.006));
        assertThat((double) cell.latencyUs()).isCloseTo(queue.waitS * 1e6, withinPercentage(2));
    }

    @Test
    void halfFullCellWithRoomToSpareWaitsOneServiceTime() {
        Cell cell = cell(Setup.wlan(), new Load(100, 1000, 0));

        offer(cell, 20, 100);

        // M/M/1 waits u / (1 - u) service times at a utilisation of u.
        assertThat(cell.latencyUs()).isCloseTo(10_000, within(1L));
        assertThat(lost).isZero();
    }

    @Test
    void overloadedCellCarriesItsCapacitySharedFairlyAndThenRecovers() {
        Cell cell = cell(Setup.wlan(), new Load(100, 10_000, 0));

        offer(cell, 160, 1000);
        assertShare(lost, sent, 0.75);
        assertShare(lastSenderLost, 1000, 0.75);

        nowUs += 4_000_000;
        assertThat(cell.carry(frame(0))).isEqualTo(Fate.DELIVERED);
        assertThat(cell.latencyUs()).isZero();
    }

    @Test
    void aHundredTrainsOnOneWlanAccessPointLoseNothingToLoad() {
        offer(cell(Setup.wlan(), RadioProfile.wlan().load()), 400, 200);

        assertThat(lost).isZero();
    }

    @Test
    void idealCellIsNeverFull() {
        offer(cell(Setup.ideal(), new Load(1, 1, 1000)), 100, 10);

        assertThat(lost).isZero();
    }

    private void offer(Cell cell, int framesPerPeriod, int periods) {
        for (int period = -SETTLING_PERIODS; period < periods; period++) {
            for (int sender = 0; sender < framesPerPeriod; sender++) {
                int overloads = cell.carry(frame(sender / 4)) == Fate.OVERLOAD ? 1 : 0;
                if (period >= 0) {
                    sent++;
                    lost += overloads;
                    lastSenderLost += sender == framesPerPeriod - 1 ? overloads : 0;
                }
            }
            nowUs += PERIOD_US;
        }
    }

    private AirFrame frame(int train) {
        return new AirFrame().set(nowUs, train, 0, true, train, 10, 130, 0, false, Dice.mix(draws++));
    }

    private static Cell cell(Setup setup, Load load) {
        setup.with(load).with(new Bursts(0, 0)).with(new Latency(0, 0, 0, 0));
        return new Cell(setup.tunnel(1000), 0, Dice.of(1, "cell"));
    }

    /** Poisson arrivals and exponential service, with no formula. */
    private record Queue(double loss, double waitS) {
        static Queue play(double offeredPerS, double capacityPerS, int places) {
            Random random = new Random(1);
            ArrayDeque<Double> departuresS = new ArrayDeque<>();
            int arrivals = 1_000_000;
            int refused = 0;
            double nowS = 0;
            double waitedS = 0;
            for (int i = 0; i < arrivals; i++) {
                nowS += random.nextExponential() / offeredPerS;
                while (!departuresS.isEmpty() && departuresS.getFirst() <= nowS) {
                    departuresS.removeFirst();
                }
                if (departuresS.size() == places) {
                    refused++;
                    continue;
                }
                double startS = departuresS.isEmpty() ? nowS : departuresS.getLast();
                waitedS += startS - nowS;
                departuresS.addLast(startS + random.nextExponential() / capacityPerS);
            }
            return new Queue((double) refused / arrivals, waitedS / (arrivals - refused));
        }
    }
}
