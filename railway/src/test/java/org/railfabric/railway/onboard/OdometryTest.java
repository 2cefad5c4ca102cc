package org.railfabric.railway.onboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.railfabric.railway.Fixtures.DESIGN;
import static org.railfabric.railway.Fixtures.DOWN;
import static org.railfabric.railway.Fixtures.UP;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.railfabric.railway.Fixtures;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Profile;

class OdometryTest {
    private final Atlas atlas = Fixtures.line(0);
    private final Odometry odometry = new Odometry(DESIGN, 100, atlas.route(UP), 500);

    @Property(seed = "1", tries = 60)
    void truthAlwaysLiesInsideTheIntervalWhichNeverCloses(@ForAll long seed) {
        Random random = new Random(seed);
        Rig rig = new Rig(
                Fixtures.line(Profile.constant(20), Fixtures.randomProfile(random, 3000, -0.04, 0.04)), 500, seed);
        double effortMs2 = 0;

        for (int cycle = 0; cycle < 700 && rig.trueFrontM() < 2900; cycle++) {
            effortMs2 = cycle % 25 == 0 ? random.nextDouble(-0.8, 1.2) : effortMs2;
            rig.cycle(effortMs2);

            assertThat(Math.abs(rig.odometry.estimateM() - rig.trueFrontM()))
                    .isLessThanOrEqualTo(rig.odometry.intervalM());
            assertThat(rig.odometry.intervalM()).isGreaterThanOrEqualTo(0.05);
            assertThat(rig.odometry.isLost()).isFalse();
        }
    }

    @Test
    void intervalShrinksAtABaliseAndGrowsWithDistance() {
        odometry.update(Sensors.ranOver(50.5, 5, 0));
        assertThat(odometry.estimateM()).isEqualTo(550);
        assertThat(odometry.intervalM()).isEqualTo(0.05);

        odometry.update(Sensors.ran(50));
        assertThat(odometry.safeFrontM()).isCloseTo(600 + 1.05, within(1e-9));
        assertThat(odometry.safeRearM()).isCloseTo(600 - 1.05 - 100 - 2, within(1e-9));
    }

    @Test
    void facingSwitchPassedOutsideTheProtectionLosesThePosition() {
        Atlas junction = Fixtures.junction();
        Odometry pastFacing = new Odometry(DESIGN, 100, junction.route(0), 1001);
        Odometry pastTrailing = new Odometry(DESIGN, 100, junction.route(2), 1001);

        pastFacing.checkSwitches(1200);
        assertThat(pastFacing.isLost()).isFalse();
        pastFacing.checkSwitches(1000);
        pastTrailing.checkSwitches(980);

        assertThat(pastFacing.isLost()).isTrue();
        assertThat(pastTrailing.isLost()).isFalse();
    }

    @Test
    void correctionAtABaliseIsNotRollingBack() {
        odometry.update(Sensors.ran(50.8));
        odometry.update(Sensors.ranOver(0.1, 5, 0));

        assertThat(odometry.rolledBackM()).isZero();
    }

    @Test
    void missedBaliseIsReportedOnceAndThePositionKept() {
        odometry.update(Sensors.ranOver(150, 6, 0));
        assertThat(odometry.missedBalises()).isEqualTo(1);
        assertThat(odometry.isLost()).isFalse();

        odometry.update(Sensors.ran(1));
        assertThat(odometry.missedBalises()).isZero();
    }

    @Test
    void intervalPastItsLimitLosesThePositionForGood() {
        odometry.update(Sensors.ran(1490));
        assertThat(odometry.isLost()).isFalse();

        odometry.update(Sensors.ran(10));
        assertThat(odometry.isLost()).isTrue();

        odometry.update(Sensors.ranOver(50, 20, 0));
        assertThat(odometry.isLost()).isTrue();
    }

    @Test
    void baliseOfAnotherRouteLosesThePosition() {
        odometry.update(Sensors.ranOver(50, 777, 0));

        assertThat(odometry.isLost()).isTrue();
    }

    @Test
    void baliseOutsideTheIntervalLosesThePosition() {
        odometry.update(Sensors.ranOver(48, 5, 0));

        assertThat(odometry.isLost()).isTrue();
    }

    @Test
    void changingEndsMakesTheRearTheFrontAndKeepsTheDoubt() {
        odometry.update(Sensors.ran(40));
        double intervalM = odometry.intervalM();

        odometry.changeRoute(atlas.route(DOWN));

        assertThat(odometry.estimateM()).isEqualTo(3000 - 440);
        assertThat(odometry.intervalM()).isEqualTo(intervalM);
        assertThat(odometry.rolledBackM()).isZero();
    }
}
