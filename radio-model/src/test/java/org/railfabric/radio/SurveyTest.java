package org.railfabric.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.radio.Statistics.assertShare;
import static org.railfabric.radio.Survey.ANY_ACCESS_POINT;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railfabric.chance.Dice;
import org.railfabric.radio.RadioProfile.Bursts;
import org.railfabric.radio.RadioProfile.Signal;
import org.railfabric.radio.Readings.Reading;

class SurveyTest {
    private static final int FRAMES = 50_000;

    @ParameterizedTest
    @CsvSource({"99, NaN", "100, -60", "125, -65", "200, -80", "201, NaN", "399, NaN", "450, -70", "501, NaN"})
    void readingsAreJoinedByStraightLinesButNotAcrossAGap(double atM, double expected) {
        Readings readings = new Readings(List.of(
                new Reading(100, -60),
                new Reading(200, -80),
                new Reading(300, Double.NaN),
                new Reading(400, -70),
                new Reading(500, -70)));

        assertThat(Double.valueOf(readings.at(atM))).isEqualTo(Double.valueOf(expected));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void surveyedLossReplacesWeakSignalAndBursts(boolean ideal) {
        Setup setup = (ideal ? Setup.ideal() : Setup.wlan()).with(new Bursts(0.5, 100_000));
        Corridor corridor = setup.tunnel(1000).with(new Survey(Map.of(), Map.of(ANY_ACCESS_POINT, level(0.2))));

        assertShare(count(Fate.SURVEYED_LOSS, corridor, 50, -120), FRAMES, 0.2);
        assertShare(count(Fate.DELIVERED, corridor, 50, -120), FRAMES, 0.8);
        assertThat(count(Fate.SURVEYED_LOSS, corridor, 101, -60)).isZero();
    }

    @Test
    void surveyedSignalFadesEvenUnderIdealButOnlyWhereItCovers() {
        Signal rayleigh = new Signal(20, -90, 2, 2, 2, 0, 0, Double.NEGATIVE_INFINITY, 0);
        Corridor corridor = withSignal(Setup.ideal().with(rayleigh), Map.of(ANY_ACCESS_POINT, level(-82)));

        // The mean signal is just what an attempt needs, which Rayleigh fading exceeds 1 / e of the time.
        assertShare(count(Fate.DELIVERED, corridor, 50, -82), FRAMES, 1 / Math.E);
        assertThat(count(Fate.DELIVERED, corridor, 101, -82)).isEqualTo(FRAMES);
    }

    @Test
    void signalOfNoNamedAccessPointHoldsForTheOneInUseUnlessItIsDown() {
        TrainRadios radios = radios(withSignal(Setup.wlan(), Map.of(ANY_ACCESS_POINT, level(-88))));

        radios.advance(0, 20, 250, Outages.NONE, Outages.NONE);
        assertThat(radios.accessPoint(0)).isZero();
        assertThat(radios.signalDbm(0)).isEqualTo(-88);
        assertThat(radios.signalDbm(1)).isGreaterThan(-50);

        Outages all = (accessPoint, nowUs) -> true;
        radios.advance(Journey.CYCLE_US, 20, 250, all, all);
        assertThat(radios.signalDbm(0)).isEqualTo(-200);
    }

    @Test
    void signalOfANamedAccessPointSteersRoaming() {
        TrainRadios radios =
                radios(withSignal(Setup.wlan(), Map.of(0, level(-95), 1, level(-70), ANY_ACCESS_POINT, level(-50))));

        radios.advance(0, 20, 20, Outages.NONE, Outages.NONE);

        assertThat(radios.accessPoint(0)).isEqualTo(1);
        assertThat(radios.signalDbm(0)).isEqualTo(-70);
    }

    private static Corridor withSignal(Setup setup, Map<Integer, Readings> signalsDbm) {
        return setup.tunnel(1000).with(new Survey(signalsDbm, Map.of()));
    }

    private static TrainRadios radios(Corridor corridor) {
        return new TrainRadios(corridor, Dice.of(1, "train"));
    }

    private static Readings level(double value) {
        return new Readings(List.of(new Reading(0, value), new Reading(100, value)));
    }

    private static int count(Fate fate, Corridor corridor, double atM, double signalDbm) {
        Cell cell = new Cell(corridor, 0, Dice.of(1, "cell"));
        int count = 0;
        for (int i = 0; i < FRAMES; i++) {
            AirFrame frame =
                    new AirFrame().set(i * 400_000L, 1, 0, true, 0, atM, atM + 120, signalDbm, false, Dice.mix(i));
            count += cell.carry(frame) == fate ? 1 : 0;
        }
        return count;
    }
}
