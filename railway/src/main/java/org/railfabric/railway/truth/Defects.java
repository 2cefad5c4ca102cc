package org.railfabric.railway.truth;

/** What is physically wrong with a train in this cycle. Its onboard unit is not told. */
public final class Defects {
    private boolean stalled;
    private double brakeShareLeft = 1;

    /** Traction is gone and the service brake is on. */
    public void stall() {
        stalled = true;
    }

    public void loseBraking(double share) {
        brakeShareLeft *= 1 - share;
    }

    public void clear() {
        stalled = false;
        brakeShareLeft = 1;
    }

    boolean isStalled() {
        return stalled;
    }

    double brakeShareLeft() {
        return brakeShareLeft;
    }
}
