package org.railfabric.railway.station;

/** A door controller's wires to one platform's doors. */
public interface DoorMotor {
    void drive(boolean open);

    boolean isLocked();
}
