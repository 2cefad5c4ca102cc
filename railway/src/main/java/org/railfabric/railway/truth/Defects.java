package org.railfabric.railway.truth;

import org.railfabric.railway.Alarm;

/** What is physically wrong with a train, or the track under it, in this cycle. Its onboard unit learns only what sensors show. */
public final class Defects {
    private final Lapses lapses = new Lapses();
    private boolean stalled;
    private boolean unpowered;
    private int alarms;
    private int lockedOutDoors;
    private int failedComputers;
    private double brakeShareLeft = 1;
    private double slipShare;
    private boolean balisesDead;
    private boolean doorsObstructed;
    private double sensedLengthM = Double.POSITIVE_INFINITY;

    /** Traction is gone and the service brake is on. */
    public void stall() {
        stalled = true;
    }

    /** It coasts, and its brakes hold it once it has all but stopped. */
    public void cutTraction() {
        unpowered = true;
    }

    public void raise(Alarm alarm) {
        alarms |= alarm.bit();
    }

    public void lockOut(int doors) {
        lockedOutDoors |= doors;
    }

    public void failComputers(int count) {
        failedComputers += count;
    }

    public int failedComputers() {
        return failedComputers;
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

    public Lapses lapses() {
        return lapses;
    }

    public void clear() {
        lapses.clear();
        stalled = false;
        unpowered = false;
        alarms = 0;
        lockedOutDoors = 0;
        failedComputers = 0;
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

    boolean isUnpowered() {
        return unpowered;
    }

    int alarms() {
        return alarms;
    }

    int lockedOutDoors() {
        return lockedOutDoors;
    }
}
