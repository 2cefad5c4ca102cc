package org.railfabric.railway.etcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.chance.Dice;
import org.railfabric.railway.Time;
import org.railfabric.railway.etcs.air.Receiver;
import org.railfabric.railway.etcs.cab.Reckoning;
import org.railfabric.railway.etcs.cab.Senses;

class PositionTest {
    private static double intervalAfterAKilometre(boolean bySpeed, double kmh) {
        Reckoning reckoning = new Reckoning(bySpeed, 0.02);
        reckoning.reset(0, 0);
        double stepM = kmh / 3.6 * Time.CYCLE_S;
        for (double runM = stepM / 2; runM < 1000; runM += stepM) {
            reckoning.advance(stepM, 0);
        }
        return reckoning.intervalM();
    }

    @Test
    void aKilometreFromTheLastGroupIsSureTo55mOrBySpeedErrorAt29KmhTo74m() {
        assertThat(intervalAfterAKilometre(false, 29)).isCloseTo(55, within(0.1));
        assertThat(intervalAfterAKilometre(true, 29)).isCloseTo(74, within(0.1));
        assertThat(intervalAfterAKilometre(true, 500)).isCloseTo(5 + 1000 * 12 / 500.0, within(0.1));
    }

    @ParameterizedTest
    @CsvSource({"50, 45", "44, 25", "24, 16", "15, 6", "25, 25", "5, 0"})
    void aDangerPointIsRoundedDownToItsDesignValue(double realM, double designM) {
        assertThat(ReleaseSpeeds.designValueM(realM)).isEqualTo(designM);
    }

    @ParameterizedTest
    @CsvSource({
        "3, 0, NO_FIX",
        "4, 0, UNCHECKED",
        "5, 0, SOUND",
        "5, 1, DETECTED",
        "6, 1, EXCLUDED",
        "6, 2, DETECTED",
        "5, 2, SOUND"
    })
    void integrityMonitoringNeedsSpareSatellites(int satellites, int bad, Senses.Integrity expected) {
        assertThat(Receiver.integrity(satellites, bad)).isEqualTo(expected);
    }

    /** One in a thousand is 200 here, give or take 14. */
    @Test
    void oneFixInAThousandIsOutByMoreThan7500mm() {
        Dice dice = new Dice(1);

        assertThat(IntStream.range(0, 200_000)
                        .filter(draw -> Math.abs(Receiver.errorM(dice, draw)) > 7.5)
                        .count())
                .isBetween(150L, 250L);
    }
}
