package org.railfabric.railway.onboard;

import java.util.List;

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

    boolean doorsClosed();

    /** Asks for traction (positive) or braking (negative) through the next cycle, as force over mass. */
    void drive(double effortMs2);

    void applyEmergencyBrake(boolean applied);

    void openDoors(boolean open);

    void changeEnds();

    void enterLine();

    void leaveLine();
}
