package org.railfabric.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.chance.Dice;
import org.railfabric.radio.RadioProfile.Roaming;

class TrainRadiosTest {
    private static final long CYCLE_US = Journey.CYCLE_US;

    /** Never roams by choice, and takes 300 ms when it must. */
    private static final Roaming RELUCTANT = new Roaming(50, 60_000_000, 300_000, 300_000, 0);

    private long nowUs;

    @Test
    void firstCallAssociatesAtOnce() {
        TrainRadios radios = radios(new Roaming(5, 600_000, 100_000, 100_000, 0));

        radios.advance(0, 740, 510, Outages.NONE, Outages.NONE);

        assertThat(List.of(radios.accessPoint(0), radios.accessPoint(1))).containsExactly(3, 2);
        assertThat(radios.isHandingOver(0) || radios.isHandingOver(1)).isFalse();
        assertThat(radios.handovers()).isZero();
    }

    @Test
    void radioStaysUntilAnotherAccessPointIsBetterByTheHysteresis() {
        TrainRadios radios = radios(new Roaming(3, 0, 0, 0, 0));
        step(radios, 0, 0);

        // In free space 20 log10(x / (250 - x)) reaches 3 dB at x = 146.4 m.
        step(radios, 146, 0);
        assertThat(radios.accessPoint(0)).isZero();
        step(radios, 147, 0);
        assertThat(radios.accessPoint(0)).isEqualTo(1);
    }

    @Test
    void advantageMustLastUnbrokenForTheTimeToTrigger() {
        TrainRadios radios = radios(new Roaming(3, 3 * CYCLE_US, 0, 0, 0));
        for (double antennaM : new double[] {0, 200, 200, 200, 0, 200, 200, 200}) {
            step(radios, antennaM, 0);
        }
        assertThat(radios.handovers()).isZero();

        step(radios, 200, 0);

        assertThat(radios.handovers()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, 0, 0",
        "100000, 100000, 0, 0.5",
        "20000, 100000, 0, 0.3",
        "500000, 500000, 0, 2.5",
        "100000, 100000, 0.5, 1"
    })
    void outageCoversItsLengthOverTheCycleInSampledInstants(long minUs, long maxUs, double failShare, double expected) {
        TrainRadios radios = radios(new Roaming(3, 0, minUs, maxUs, failShare));
        step(radios, 0, 0);
        int handovers = 40_000;
        int covered = 0;
        for (int handover = 1; handover <= handovers; handover++) {
            double antennaM = handover % 2 * 250;
            step(radios, antennaM, 0);
            while (radios.isHandingOver(0)) {
                covered++;
                step(radios, antennaM, 0);
            }
        }

        // Attempts number 1 / (1 - failShare) on average. No case has a deviation above one instant a handover.
        assertThat(radios.handovers()).isEqualTo(handovers);
        assertThat((double) covered / handovers).isCloseTo(expected, within(4 / Math.sqrt(handovers)));
    }

    @Test
    void radiosThatBothWantToRoamTakeTurns() {
        Corridor corridor = Setup.wlan()
                .spacingM(20)
                .with(new Roaming(0, 0, 300_000, 900_000, 0.3))
                .tunnel(100_000);
        TrainRadios radios = new TrainRadios(corridor, new Dice(1));
        int[] outages = new int[2];
        for (double antennaM = 0; antennaM < 100_000; antennaM += 8) {
            step(radios, antennaM, antennaM);
            assertThat(radios.isHandingOver(0) && radios.isHandingOver(1)).isFalse();
            outages[0] += radios.isHandingOver(0) ? 1 : 0;
            outages[1] += radios.isHandingOver(1) ? 1 : 0;
        }

        assertThat(outages[0]).isGreaterThan(1000).isCloseTo(outages[1], withinPercentage(10));
    }

    @Test
    void bothRadiosLeaveADeadAccessPointWithoutWaiting() {
        TrainRadios radios = radios(RELUCTANT);
        radios.advance(0, 520, 480, Outages.NONE, Outages.NONE);

        Outages thirdDown = (accessPoint, atUs) -> accessPoint == 2;
        radios.advance(CYCLE_US, 520, 480, thirdDown, thirdDown);

        assertThat(List.of(radios.accessPoint(0), radios.accessPoint(1))).containsExactly(3, 1);
        assertThat(radios.isHandingOver(0) && radios.isHandingOver(1)).isTrue();
    }

    @Test
    void radioIsSilentWhileEveryAccessPointIsDownAndJoinsTheFirstToReturn() {
        TrainRadios radios = radios(RadioProfile.wlan().roaming());
        Outages allDown = (accessPoint, atUs) -> true;
        radios.advance(0, 500, 400, allDown, allDown);
        radios.advance(CYCLE_US, 500, 400, allDown, allDown);
        assertThat(radios.accessPoint(0)).isBetween(0, 4);
        assertThat(radios.signalDbm(0)).isLessThan(-150);
        assertThat(radios.handovers()).isZero();

        Outages onlyLastUp = (accessPoint, atUs) -> accessPoint != 4;
        radios.advance(2 * CYCLE_US, 500, 400, onlyLastUp, onlyLastUp);

        assertThat(radios.accessPoint(0)).isEqualTo(4);
    }

    @Test
    void handoverEndsEvenIfEveryAttemptFails() {
        TrainRadios radios = radios(new Roaming(3, 0, 100_000, 100_000, 1));
        step(radios, 0, 0);
        for (int cycle = 0; cycle < 25; cycle++) {
            step(radios, 250, 0);
            assertThat(radios.isHandingOver(0)).isTrue();
        }

        step(radios, 250, 0);

        assertThat(radios.isHandingOver(0)).isFalse();
    }

    @Test
    void radioThatPassesIntoAnotherCorridorHandsOverAtOnceAndTheOtherStays() {
        TrainRadios radios = radios(RELUCTANT);
        radios.advance(0, 990, 760, Outages.NONE, Outages.NONE);

        radios.moveTo(0, tunnel(RELUCTANT, 250));
        step(radios, 10, 760);

        assertThat(List.of(radios.accessPoint(0), radios.accessPoint(1))).containsExactly(0, 3);
        assertThat(List.of(radios.isHandingOver(0), radios.isHandingOver(1))).containsExactly(true, false);
        step(radios, 14, 764);
        assertThat(radios.handovers()).isEqualTo(1);
    }

    @Test
    void accessPointOfTheSameNumberInAnotherCorridorStillCostsAHandover() {
        TrainRadios radios = radios(RELUCTANT);
        radios.advance(0, 260, 140, Outages.NONE, Outages.NONE);

        radios.moveTo(0, tunnel(RELUCTANT, 500));
        step(radios, 260, 140);

        assertThat(radios.accessPoint(0)).isEqualTo(1);
        assertThat(radios.handovers()).isEqualTo(1);
    }

    @Test
    void eachRadioMindsTheOutagesOfItsOwnCorridor() {
        TrainRadios radios = radios(RELUCTANT);
        radios.advance(0, 520, 480, Outages.NONE, Outages.NONE);

        radios.moveTo(0, tunnel(RELUCTANT, 1000));
        radios.advance(CYCLE_US, 520, 480, (accessPoint, atUs) -> accessPoint == 2, Outages.NONE);

        assertThat(List.of(radios.accessPoint(0), radios.accessPoint(1))).containsExactly(3, 2);
    }

    private static TrainRadios radios(Roaming roaming) {
        return new TrainRadios(tunnel(roaming, 1000), Dice.of(1, "train"));
    }

    private static Corridor tunnel(Roaming roaming, double lengthM) {
        return Setup.wlan().plainSignal(0).with(roaming).tunnel(lengthM);
    }

    private void step(TrainRadios radios, double antenna0M, double antenna1M) {
        nowUs += CYCLE_US;
        radios.advance(nowUs, antenna0M, antenna1M, Outages.NONE, Outages.NONE);
    }
}
