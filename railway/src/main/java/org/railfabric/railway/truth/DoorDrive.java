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

    /** Doors that are open cannot close the last of the way. Returns whether they have met the obstruction. */
    boolean advanceObstructed(long elapsedUs) {
        boolean meets = !driveOpen && openedUs > 0 && openedUs <= elapsedUs;
        advance(meets ? 0 : elapsedUs);
        return meets;
    }

    @Override
    public boolean isLocked() {
        return !driveOpen && openedUs == 0;
    }
}
