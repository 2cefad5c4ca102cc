package org.railfabric.railway.truth;

import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.operation.Stations;
import org.railfabric.railway.station.DoorMotor;

/** One platform's doors, and the passengers who wait at them. */
public final class PlatformEdge implements DoorMotor {
    /** A trainload, for each door. No more wait, as the rest find other ways, and no more board one train. */
    private static final int LOAD_PER_DOOR = 70;

    private final DoorDrive drive;
    private final Stations stations;
    private final int allDoors;
    private int lockedOut;
    private int unpaired;
    private boolean gapBlocked;
    private boolean open;

    /** Those who wait. They are many, so they need not be whole. */
    private double passengers;

    private double room;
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
        passengers = Math.min(trainload(), passengers + stations.passengersPerS() * Time.seconds(elapsedUs));
        if (boarding) {
            double boarded = Math.min(passengers, passengersPerS() * Time.seconds(elapsedUs));
            passengers -= boarded;
            room -= boarded;
            boarding = passengers > 0 && room > 0 && passengersPerS() > 0;
        }
    }

    private double trainload() {
        return LOAD_PER_DOOR * Integer.bitCount(allDoors);
    }

    private double passengersPerS() {
        return Integer.bitCount(allDoors & ~lockedOut & ~unpaired) / Time.seconds(stations.boardingUs());
    }

    @Override
    public void drive(boolean opens) {
        boarding = opens && (open ? boarding : passengers > 0);
        room = open ? room : trainload();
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
