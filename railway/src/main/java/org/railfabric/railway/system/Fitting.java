package org.railfabric.railway.system;

import org.railfabric.chance.Dice;
import org.railfabric.railway.Railway;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.onboard.CabSignal;
import org.railfabric.railway.onboard.Logbook;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.truth.Truth;
import org.railfabric.railway.truth.Vehicle;
import org.railfabric.railway.truth.Wheels;

/** Equipment on a train: sensors in the true world, and the cab signal that they feed. */
public interface Fitting {
    /** What it is fitted to. */
    record Mounting(int address, Railway railway, Vehicle vehicle, Comms comms, Logbook logbook, Dice dice) {}

    /** Called in each cycle on the line, before the onboard unit steps. */
    void sense(Route route, Wheels.Rails rails);

    /** Called in each cycle off the line. */
    void lift(Wheels.Rails rails);

    /** Takes what something beside the track shows or sends. */
    void read(Truth.Shown truth);

    CabSignal cabSignal();
}
