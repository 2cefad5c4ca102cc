package org.railfabric.railway.onboard;

import static org.railfabric.railway.Time.CYCLE_S;

import java.util.List;
import org.railfabric.railway.Fixtures;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.operation.Side;

/** One cycle's readings, from a cab that obeys nothing. */
record Sensors(double travelledM, List<Cab.BaliseReading> balises) implements Cab {
    static Sensors ran(double travelledM) {
        return new Sensors(travelledM, List.of());
    }

    static Sensors ranOver(double travelledM, int balise, double sinceM) {
        return new Sensors(travelledM, List.of(new Cab.BaliseReading(balise, sinceM)));
    }

    @Override
    public double speedMs() {
        return travelledM / CYCLE_S;
    }

    @Override
    public double slipShare() {
        return 0;
    }

    @Override
    public double lengthM() {
        return Fixtures.TRAIN_TYPE.lengthM();
    }

    @Override
    public double surveyFrontM(Route route) {
        return Double.NaN;
    }

    @Override
    public boolean doorsObstructed() {
        return false;
    }

    @Override
    public boolean doorsClosed() {
        return true;
    }

    @Override
    public void drive(double effortMs2) {}

    @Override
    public void applyEmergencyBrake(boolean applied) {}

    @Override
    public void openDoors(boolean open) {}

    @Override
    public void changeEnds() {}

    @Override
    public void enterLine() {}

    @Override
    public void leaveLine() {}

    @Override
    public TrainType consist() {
        return Fixtures.TRAIN_TYPE;
    }

    @Override
    public Coupler coupler() {
        throw new UnsupportedOperationException();
    }

    @Override
    public int alarms() {
        return 0;
    }

    @Override
    public int lockedOutDoors() {
        return 0;
    }

    @Override
    public void selectDoors(Side side) {}

    @Override
    public void placeAt(Route route, double frontM) {}
}
