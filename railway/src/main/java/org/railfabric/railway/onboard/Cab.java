package org.railfabric.railway.onboard;

import java.util.List;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.operation.Side;

/** All that the onboard unit can sense of its train, and all that it can make it do. Forwards is the active cab's. */
public interface Cab {
    /** A balise that the front has passed, and how far it has run since. */
    record BaliseReading(int balise, double sinceM) {}

    /** As the odometer measured it over the last cycle; negative backwards. */
    double travelledM();

    /** As measured; exactly zero at a stand. */
    double speedMs();

    /** Those passed in the last cycle, in order. */
    List<BaliseReading> balises();

    /** Slip detection: by what further share of the true distance the last cycle's may be wrong. */
    double slipShare();

    /** As the train's own wiring detects it. */
    double lengthM();

    /** Where staff find the front of a standing train, by the marker boards; NaN if it is not on this route. */
    double surveyFrontM(Route route);

    /** The units that are coupled, as one train. */
    TrainType consist();

    Coupler coupler();

    /** The {@link Alarm}s whose cause is there now. */
    int alarms();

    int lockedOutDoors();

    boolean doorsClosed();

    /** Whether closing doors have met something in this cycle. */
    boolean doorsObstructed();

    /** Asks for traction (positive) or braking (negative) through the next cycle, as force over mass. */
    void drive(double effortMs2);

    void applyEmergencyBrake(boolean applied);

    void selectDoors(Side side);

    void openDoors(boolean open);

    void changeEnds();

    /** Off the line, it goes by a siding to where it will enter again. */
    void placeAt(Route route, double frontM);

    void enterLine();

    void leaveLine();
}
