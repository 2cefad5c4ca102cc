package org.railfabric.railway.onboard;

import static org.railfabric.railway.Fixtures.DESIGN;
import static org.railfabric.railway.Fixtures.TRAIN_TYPE;
import static org.railfabric.railway.Fixtures.UP;

import org.railfabric.chance.Dice;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.operation.Operation;
import org.railfabric.railway.truth.Odometer;
import org.railfabric.railway.truth.Vehicle;

/** A vehicle with odometry and ATP on the up route, for a test to drive. */
final class Rig {
    final Vehicle vehicle;
    final Odometry odometry;
    final Protection protection;

    Rig(Atlas atlas, double frontM, long seed) {
        Odometer odometer = Odometer.drawn(DESIGN, Dice.of(seed, "odometer"), Dice.of(seed, "balises"));
        vehicle =
                new Vehicle(atlas, Operation.plain(TRAIN_TYPE), TRAIN_TYPE, DESIGN, atlas.route(UP), frontM, odometer);
        odometry = new Odometry(DESIGN, TRAIN_TYPE.lengthM(), atlas.route(UP), frontM);
        protection = new Protection(TRAIN_TYPE, DESIGN, odometry);
        vehicle.enterLine();
    }

    void cycle(double effortMs2) {
        vehicle.drive(effortMs2);
        vehicle.advance();
        odometry.update(vehicle);
    }

    BrakeCause supervise(double dangerM) {
        return protection.supervise(vehicle.speedMs(), dangerM, false);
    }

    /** Keeps the controls where they are until ATP has tripped the train and it stands. */
    BrakeCause runUntilTripped(double effortMs2, double dangerM) {
        BrakeCause cause = null;
        for (int cycle = 0; cycle < 5000 && (cause == null || vehicle.trueSpeedMs() != 0); cycle++) {
            cycle(effortMs2);
            cause = cause == null ? supervise(dangerM) : cause;
            vehicle.applyEmergencyBrake(cause != null);
        }
        return cause;
    }

    double trueFrontM() {
        return vehicle.footprint().frontM();
    }
}
