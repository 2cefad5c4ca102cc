package org.railfabric.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.radio.Statistics.assertShare;

import org.junit.jupiter.api.Test;
import org.railfabric.chance.Dice;
import org.railfabric.radio.RadioProfile.Roaming;

class HinderedHandoverTest {
    private static final long NORMAL_US = 100_000;

    private final Setup setup = Setup.wlan().radios(1).plainSignal(0).with(new Roaming(3, 0, NORMAL_US, NORMAL_US, 0));
    private final TrainRadios radios = new TrainRadios(setup.tunnel(1000), Dice.of(1, "train"));
    private long nowUs;

    @Test
    void eachAttemptTakesTheSetTimeAndTheSetShareFails() {
        step(0);
        radios.hinder(0, 330_000, 0.4);
        int handovers = 5000;
        int atFirstAttempt = 0;
        for (int i = 0; i < handovers; i++) {
            do {
                step(i % 2 == 0 ? 250 : 0);
            } while (radios.isHandingOver(0) || radios.accessPoint(0) == i % 2);
            long tookUs = radios.handoverEndUs(0) - radios.handoverStartUs(0);
            atFirstAttempt += tookUs == 330_000 ? 1 : 0;

            assertThat(tookUs % 330_000).isZero();
            assertThat(radios.previousAccessPoint(0)).isEqualTo(i % 2);
        }

        assertShare(atFirstAttempt, handovers, 0.6);
    }

    @Test
    void handoverThatAlwaysFailsLastsAsLongAsTheHindranceAndOneAttemptMore() {
        step(0);
        radios.hinder(0, 700_000, 1);
        for (int cycle = 0; cycle < 1000; cycle++) {
            step(250);
            assertThat(radios.isHandingOver(0)).isTrue();
        }

        radios.unhinder(0);
        long freedUs = nowUs;
        for (int cycle = 0; cycle < 10; cycle++) {
            step(250);
        }

        assertThat(radios.handoverEndUs(0)).isBetween(freedUs, freedUs + 700_000 + NORMAL_US);
        assertThat(radios.handovers()).isEqualTo(1);
    }

    @Test
    void attemptsThatTakeNoTimeAndAlwaysFailStillEnd() {
        step(0);
        radios.hinder(0, 0, 1);

        step(250);

        assertThat(radios.isHandingOver(0)).isFalse();
    }

    @Test
    void noAccessPointIsNamedBeforeTheFirstHandoverOrFromAnotherCorridor() {
        step(0);
        assertThat(radios.previousAccessPoint(0)).isEqualTo(-1);
        step(250);
        step(250);

        radios.moveTo(0, setup.tunnel(2000));
        step(1500);

        assertThat(radios.handovers()).isEqualTo(2);
        assertThat(radios.previousAccessPoint(0)).isEqualTo(-1);
    }

    private void step(double antennaM) {
        nowUs += Journey.CYCLE_US;
        radios.advance(nowUs, antennaM, antennaM, Outages.NONE, Outages.NONE);
    }
}
