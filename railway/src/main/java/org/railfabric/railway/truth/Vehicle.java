package org.railfabric.railway.truth;

import java.util.List;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.onboard.Cab;
import org.railfabric.railway.operation.Operation;
import org.railfabric.railway.operation.Side;

/** A train's body, motors, brakes and doors. Its onboard unit sees it only as a {@link Cab}. */
public final class Vehicle implements Cab {
    /** The real delays of the emergency brake, counted from its command. They lie within the design's worst case. */
    private static final long CUT_OFF_US = 200_000;

    private static final long BITE_US = 800_000;

    /** The real slip, as a share of the most that slip detection must allow for. */
    private static final double SPIN_SHARE = 0.8;

    /** Below this the electric brake has faded, and a train with no traction is braked to a stand. */
    private static final double WALKING_MS = 1.5;

    /** A zone says in each cycle that its supply is off; this bridges the way from one to the next. */
    private static final int DEAD_CYCLES = 3;

    private final double regeneration;
    private final Drawgear drawgear;

    /** Few trains ever couple, and the others need not look at their couplers in every cycle. */
    private boolean hasUsedCouplers;

    private TrainType train;
    private int layings;
    private int deadCycles;
    private Side doorSide = Side.UNKNOWN;
    private double powerW;
    private final Footprint footprint;
    private final Odometer odometer;
    private final DoorDrive doors;
    private final Defects defects = new Defects();
    private boolean onLine;
    private boolean endsChanged;
    private boolean hitBuffer;
    private boolean obstructed;
    private double slipShare;
    private double speedMs;
    private double travelledM;
    private double workJ;
    private double effortMs2;
    private boolean emergency;
    private long emergencyUs;

    /** Stands at {@code frontM} along the route, and is no obstacle to anyone until it enters the line. */
    public Vehicle(
            Atlas atlas,
            Operation operation,
            TrainType train,
            Signalling design,
            Route route,
            double frontM,
            Odometer odometer) {
        this.regeneration = operation.regeneration();
        this.train = train;
        this.footprint = new Footprint(atlas, train.lengthM(), route, frontM);
        this.odometer = odometer;
        this.doors = new DoorDrive(design.doorTravelUs());
        this.effortMs2 = -train.fullBrakeMs2();
        this.drawgear = new Drawgear(atlas, operation.fleet(), this);
    }

    /** Runs one cycle with the controls as they stand. */
    public void advance() {
        if (hasUsedCouplers) {
            drawgear.beginCycle();
        }
        odometer.beginCycle(
                SPIN_SHARE * defects.slipShare() * Math.signum(appliedEffortMs2()), defects.areBalisesDead());
        slipShare = defects.slipShare();
        advanceDoors();
        travelledM = 0;
        if (!onLine) {
            return;
        }
        double appliedMs2 = appliedEffortMs2();
        double brakeMs2 = Math.min(train.fullBrakeMs2(), Math.max(0, -appliedMs2)) * defects.brakeShareLeft();
        Motion motion = Motion.over(train, speedMs, footprint.gradient(), Math.max(0, appliedMs2), brakeMs2);
        travelledM = footprint.move(motion.distanceM(), odometer);
        hitBuffer = travelledM != motion.distanceM();
        speedMs = hitBuffer ? 0 : motion.speedMs();
        workJ += motion.workJ();
        powerW = motion.workJ() / Time.CYCLE_S - regeneratedW(brakeMs2);
        deadCycles = Math.max(0, deadCycles - 1);
        emergencyUs = emergency ? emergencyUs + Time.CYCLE_US : 0;
    }

    /** The motors brake as hard as they can pull, and friction does the rest. An emergency stop is all friction. */
    private double regeneratedW(double brakeMs2) {
        double meanMs = travelledM / Time.CYCLE_S;
        if (brakeMs2 == 0 || meanMs < WALKING_MS || emergency || hasNoSupply()) {
            return 0;
        }
        return regeneration * Math.min(brakeMs2, train.tractionMs2(meanMs)) * train.massKg() * meanMs;
    }

    private boolean hasNoSupply() {
        return deadCycles > 0 || defects.isUnpowered();
    }

    /** Takes what another entity's body or equipment has to tell this one. */
    public void read(int sender, Truth truth) {
        if (truth instanceof Truth.SwitchLie lie) {
            footprint.learn(lie);
        } else if (truth instanceof Truth.NoSupply) {
            deadCycles = DEAD_CYCLES;
        } else {
            coupler().read(sender, truth);
        }
    }

    void reform(TrainType consist, Route route, double frontM) {
        train = consist;
        placeAt(route, frontM);
    }

    @Override
    public void placeAt(Route route, double frontM) {
        footprint.layAlong(route, frontM, train.lengthM());
        speedMs = 0;
        layings++;
    }

    /** Rises whenever the body takes up other track than by moving. */
    int layings() {
        return layings;
    }

    @Override
    public Drawgear coupler() {
        hasUsedCouplers = true;
        return drawgear;
    }

    /** Passes on what its couplers have to tell another train's. */
    public void tellPartner(Wheels.Rails rails) {
        if (hasUsedCouplers) {
            drawgear.tell(rails);
        }
    }

    @Override
    public TrainType consist() {
        return train;
    }

    @Override
    public int alarms() {
        return defects.alarms();
    }

    @Override
    public int lockedOutDoors() {
        return defects.lockedOutDoors();
    }

    @Override
    public void selectDoors(Side side) {
        doorSide = side;
    }

    public Side doorSide() {
        return doorSide;
    }

    private void advanceDoors() {
        obstructed = false;
        if (defects.areDoorsObstructed()) {
            obstructed = doors.advanceObstructed(Time.CYCLE_US);
        } else {
            doors.advance(Time.CYCLE_US);
        }
    }

    private double appliedEffortMs2() {
        double appliedMs2 = effortMs2;
        if (emergency && emergencyUs >= BITE_US) {
            appliedMs2 = -train.fullBrakeMs2();
        } else if (emergency && emergencyUs >= CUT_OFF_US) {
            appliedMs2 = Math.min(0, effortMs2);
        }
        if (hasNoSupply()) {
            appliedMs2 = Math.min(appliedMs2, speedMs < WALKING_MS ? -train.fullBrakeMs2() : 0);
        }
        if (defects.isStalled()) {
            appliedMs2 = Math.min(appliedMs2, speedMs == 0 ? -train.fullBrakeMs2() : -train.serviceBrakeMs2());
        }
        return appliedMs2;
    }

    /**
     * The train as the monitor should see it.
     *
     * @param route that of the train's authority, or {@link Truth.TrainBody#NO_AUTHORITY}
     */
    public Truth.TrainBody body(int route, double protectedM) {
        return new Truth.TrainBody(
                footprint.legIds(),
                footprint.rearM(),
                footprint.frontM(),
                speedMs,
                !doors.isLocked(),
                hitBuffer,
                route,
                protectedM,
                doorSide,
                hasUsedCouplers ? drawgear.partner() : -1,
                powerW);
    }

    public Footprint footprint() {
        return footprint;
    }

    public Defects defects() {
        return defects;
    }

    public boolean isOnLine() {
        return onLine;
    }

    /** Whether the end that led when the train entered is now its rear. */
    public boolean isReversed() {
        return endsChanged;
    }

    public boolean isEmergencyBraked() {
        return emergency;
    }

    public double trueSpeedMs() {
        return speedMs;
    }

    /** The antenna is over a balise. Returns whether that answers. */
    public boolean hearsBalise() {
        return odometer.hears();
    }

    /** In the last cycle. */
    public boolean hasMissedBalise() {
        return odometer.hasMissedBalise();
    }

    public double trueTravelledM() {
        return travelledM;
    }

    public double tractionWorkJ() {
        return workJ;
    }

    @Override
    public double travelledM() {
        return odometer.measureDistanceM(travelledM);
    }

    @Override
    public double slipShare() {
        return slipShare;
    }

    @Override
    public double lengthM() {
        return Math.min(train.lengthM(), defects.sensedLengthM());
    }

    @Override
    public double surveyFrontM(Route route) {
        return footprint.frontOn(route);
    }

    @Override
    public boolean doorsObstructed() {
        return obstructed;
    }

    @Override
    public double speedMs() {
        return odometer.measureSpeedMs(speedMs);
    }

    @Override
    public List<BaliseReading> balises() {
        return odometer.readings();
    }

    @Override
    public boolean doorsClosed() {
        return doors.isLocked();
    }

    /** Once the emergency brake is commanded, the driving controls are cut out and stay as they were. */
    @Override
    public void drive(double newEffortMs2) {
        if (!emergency) {
            effortMs2 = newEffortMs2;
        }
    }

    @Override
    public void applyEmergencyBrake(boolean applied) {
        emergency = applied;
    }

    @Override
    public void openDoors(boolean open) {
        doors.drive(open);
    }

    @Override
    public void changeEnds() {
        footprint.turnRound();
        endsChanged = !endsChanged;
        layings++;
    }

    @Override
    public void enterLine() {
        onLine = true;
    }

    @Override
    public void leaveLine() {
        onLine = false;
    }
}
