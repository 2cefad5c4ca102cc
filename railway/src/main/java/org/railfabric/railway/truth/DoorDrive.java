package org.railfabric.railway.truth;

/** A set of sliding doors. They count as open from the moment they unlock until they have locked again. */
final class DoorDrive {
    private final long travelUs;
    private boolean driveOpen;
    private long openedUs;

    DoorDrive(long travelUs) {
        this.travelUs = travelUs;
    }

    void drive(boolean open) {
        driveOpen = open;
    }

    void advance(long elapsedUs) {
        openedUs = driveOpen ? Math.min(travelUs, openedUs + elapsedUs) : Math.max(0, openedUs - elapsedUs);
    }

    /** Doors that are open cannot close the last of the way. Returns whether they have met the obstruction. */
    boolean advanceObstructed(long elapsedUs) {
        boolean meets = !driveOpen && openedUs > 0 && openedUs <= elapsedUs;
        advance(meets ? 0 : elapsedUs);
        return meets;
    }

    boolean isLocked() {
        return !driveOpen && openedUs == 0;
    }
}
