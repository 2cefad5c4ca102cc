package org.railfabric.railway.truth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.railfabric.railway.Fixtures.TRAIN_TYPE;
import static org.railfabric.railway.Time.CYCLE_US;
import static org.railfabric.railway.Time.SECOND_US;

import org.junit.jupiter.api.Test;
import org.railfabric.railway.TrainType;

class MotionTest {
    private static final double FLAT_OUT_MS2 = 99;

    /** No resistance, and a comfort limit that its motors cannot reach. */
    private static final TrainType IDEAL = withResistance(0, 0);

    @Test
    void forceLimitGivesUniformAcceleration() {
        Motion run = run(IDEAL, 0, 0, FLAT_OUT_MS2, 0, 8);

        assertThat(run.speedMs()).isCloseTo(1.1 * 8, within(1e-9));
        assertThat(run.distanceM()).isCloseTo(1.1 * 8 * 8 / 2, within(1e-9));
    }

    @Test
    void powerLimitAddsKineticEnergyAtAConstantRate() {
        Motion run = run(IDEAL, 10, 0, FLAT_OUT_MS2, 0, 15);

        // v² = u² + 2 P t / m, and s = m (v³ - u³) / 3 P, with P / m = 11 W/kg.
        double speedMs = Math.sqrt(100 + 2 * 11 * 15);
        assertThat(run.speedMs()).isCloseTo(speedMs, within(0.001));
        assertThat(run.distanceM()).isCloseTo((Math.pow(speedMs, 3) - 1000) / 33, within(0.01));
        assertThat(run.workJ()).isCloseTo(2_200_000 * 15, withinPercentage(0.01));
    }

    @Test
    void comfortLimitCapsTheAccelerationEvenDownhill() {
        assertThat(run(TRAIN_TYPE, 0, -0.03, FLAT_OUT_MS2, 0, 5).speedMs()).isCloseTo(5, within(1e-9));
    }

    @Test
    void airDragSlowsACoastingTrainHyperbolically() {
        Motion run = run(withResistance(0, 200), 20, 0, 0, 0, 50);

        // v = u / (1 + k u t), and s = ln(1 + k u t) / k, with k = c / m = 0.001 per metre.
        assertThat(run.speedMs()).isCloseTo(10, within(0.001));
        assertThat(run.distanceM()).isCloseTo(1000 * Math.log(2), within(0.01));
    }

    @Test
    void brakeStopsATrainWithinACycleAndHoldsItOnAFall() {
        Motion run = run(IDEAL, 15, -0.02, 0, 1, 30);

        assertThat(run.speedMs()).isZero();
        assertThat(run.distanceM()).isCloseTo(15 * 15 / (2 * (1 - 9.81 * 0.02)), within(1e-9));
        assertThat(run.workJ()).isZero();
    }

    @Test
    void workGoesIntoSpeedHeightAndFriction() {
        Motion run = run(withResistance(4000, 0), 0, 0.02, FLAT_OUT_MS2, 0, 30);

        double kineticJ = 200_000 * run.speedMs() * run.speedMs() / 2;
        assertThat(run.workJ())
                .isCloseTo(kineticJ + (200_000 * 9.81 * 0.02 + 4000) * run.distanceM(), withinPercentage(0.001));
    }

    @Test
    void unbrakedTrainRollsBackAgainstItsResistance() {
        Motion run = run(withResistance(4000, 0), 0, 0.03, 0, 0, 4);

        assertThat(run.distanceM()).isCloseTo(-(9.81 * 0.03 - 0.02) * 4 * 4 / 2, within(1e-9));
    }

    @Test
    void resistanceHoldsATrainOnASlightGradient() {
        assertThat(run(withResistance(4000, 0), 0, 0.002, 0, 0, 4).distanceM()).isZero();
    }

    private static TrainType withResistance(double constantN, double squareN) {
        return new TrainType(
                100, 200_000, 22, 220_000, 2_200_000, 3, 1, 1.2, new TrainType.Resistance(constantN, 0, squareN));
    }

    private static Motion run(
            TrainType train, double speedMs, double gradient, double tractionMs2, double brakeMs2, int seconds) {
        Motion total = new Motion(0, speedMs, 0);
        for (long us = 0; us < seconds * SECOND_US; us += CYCLE_US) {
            Motion cycle = Motion.over(train, total.speedMs(), gradient, tractionMs2, brakeMs2);
            total = new Motion(total.distanceM() + cycle.distanceM(), cycle.speedMs(), total.workJ() + cycle.workJ());
        }
        return total;
    }
}
