package org.railfabric.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.LongSummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.railfabric.chance.Dice;

class CellularProfilesTest {
    private static final double LINE_M = 600_000;
    private static final long LONGEST_CONNECTING_US = 8_500_000;
    private static final Outages FIRST_DOWN = (accessPoint, nowUs) -> accessPoint == 0;

    private long nowUs;

    @ParameterizedTest
    @CsvSource({"lte, 150000, 0.98, 0.99", "lte, 2000000, 0.9992, 1", "gsm-r, 500000, 0.99, 0.997"})
    void framesArriveInTimeWithTenTrainsAtTheEdgeOfACell(String model, long limitUs, double least, double most) {
        Corridor corridor = setup(model).corridor(LINE_M, Surroundings.OPEN);
        double edgeM = corridor.accessPointM(1) / 2;
        int frames = 200_000;
        int inTime = 0;
        // A hundred cells, so that weak spots count too.
        for (int index = 0; index < 100; index++) {
            Cell cell = new Cell(corridor, index, Dice.of(index, "cell"));
            double atM = corridor.accessPointM(index) + edgeM;
            double signalDbm = corridor.signalDbm(index, atM);
            for (int i = 0; i < frames / 100; i++) {
                Fate fate = cell.carry(new AirFrame()
                        .set(i / 10 * 400_000L, i % 10, 0, true, 0, atM, atM + 120, signalDbm, false, Dice.mix(i)));
                inTime += fate == Fate.DELIVERED && cell.latencyUs() <= limitUs ? 1 : 0;
            }
        }

        // A lost frame counts as late.
        assertThat((double) inTime / frames).isBetween(least, most);
    }

    @ParameterizedTest
    @CsvSource({"lte, 1200, 50000", "gsm-r, 5000, 300000"})
    void radioHandsOverAboutOnceACellAndTakesTheProfilesTime(String model, double cellM, double meanUs) {
        Corridor corridor = setup(model).corridor(LINE_M, Surroundings.OPEN);
        TrainRadios radios = new TrainRadios(corridor, Dice.of(1, "train"));
        LongSummaryStatistics takenUs = new LongSummaryStatistics();
        for (double atM = 0; atM < LINE_M; atM += Journey.METRES_PER_CYCLE) {
            step(radios, atM, Outages.NONE);
            if (!radios.isHandingOver(0) && radios.handovers() > takenUs.getCount()) {
                takenUs.accept(radios.handoverEndUs(0) - radios.handoverStartUs(0));
            }
        }

        assertThat(corridor.accessPointM(1)).isEqualTo(cellM);
        assertThat(radios.handovers() / (LINE_M / cellM)).isBetween(0.99, 1.5);
        assertThat(takenUs.getAverage()).isCloseTo(meanUs, withinPercentage(5));
    }

    @ParameterizedTest
    @EnumSource
    void lteKeepsContactWithAnyOneCellDown(Surroundings surroundings) {
        Corridor corridor = Setup.lte().corridor(60_000, surroundings);
        for (int run = 0; run < 5; run++) {
            int down = run;
            Journey journey = new Journey(corridor, (accessPoint, atUs) -> accessPoint % 5 == down);
            while (!journey.hasArrived()) {
                journey.moveAndSend(Journey.METRES_PER_CYCLE);
            }

            assertThat(journey.longestSilenceUs()).isLessThan(3_000_000);
        }
    }

    @ParameterizedTest
    @EnumSource
    void healthyCellsLoseNextToNothingToWeakSignal(Surroundings surroundings) {
        for (Setup setup : new Setup[] {Setup.lte(), Setup.gsmR()}) {
            assertThat(Journey.along(setup.corridor(LINE_M, surroundings)).share(Fate.WEAK_SIGNAL))
                    .isLessThan(0.0001);
        }
    }

    @ParameterizedTest
    @CsvSource({"lte, 1800", "gsm-r, 900"})
    void firstMetreCostsWhatFreeSpaceDoesInTheBand(String model, double megahertz) {
        double friisDb = 20 * Math.log10(4 * Math.PI * megahertz * 1e6 / 299_792_458);

        assertThat(setup(model).model().profile().propagation().firstMetreDb()).isCloseTo(friisDb, within(0.1));
    }

    @Test
    void gsmRadioTakesUpToItsLimitToJoinAndToComeBackFromALostCell() {
        Corridor corridor = setup("gsm-r").tunnel(20_000);
        LongSummaryStatistics takenUs = new LongSummaryStatistics();
        for (int seed = 0; seed < 200; seed++) {
            TrainRadios radios = new TrainRadios(corridor, Dice.of(seed, "train"));
            takenUs.accept(outageUs(radios, Outages.NONE));
            assertThat(radios.handovers()).isZero();
            takenUs.accept(outageUs(radios, FIRST_DOWN));
            assertThat(radios.accessPoint(0)).isEqualTo(1);
        }

        assertThat(takenUs.getMin()).isGreaterThanOrEqualTo(LONGEST_CONNECTING_US / 2);
        assertThat(takenUs.getMax()).isBetween(8_300_000L, LONGEST_CONNECTING_US);
    }

    @Test
    void gsmRadioConnectsAgainEvenToTheSameCell() {
        TrainRadios radios = new TrainRadios(setup("gsm-r").tunnel(20_000), Dice.of(1, "train"));
        outageUs(radios, Outages.NONE);

        step(radios, 100, (accessPoint, atUs) -> true);

        assertThat(outageUs(radios, Outages.NONE)).isGreaterThanOrEqualTo(LONGEST_CONNECTING_US / 2);
    }

    @Test
    void passingIntoAnotherCorridorIsAPlainHandover() {
        TrainRadios radios = new TrainRadios(setup("gsm-r").tunnel(20_000), Dice.of(1, "train"));
        outageUs(radios, Outages.NONE);

        radios.moveTo(0, setup("gsm-r").tunnel(10_000));

        assertThat(outageUs(radios, Outages.NONE)).isBetween(250_000L, 350_000L);
    }

    private long outageUs(TrainRadios radios, Outages outages) {
        step(radios, 100, outages);
        assertThat(radios.isHandingOver(0)).isTrue();
        while (radios.isHandingOver(0)) {
            step(radios, 100, outages);
        }
        return radios.handoverEndUs(0) - radios.handoverStartUs(0);
    }

    private void step(TrainRadios radios, double antennaM, Outages outages) {
        nowUs += Journey.CYCLE_US;
        radios.advance(nowUs, antennaM, antennaM, outages, outages);
    }

    private static Setup setup(String model) {
        return (model.equals("lte") ? Setup.lte() : Setup.gsmR()).radios(1);
    }
}
