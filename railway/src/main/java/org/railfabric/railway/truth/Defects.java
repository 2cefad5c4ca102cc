package org.railfabric.railway.truth;

/** What is physically wrong with a train, or the track under it, in this cycle. Its onboard unit is not told. */
public final class Defects {
    private boolean stalled;
    private double brakeShareLeft = 1;
    private double slipShare;
    private boolean balisesDead;
    private boolean doorsObstructed;
    private double sensedLengthM = Double.POSITIVE_INFINITY;

    /** Traction is gone and the service brake is on. */
    public void stall() {
        stalled = true;
    }

    public void loseBraking(double share) {
        brakeShareLeft *= 1 - share;
    }

    /** The wheels turn up to this share too fast under traction, and too slowly under the brake. */
    public void slip(double share) {
        slipShare = Math.max(slipShare, share);
    }

    public void missBalises() {
        balisesDead = true;
    }

    public void obstructDoors() {
        doorsObstructed = true;
    }

    public void senseLength(double lengthM) {
        sensedLengthM = Math.min(sensedLengthM, lengthM);
    }

    public void clear() {
        stalled = false;
        brakeShareLeft = 1;
        slipShare = 0;
        balisesDead = false;
        doorsObstructed = false;
        sensedLengthM = Double.POSITIVE_INFINITY;
    }

    boolean isStalled() {
        return stalled;
    }

    double brakeShareLeft() {
        return brakeShareLeft;
    }

    double slipShare() {
        return slipShare;
    }

    boolean areBalisesDead() {
        return balisesDead;
    }

    boolean areDoorsObstructed() {
        return doorsObstructed;
    }

    double sensedLengthM() {
        return sensedLengthM;
    }
}
