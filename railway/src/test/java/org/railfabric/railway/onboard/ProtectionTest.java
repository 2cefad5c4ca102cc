package org.railfabric.railway.onboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railfabric.railway.Fixtures;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Profile;

class ProtectionTest {
    private static final double FAR_M = 3000;

    /** How sure of its front a train is as it starts. */
    private static final double INTERVAL_M = 0.05 + 0.02 * 3;

    private final Atlas restricted = Fixtures.line(Fixtures.profile(0, 20, 1000, 10, 1200, 30), Profile.constant(0));

    @Test
    void overspeedTripsOnlyBeyondTheTolerance() {
        assertThat(at(500).supervise(21.49, FAR_M, false)).isNull();
        assertThat(at(500).supervise(21.51, FAR_M, false)).isEqualTo(BrakeCause.OVERSPEED);
    }

    @Test
    void vehicleLimitHoldsWhereTheLineAllowsMore() {
        assertThat(at(1500).supervise(23.49, FAR_M, false)).isNull();
        assertThat(at(1500).supervise(23.51, FAR_M, false)).isEqualTo(BrakeCause.OVERSPEED);
    }

    @Test
    void limitHoldsUntilTheSafeRearHasLeftIt() {
        double clearM = 1200 + 100 + 2 + INTERVAL_M;

        assertThat(at(clearM - 0.01).supervise(12, FAR_M, false)).isEqualTo(BrakeCause.OVERSPEED);
        assertThat(at(clearM + 0.01).supervise(12, FAR_M, false)).isNull();
    }

    @Test
    void limitHoldsWithTheSafeFrontExactlyAtItsStart() {
        assertThat(at(500).permittedMs(1000, FAR_M)).isEqualTo(10);
    }

    @Test
    void lowerLimitAheadIsSupervisedAlongItsCurve() {
        double curveM = 1000 - INTERVAL_M - worstCaseM(18 / 0.99, 11.5);

        assertThat(at(curveM - 0.1).supervise(18, FAR_M, false)).isNull();
        assertThat(at(curveM + 0.1).supervise(18, FAR_M, false)).isEqualTo(BrakeCause.OVERSPEED);
    }

    @Test
    void emergencyCurveAllowsForSpeedErrorAndPositionDoubt() {
        double dangerM = 500 + INTERVAL_M + worstCaseM(15 / 0.99, 0);

        assertThat(at(500).supervise(15, dangerM + 0.01, false)).isNull();
        assertThat(at(500).supervise(15, dangerM - 0.01, false)).isEqualTo(BrakeCause.END_OF_AUTHORITY);
    }

    @Test
    void anyMovementWithDoorsReleasedTrips() {
        assertThat(at(500).supervise(0, FAR_M, true)).isNull();
        assertThat(at(500).supervise(0.01, FAR_M, true)).isEqualTo(BrakeCause.DOORS);
        assertThat(at(500).supervise(-0.01, FAR_M, true)).isEqualTo(BrakeCause.DOORS);
    }

    @Test
    void lostPositionTripsEvenAStandingTrain() {
        Rig rig = new Rig(restricted, 500, 1);

        rig.odometry.update(Sensors.ranOver(1, 777, 0));

        assertThat(rig.supervise(FAR_M)).isEqualTo(BrakeCause.LOST_POSITION);
    }

    @Test
    void slightRollbackIsTolerated() {
        Rig rig = new Rig(Fixtures.line(0.03), 500, 1);

        rig.odometry.update(Sensors.ran(-0.2));

        assertThat(rig.protection.supervise(-0.1, FAR_M, false)).isNull();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.003, 0.01, 0.02, 0.04, 0.06})
    void unbrakedTrainIsStoppedWithinTheRollbackThatItsSafeRearAllowsFor(double gradient) {
        Rig rig = new Rig(Fixtures.line(gradient), 500, 1);

        assertThat(rig.runUntilTripped(0, FAR_M)).isEqualTo(BrakeCause.ROLLBACK);
        assertThat(500 - rig.trueFrontM()).isBetween(0.0, 2.0);
    }

    @Property(seed = "1", tries = 100)
    void runawayIsStoppedShortOfTheDangerPoint(@ForAll long seed) {
        Random random = new Random(seed);
        Rig rig = new Rig(
                Fixtures.line(Profile.constant(30), Fixtures.randomProfile(random, 3000, -0.05, 0.05)), 500, seed);
        double dangerM = random.nextDouble(503, 1000);

        assertThat(rig.runUntilTripped(9, dangerM)).isIn(BrakeCause.END_OF_AUTHORITY, BrakeCause.OVERSPEED);
        assertThat(rig.trueFrontM()).isLessThan(dangerM);
    }

    private Protection at(double frontM) {
        return new Rig(restricted, frontM, 1).protection;
    }

    private static double worstCaseM(double fromMs, double toMs) {
        double topMs = fromMs + 1.1 * 0.6;
        return (fromMs + topMs) / 2 * 0.6 + topMs * 0.7 + (topMs * topMs - toMs * toMs) / (2 * 1.2);
    }
}
