package org.railfabric.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.railfabric.radio.Statistics.assertShare;

import org.junit.jupiter.api.Test;
import org.railfabric.chance.Dice;
import org.railfabric.radio.RadioProfile.Bursts;
import org.railfabric.radio.RadioProfile.Signal;

class InterferenceTest {
    private static final int FRAMES = 50_000;
    private static final double NONE = Double.NEGATIVE_INFINITY;

    /** One attempt under Rayleigh fading passes with chance exp(-needed / mean), and it needs 8 dB. */
    private static final Signal RAYLEIGH = new Signal(20, -90, 2, 2, 2, 0, 0, Double.NEGATIVE_INFINITY, 0);

    @Test
    void levelsAddAsPowers() {
        assertThat(Decibels.sum(-90, -90)).isCloseTo(-86.9897, within(1e-4));
        assertThat(Decibels.sum(0, 10)).isCloseTo(10.4139, within(1e-4));
        assertThat(Decibels.sum(NONE, -70)).isEqualTo(-70);
        assertThat(Decibels.sum(NONE, NONE)).isEqualTo(NONE);
    }

    @Test
    void sourceFadesByThePathLossBeyondTenMetres() {
        Corridor open = Setup.wlan().plainSignal(3).corridor(5000, Surroundings.OPEN);

        assertThat(open.fadeDb(2000, 1993)).isZero();
        assertThat(open.fadeDb(2000, 2100)).isCloseTo(20, within(1e-3));
        assertThat(open.fadeDb(2000, 500)).isCloseTo(20 * Math.log10(15) + 30, within(1e-3));
    }

    @Test
    void interferenceIsBlamedOnlyForFramesThatWouldHavePassed() {
        Setup setup = Setup.wlan().with(RAYLEIGH).with(new Bursts(0, 0));
        Cell quiet = cell(setup);
        Cell jammed = cell(setup);
        int blamed = 0;
        for (int i = 0; i < FRAMES; i++) {
            Fate without = quiet.carry(frame(i));
            Fate with = jammed.carry(frame(i), -90);
            blamed += with == Fate.INTERFERENCE ? 1 : 0;

            assertThat(without).isEqualTo(with == Fate.INTERFERENCE ? Fate.DELIVERED : with);
        }

        // Interference as strong as the noise halves a ratio that was just what an attempt needs.
        assertShare(blamed, FRAMES, Math.exp(-1) - Math.exp(-2));
    }

    @Test
    void idealRadioIsJammedAsIfItHadNoNoise() {
        Cell cell = cell(Setup.ideal().with(RAYLEIGH));
        int jammed = 0;
        for (int i = 0; i < FRAMES; i++) {
            assertThat(cell.carry(frame(i), NONE)).isEqualTo(Fate.DELIVERED);
            jammed += cell.carry(frame(i), -90) == Fate.INTERFERENCE ? 1 : 0;
        }

        assertShare(jammed, FRAMES, 1 - Math.exp(-1));
    }

    private static Cell cell(Setup setup) {
        return new Cell(setup.tunnel(1000), 0, Dice.of(1, "cell"));
    }

    private static AirFrame frame(int number) {
        return new AirFrame().set(number * 400_000L, 1, 0, true, 0, 10, 130, -82, false, Dice.mix(number));
    }
}
