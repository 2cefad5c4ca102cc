package org.railfabric.railway.station;

/** A door controller's wires to one platform's doors. */
public interface DoorMotor {
    void drive(boolean open);

    boolean isLocked();

    /** These stay shut when the others next open. */
    void keepShut(int doors);

    int lockedOutDoors();

    /** Whether passengers are still passing through. */
    boolean isBoarding();
}
