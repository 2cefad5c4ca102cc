package org.railfabric.railway.truth;

import org.railfabric.railway.station.DoorMotor;

/** A set of sliding doors. They count as open from the moment they unlock until they have locked again. */
public final class DoorDrive implements DoorMotor {
    private final long travelUs;
    private boolean driveOpen;
    private long openedUs;

    public DoorDrive(long travelUs) {
        this.travelUs = travelUs;
    }

    @Override
    public void drive(boolean open) {
        driveOpen = open;
    }

    public void advance(long elapsedUs) {
        openedUs = driveOpen ? Math.min(travelUs, openedUs + elapsedUs) : Math.max(0, openedUs - elapsedUs);
    }

    @Override
    public boolean isLocked() {
        return !driveOpen && openedUs == 0;
    }
}
