package org.railfabric.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.radio.Statistics.assertShare;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railfabric.chance.Dice;

class IdealProfileTest {
    private static final int TELEGRAMS = 100_000;

    @ParameterizedTest
    @CsvSource({"1, 0, 0", "1, 0.1, 0.1", "2, 0.1, 0.01", "2, 0.5, 0.25", "2, 1, 1"})
    void telegramsAreLostAtPWithOneRadioAndPSquaredWithTwo(int radios, double loss, double expected) {
        Journey journey = new Journey(Setup.ideal().radios(radios).loss(loss).tunnel(1000), Outages.NONE);
        int lost = 0;
        for (int telegram = 0; telegram < TELEGRAMS; telegram++) {
            lost += journey.moveAndSend(0) ? 0 : 1;
        }

        assertShare(lost, TELEGRAMS, expected);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5})
    void runsOfNOrMoreLossesStartAtOneMinusPTimesPToTheN(int length) {
        Journey journey = new Journey(Setup.ideal().radios(1).loss(0.3).tunnel(1000), Outages.NONE);
        int run = 0;
        int runs = 0;
        for (int telegram = 0; telegram < TELEGRAMS; telegram++) {
            run = journey.moveAndSend(0) ? 0 : run + 1;
            runs += run == length ? 1 : 0;
        }

        // Runs cannot overlap, so their count varies less than a binomial one.
        assertShare(runs, TELEGRAMS, 0.7 * Math.pow(0.3, length));
    }

    @Test
    void nothingIsLostHoweverFarApartTheAccessPointsAre() {
        Journey journey = Journey.along(Setup.ideal().spacingM(5000).corridor(20_000, Surroundings.CURVE));

        assertThat(journey.share(Fate.DELIVERED)).isEqualTo(1);
        assertThat(journey.handovers()).isZero();
    }

    @Test
    void latencyIsFiveMillisecondsHoweverBusyTheAccessPoint() {
        Cell cell = new Cell(Setup.ideal().with(RadioProfile.wlan().latency()).tunnel(1000), 0, new Dice(1));
        for (int train = 0; train < 20; train++) {
            assertThat(cell.carry(new AirFrame().set(0, train, 0, true, 0, 100, 200, -150, false, Dice.mix(train))))
                    .isEqualTo(Fate.DELIVERED);
            assertThat(cell.latencyUs()).isEqualTo(5000);
        }
    }

    @ParameterizedTest
    @CsvSource({"374, -1, 1", "376, -1, 2", "490, 2, 1", "510, 2, 3", "-900, -1, 0", "-900, 0, 1", "2000, 4, 3"})
    void radioIsOnTheNearestWorkingAccessPoint(double antennaM, int down, int expected) {
        TrainRadios radios = new TrainRadios(Setup.ideal().tunnel(1000), new Dice(1));
        radios.advance(0, 500, 500, Outages.NONE, Outages.NONE);

        Outages outages = (accessPoint, nowUs) -> accessPoint == down;
        radios.advance(Journey.CYCLE_US, antennaM, 500, outages, outages);

        assertThat(radios.accessPoint(0)).isEqualTo(expected);
        assertThat(radios.isHandingOver(0)).isFalse();
    }
}
