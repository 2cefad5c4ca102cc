package org.railfabric.railway.onboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.railfabric.railway.Fixtures.DESIGN;
import static org.railfabric.railway.Time.CYCLE_S;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.railfabric.railway.Fixtures;
import org.railfabric.railway.atlas.Balise;
import org.railfabric.railway.atlas.Profile;

class DriverTest {
    @Property(seed = "1", tries = 300)
    void stopsInTheWindowWithinEveryLimitAndWithoutTrippingAtp(@ForAll long seed) {
        Random random = new Random(seed);
        double stopM = random.nextDouble(500, 2500);
        Profile limitsMs = Fixtures.randomProfile(random, 3000, 5, 25);
        Profile gradients = Fixtures.randomProfile(random, 3000, -0.04, 0.04);
        Rig rig = new Rig(Fixtures.line(limitsMs, gradients, balisesBefore(stopM), List.of()), 200, seed);

        driveToAStand(rig, stopM, stopM + random.nextDouble(1, 300));

        assertThat(rig.trueFrontM()).isCloseTo(stopM, within(0.3));
    }

    @Property(seed = "1", tries = 100)
    void stopsJustShortOfTheEndOfAuthority(@ForAll long seed) {
        Random random = new Random(seed);
        double endM = random.nextDouble(210, 1500);
        Rig rig = new Rig(
                Fixtures.line(Profile.constant(20), Fixtures.randomProfile(random, 3000, -0.04, 0.04)), 200, seed);

        driveToAStand(rig, 2900, endM);

        // Between balises 100 m apart, the safe front may be up to 3.6 m ahead of the true one.
        assertThat(rig.trueFrontM()).isBetween(endM - 4, endM);
    }

    @Test
    void levelRunTakesLittleLongerThanTheIdealTrapezium() {
        Rig rig = new Rig(
                Fixtures.line(Profile.constant(10), Profile.constant(0), balisesBefore(1200), List.of()), 200, 1);

        // 1,000 m at 10 m/s, and 5 s lost in each of starting and stopping at 1 m/s².
        assertThat(driveToAStand(rig, 1200, 2000)).isBetween(110.0, 113.0);
    }

    @Test
    void standingTrainDoesNotInchAfterASlightlyLongerAuthority() {
        Rig rig = new Rig(Fixtures.line(0), 200, 1);

        driveToAStand(rig, 1200, 201.5);

        assertThat(rig.trueFrontM()).isEqualTo(200);
    }

    /** Returns the seconds taken. */
    private static double driveToAStand(Rig rig, double stopM, double authorityEndM) {
        Driver driver = new Driver(DESIGN, rig.odometry, rig.protection);
        Profile limitsMs = rig.odometry.route().speedLimitsMs();
        double dangerM = authorityEndM + DESIGN.protectionM();
        int cycles = 0;
        do {
            rig.cycle(driver.effortMs2(rig.vehicle.speedMs(), stopM, authorityEndM, dangerM));
            double limitMs = Math.min(22, limitsMs.lowest(rig.trueFrontM() - 100, rig.trueFrontM()));
            assertThat(rig.vehicle.trueSpeedMs()).isBetween(0.0, limitMs);
            assertThat(rig.supervise(dangerM)).isNull();
            assertThat(++cycles).isLessThan(5000);
        } while (rig.vehicle.trueSpeedMs() != 0);
        return cycles * CYCLE_S;
    }

    /** Every 200 m, and closer together towards the stopping point. */
    private static List<Balise> balisesBefore(double stopM) {
        List<Balise> balises = new ArrayList<>();
        for (double atM = (stopM - 150) % 200; atM < stopM - 149; atM += 200) {
            balises.add(new Balise(balises.size(), atM));
        }
        for (double beforeM : new double[] {50, 12, 3}) {
            balises.add(new Balise(balises.size(), stopM - beforeM));
        }
        return balises;
    }
}
