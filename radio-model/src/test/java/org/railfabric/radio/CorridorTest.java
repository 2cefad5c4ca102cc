package org.railfabric.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.railfabric.radio.Statistics.assertShare;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.chance.Dice;

class CorridorTest {
    /** 20 dBm less 40 dB for the first metre and 20 log10(150) = 43.5218 dB up to the breakpoint. */
    private static final double AT_BREAKPOINT_DBM = -63.5218;

    private static final double TOLERANCE_DB = 0.001;
    private static final int PLACES = 40_000;

    private final Corridor unshadowed = Setup.wlan().plainSignal(0).tunnel(1000);
    private final Corridor shadowed = Setup.wlan().plainSignal(4).tunnel(1000);

    @Property(seed = "1", tries = 50)
    void accessPointsCoverTheWholeCorridor(
            @ForAll @DoubleRange(min = -50_000, max = 50_000) double fromM,
            @ForAll @DoubleRange(min = 1, max = 50_000) double lengthM,
            @ForAll @DoubleRange(min = 20, max = 5000) double spacingM) {
        Corridor corridor =
                new Corridor(Setup.wlan().spacingM(spacingM).model(), new Dice(1), fromM, fromM + lengthM, List.of());

        assertThat(corridor.accessPointM(0)).isEqualTo(fromM);
        assertThat(corridor.accessPointM(1) - fromM).isCloseTo(spacingM, within(1e-6));
        assertThat(corridor.accessPointM(corridor.accessPoints() - 1) - fromM)
                .isBetween(lengthM - 1e-6, lengthM + spacingM + 1e-6);
    }

    @Test
    void tabulatedDecibelsMatchTheLogarithm() {
        for (double ratio = 0.01; ratio < 1e6; ratio *= 1.013) {
            assertThat(Decibels.of(ratio)).isCloseTo(10 * Math.log10(ratio), within(1e-5));
        }
    }

    @ParameterizedTest
    @CsvSource({"0, -20", "1, -20", "10, -40", "-100, -60"})
    void lossNearAnAccessPointIsThatOfFreeSpace(double antennaM, double expectedDbm) {
        assertThat(unshadowed.signalDbm(0, antennaM)).isCloseTo(expectedDbm, within(TOLERANCE_DB));
    }

    @ParameterizedTest
    @CsvSource({"TUNNEL, 15", "CURVE, 40", "OPEN, 30"})
    void lossPerDecadeIsTenTimesTheExponent(Surroundings surroundings, double decadeDb) {
        Corridor corridor = Setup.wlan().plainSignal(0).corridor(1000, surroundings);

        assertThat(corridor.signalDbm(0, 1500)).isCloseTo(AT_BREAKPOINT_DBM - decadeDb, within(TOLERANCE_DB));
        assertThat(corridor.signalDbm(0, -1500)).isCloseTo(AT_BREAKPOINT_DBM - decadeDb, within(TOLERANCE_DB));
    }

    @Test
    void lossAccruesStretchByStretchFromTheAccessPointOutwards() {
        List<Stretch> stretches = List.of(
                new Stretch(-200, Surroundings.TUNNEL),
                new Stretch(300, Surroundings.CURVE),
                new Stretch(600, Surroundings.OPEN));
        Corridor corridor = new Corridor(unshadowed.model(), new Dice(1), 0, 1000, stretches);
        double outwardsDb = (15 + 40 + 30) * Math.log10(2);
        double backwardsDb =
                30 * Math.log10(400 / 150.0) + 40 * Math.log10(700 / 400.0) + 15 * Math.log10(1500 / 700.0);

        assertThat(corridor.signalDbm(0, 1200)).isCloseTo(AT_BREAKPOINT_DBM - outwardsDb, within(TOLERANCE_DB));
        assertThat(corridor.signalDbm(4, -500)).isCloseTo(AT_BREAKPOINT_DBM - backwardsDb, within(TOLERANCE_DB));
    }

    @Test
    void shadowingIsNormalInDecibelsWithTheSetSpread() {
        double sumDb = 0;
        double squares = 0;
        int deepShadows = 0;
        for (int place = 0; place < PLACES; place++) {
            double gainDb = shadowingDb(0, farApartM(place));
            sumDb += gainDb;
            squares += gainDb * gainDb;
            deepShadows += gainDb < -8 ? 1 : 0;
        }

        // Four standard errors of the mean and of the deviation; 2.275 % of a normal lies two deviations below.
        assertThat(sumDb / PLACES).isCloseTo(0, within(4 * 4 / Math.sqrt(PLACES)));
        assertThat(Math.sqrt(squares / PLACES)).isCloseTo(4, within(4 * 4 / Math.sqrt(2 * PLACES)));
        assertShare(deepShadows, PLACES, 0.02275);
    }

    @Test
    void shadowingIsAlikeNearbyAndUnrelatedFarAwayOrFromAnotherAccessPoint() {
        double fourStandardErrors = 4 / Math.sqrt(PLACES);

        assertThat(correlation(0, 5)).isGreaterThan(0.9);
        assertThat(correlation(0, 100)).isCloseTo(0, within(fourStandardErrors));
        assertThat(correlation(1, 0)).isCloseTo(0, within(fourStandardErrors));
    }

    @Test
    void shadowingHasNoSteps() {
        for (double antennaM = -200; antennaM < 200; antennaM += 0.1) {
            assertThat(shadowingDb(0, antennaM + 0.1)).isCloseTo(shadowingDb(0, antennaM), within(0.1));
        }
    }

    @Test
    void weakSpotIsWeakForEveryTrain() {
        TrainRadios early = new TrainRadios(shadowed, Dice.of(1, "early"));
        TrainRadios late = new TrainRadios(Setup.wlan().plainSignal(4).tunnel(1000), Dice.of(1, "late"));

        early.advance(0, 333, 213, Outages.NONE, Outages.NONE);
        late.advance(600_000_000, 453, 333, Outages.NONE, Outages.NONE);

        assertThat(late.signalDbm(1)).isEqualTo(early.signalDbm(0));
    }

    private double correlation(int otherAccessPoint, double offsetM) {
        double products = 0;
        for (int place = 0; place < PLACES; place++) {
            products += shadowingDb(0, farApartM(place)) * shadowingDb(otherAccessPoint, farApartM(place) + offsetM);
        }
        return products / PLACES / (4 * 4);
    }

    private static double farApartM(int place) {
        return (place - PLACES / 2) * 317.3;
    }

    private double shadowingDb(int accessPoint, double antennaM) {
        return shadowed.signalDbm(accessPoint, antennaM) - unshadowed.signalDbm(accessPoint, antennaM);
    }
}
