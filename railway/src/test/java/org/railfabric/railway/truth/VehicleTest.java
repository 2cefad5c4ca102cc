package org.railfabric.railway.truth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.railfabric.railway.Fixtures.DESIGN;
import static org.railfabric.railway.Fixtures.UP;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.railfabric.railway.Fixtures;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Profile;
import org.railfabric.railway.operation.Operation;
import org.railfabric.railway.operation.Side;
import org.railfabric.railway.truth.Truth.TrainBody;

class VehicleTest {
    private static final TrainType FRICTIONLESS =
            new TrainType(100, 200_000, 22, 220_000, 2_200_000, 1, 1, 1.2, new TrainType.Resistance(0, 0, 0));

    private Vehicle vehicle = standingOn(Fixtures.line(0), 500);

    @Test
    void emergencyBrakeCutsTractionThenCoastsThenBites() {
        drive(1, 25);
        double fromM = vehicle.footprint().frontM();

        vehicle.applyEmergencyBrake(true);
        drive(1, 50);

        // From 5 m/s: 0.2 s under traction, 0.6 s coasting, then the full brake.
        assertThat(vehicle.footprint().frontM() - fromM)
                .isCloseTo(5.1 * 0.2 + 5.2 * 0.6 + 5.2 * 5.2 / (2 * 1.32), within(1e-6));
        assertThat(vehicle.trueSpeedMs()).isZero();
    }

    @Test
    void lostBrakingLengthensTheStopInProportion() {
        drive(1, 25);
        vehicle.defects().loseBraking(0.5);

        drive(-1, 100);

        assertThat(vehicle.footprint().frontM()).isCloseTo(500 + 12.5 + 25, within(1e-6));
    }

    @Test
    void stalledTrainStopsWhateverIsAskedOfIt() {
        drive(1, 25);
        vehicle.defects().stall();

        drive(1, 100);

        assertThat(vehicle.footprint().frontM()).isCloseTo(500 + 12.5 + 12.5, within(1e-6));
    }

    @Test
    void bufferStopHaltsTheTrainAndTheMonitorIsTold() {
        vehicle = standingOn(Fixtures.line(0), 2990);

        drive(1, 22);
        assertThat(vehicle.body(UP, 3000).hitBuffer()).isFalse();

        drive(1, 1);
        assertThat(vehicle.body(UP, 3000))
                .usingRecursiveComparison()
                .ignoringFields("powerW")
                .isEqualTo(new TrainBody(List.of(0), 2900, 3000, 0, false, true, UP, 3000, Side.UNKNOWN, -1, 0));
    }

    @Test
    void coastingIntoAValleyTurnsHeightIntoSpeed() {
        vehicle = standingOn(Fixtures.line(Profile.constant(20), Fixtures.profile(0, -0.02, 1000, 0)), 550);

        drive(0, 450);

        // The centre of mass falls 10 m.
        assertThat(vehicle.trueSpeedMs()).isCloseTo(Math.sqrt(2 * 9.81 * 10), withinPercentage(0.2));
        assertThat(vehicle.tractionWorkJ()).isZero();
    }

    @Test
    void afterChangingEndsForwardsIsTheOtherWay() {
        vehicle.changeEnds();

        drive(1, 25);

        assertThat(vehicle.isReversed()).isTrue();
        assertThat(vehicle.footprint().frontOffsetM()).isCloseTo(400 - 12.5, within(1e-6));
    }

    @Test
    void doorsCountAsOpenUntilTheyHaveLockedAgain() {
        vehicle.openDoors(true);
        assertThat(vehicle.doorsClosed()).isFalse();
        drive(-1, 30);

        vehicle.openDoors(false);
        drive(-1, 14);
        assertThat(vehicle.doorsClosed()).isFalse();

        drive(-1, 1);
        assertThat(vehicle.doorsClosed()).isTrue();
    }

    private static Vehicle standingOn(Atlas atlas, double frontM) {
        Vehicle vehicle = new Vehicle(
                atlas,
                Operation.plain(FRICTIONLESS),
                FRICTIONLESS,
                DESIGN,
                atlas.route(UP),
                frontM,
                Odometer.mostWorn(DESIGN));
        vehicle.enterLine();
        return vehicle;
    }

    private void drive(double effortMs2, int cycles) {
        for (int cycle = 0; cycle < cycles; cycle++) {
            vehicle.drive(effortMs2);
            vehicle.advance();
        }
    }
}
