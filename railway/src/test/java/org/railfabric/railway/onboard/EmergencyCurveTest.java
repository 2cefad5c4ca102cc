package org.railfabric.railway.onboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.railfabric.railway.Fixtures.TRAIN_TYPE;
import static org.railfabric.railway.Fixtures.UP;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railfabric.railway.Fixtures;
import org.railfabric.railway.atlas.Profile;
import org.railfabric.railway.atlas.Route;

class EmergencyCurveTest {
    private static final double STEP_S = 0.002;

    /** What the fine step itself may be out by. */
    private static final double STEP_ERROR_MS = 0.005;

    /** The most speed that the curve may give away. */
    private static final double SPARE_MS = 0.2;

    @Test
    void onTheLevelItIsTheSumOfThreePhases() {
        double topMs = 15 + 1.1 * 0.6;
        double distanceM = (15 + topMs) / 2 * 0.6 + topMs * 0.7 + topMs * topMs / (2 * 1.2);

        assertThat(EmergencyCurve.speedMs(TRAIN_TYPE, Fixtures.line(0).route(UP), 500, 500 + distanceM, 0))
                .isCloseTo(15, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-50, 0, 0.5})
    void noSpeedIsSafeAtOrBeyondTheTarget(double distanceM) {
        assertThat(EmergencyCurve.speedMs(TRAIN_TYPE, Fixtures.line(0).route(UP), 500, 500 + distanceM, 0))
                .isZero();
    }

    @Property(seed = "1", tries = 150)
    void worstCaseFromTheCurveMeetsTheTargetWithLittleToSpare(@ForAll long seed, @ForAll boolean toAStand) {
        Random random = new Random(seed);
        Profile gradients = Fixtures.randomProfile(random, 3000, -0.05, 0.05);
        double frontM = random.nextDouble(200, 2000);
        double targetM = frontM + random.nextDouble(toAStand ? 20 : 60, 500);
        double targetMs = toAStand ? 0 : random.nextDouble(2, 15);
        Route route = Fixtures.line(Profile.constant(20), gradients).route(UP);

        double speedMs = EmergencyCurve.speedMs(TRAIN_TYPE, route, frontM, targetM, targetMs);

        assertThat(worstSpeedAtMs(gradients, frontM, speedMs - STEP_ERROR_MS, targetM))
                .isLessThanOrEqualTo(targetMs);
        assertThat(worstSpeedAtMs(gradients, frontM, speedMs + SPARE_MS, targetM))
                .isGreaterThan(targetMs);
    }

    /** Steps through the worst case. Zero if the train stops short of the target. */
    private static double worstSpeedAtMs(Profile gradients, double fromM, double fromMs, double targetM) {
        double frontM = fromM;
        double speedMs = fromMs;
        for (int step = 0; frontM < targetM; step++) {
            double timeS = (step + 0.5) * STEP_S;
            double effortMs2 = timeS < 0.6 ? 1.1 : (timeS < 1.3 ? 0 : -1.2);
            double gainMs = (effortMs2 - 9.81 * meanUnderTrain(gradients, frontM)) * STEP_S;
            frontM += (speedMs + gainMs / 2) * STEP_S;
            speedMs += gainMs;
            if (speedMs <= 0) {
                return 0;
            }
        }
        return speedMs;
    }

    private static double meanUnderTrain(Profile gradients, double frontM) {
        double riseM = 0;
        for (int step = 0; step < gradients.steps(); step++) {
            double endM = step + 1 < gradients.steps() ? gradients.startM(step + 1) : frontM;
            double coveredM = Math.min(endM, frontM) - Math.max(gradients.startM(step), frontM - 100);
            riseM += gradients.value(step) * Math.max(0, coveredM);
        }
        return riseM / 100;
    }
}
