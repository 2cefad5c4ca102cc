package org.railfabric.railway.truth;

import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.operation.Stations;
import org.railfabric.railway.station.DoorMotor;

/** One platform's doors, and the passengers who wait at them. */
public final class PlatformEdge implements DoorMotor {
    private final DoorDrive drive;
    private final Stations stations;
    private final int allDoors;
    private int lockedOut;
    private int unpaired;
    private boolean gapBlocked;
    private boolean open;

    /** Those who wait. They are many, so they need not be whole. */
    private double passengers;

    private boolean boarding;

    public PlatformEdge(Railway railway) {
        this.drive = new DoorDrive(railway.signalling().doorTravelUs());
        this.stations = railway.operation().stations();
        this.allDoors = Stations.allDoorsAlong(railway.train().lengthM());
    }

    public void impair(int lockedOutDoors, boolean somethingInTheGap) {
        lockedOut = lockedOutDoors & allDoors;
        gapBlocked = somethingInTheGap;
    }

    public void advance(long elapsedUs) {
        if (gapBlocked) {
            drive.advanceObstructed(elapsedUs);
        } else {
            drive.advance(elapsedUs);
        }
        passengers += stations.passengersPerS() * Time.seconds(elapsedUs);
        if (boarding) {
            passengers -= passengersPerS() * Time.seconds(elapsedUs);
            boarding = passengers > 0;
            passengers = Math.max(0, passengers);
        }
    }

    private double passengersPerS() {
        return Integer.bitCount(allDoors & ~lockedOut & ~unpaired) / Time.seconds(stations.boardingUs());
    }

    @Override
    public void drive(boolean opens) {
        // Doors that could never clear the platform do not hold a train for it.
        boarding = opens && (open ? boarding : passengers > 0 && passengersPerS() > 2 * stations.passengersPerS());
        open = opens;
        drive.drive(opens);
    }

    @Override
    public void keepShut(int doors) {
        unpaired = doors;
    }

    @Override
    public int lockedOutDoors() {
        return lockedOut;
    }

    @Override
    public boolean isBoarding() {
        return boarding;
    }

    @Override
    public boolean isLocked() {
        return drive.isLocked();
    }
}
