package org.railfabric.railway.onboard;

import static org.railfabric.railway.Time.CYCLE_S;
import static org.railfabric.railway.TrainType.GRAVITY_MS2;

import org.railfabric.railway.Signalling;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.atlas.Profile;
import org.railfabric.railway.atlas.Slopes;

/** ATO: full traction, cruise, service brake. Each cycle it picks the speed to have at the cycle's end. */
public final class Driver {
    /** A train this close to its stopping point has arrived, and does not creep on. */
    public static final double ARRIVED_M = 0.05;

    /** A standing train waits for this much new authority, so that it does not inch along behind another. */
    private static final double MOVE_OFF_M = 2;

    /** Kept below every limit, for what one cycle's control can be out by. */
    private static final double CONTROL_MARGIN_MS = 0.03;

    /** The share of the brake that a plan may use downhill. The rest corrects for what a balise reveals. */
    private static final double PLANNED_BRAKE_SHARE = 0.88;

    /** As a share of the distance left, so that a train that is unsure of its position still gets there. */
    private static final double MAX_CAUTION = 0.1;

    private static final double STARTING_MARGIN_MS2 = 0.005;

    private final Signalling design;
    private final Odometry odometry;
    private final Protection protection;
    private double cruiseMs = Double.POSITIVE_INFINITY;
    private double ceilingMs = Double.POSITIVE_INFINITY;
    private double brakeShare = 1;
    private boolean slowing;

    public Driver(Signalling design, Odometry odometry, Protection protection) {
        this.design = design;
        this.odometry = odometry;
        this.protection = protection;
    }

    /** It uses traction only up to this speed, and coasts above it; and it plans with this share of the service brake. */
    void steer(double newCruiseMs, double newBrakeShare) {
        cruiseMs = newCruiseMs;
        brakeShare = newBrakeShare;
    }

    /** It brakes, if need be, to stay under this. */
    void keepUnder(double speedMs) {
        ceilingMs = speedMs;
    }

    /** While this is on, the train brakes at its service rate at least. */
    void slow(boolean on) {
        slowing = on;
    }

    /** The effort that holds a train where it is. */
    public double holdMs2() {
        return -protection.train().fullBrakeMs2();
    }

    /** The effort for the next cycle, on the way to a stopping point and within an authority. */
    public double effortMs2(double speedMs, double stopM, double authorityEndM, double dangerM) {
        TrainType train = protection.train();
        double toStopM = stopM - odometry.estimateM();
        double toAuthorityEndM = authorityEndM - odometry.safeFrontM();
        boolean staysPut = toStopM <= ARRIVED_M || toAuthorityEndM < Math.min(MOVE_OFF_M, toStopM);
        double distanceM = Math.min(toStopM, toAuthorityEndM);
        if (speedMs < 0 || distanceM <= 0 || (speedMs == 0 && (staysPut || !canStart()))) {
            return holdMs2();
        }
        double accelerationMs2;
        if (distanceM <= speedMs * CYCLE_S / 2) {
            accelerationMs2 = -speedMs * speedMs / (2 * distanceM);
        } else {
            double aimM = Math.min(toStopM - cautionM(toStopM), toAuthorityEndM);
            double nextMs = Math.min(limitMs(speedMs, dangerM), approachMs(speedMs, aimM, 0));
            nextMs = slowing ? Math.min(nextMs, speedMs - train.serviceBrakeMs2() * CYCLE_S) : nextMs;
            accelerationMs2 = (Math.max(0, nextMs) - speedMs) / CYCLE_S;
        }
        double midwayM = odometry.estimateM() + speedMs * CYCLE_S / 2;
        double gradient = odometry.route().slopes().gradientUnder(midwayM, train.lengthM());
        double dragMs2 = train.resistanceMs2(speedMs) + GRAVITY_MS2 * gradient;
        return Math.min(accelerationMs2 + dragMs2, Math.max(0, (cruiseMs - speedMs) / CYCLE_S + dragMs2));
    }

    /** A train too weak for the climb that it stands on keeps its brake on, as each try would roll it further back. */
    private boolean canStart() {
        TrainType train = protection.train();
        Slopes slopes = odometry.route().slopes();
        double gradient = Math.max(
                slopes.gradientUnder(odometry.safeFrontM(), train.lengthM()),
                slopes.gradientUnder(odometry.estimateM() - odometry.intervalM(), train.lengthM()));
        return train.tractionMs2(0) > GRAVITY_MS2 * gradient + train.resistanceMs2(0) + STARTING_MARGIN_MS2;
    }

    /**
     * Until the last balise, the train aims short by its doubt. What a balise reveals then lets it ease the brake, and
     * never makes it brake harder than planned.
     */
    private double cautionM(double toStopM) {
        return toStopM <= Odometry.LAST_BALISE_M ? 0 : Math.min(odometry.intervalM(), MAX_CAUTION * toStopM);
    }

    private double limitMs(double speedMs, double dangerM) {
        TrainType train = protection.train();
        double frontM = odometry.safeFrontM();
        double nextFrontM = frontM + (speedMs + train.maxAccelerationMs2() * CYCLE_S) * CYCLE_S;
        double nextMs = Math.min(ceilingMs, belowMs(design, protection.permittedMs(nextFrontM, dangerM)));
        Profile limits = protection.limitsMs();
        double horizonM = frontM + design.reachM(train, odometry.route());
        for (int step = limits.stepAt(nextFrontM) + 1;
                step < limits.steps() && limits.startM(step) < horizonM;
                step++) {
            double targetMs = belowMs(design, limits.value(step));
            if (targetMs < nextMs) {
                nextMs = Math.min(
                        nextMs, Math.max(targetMs, approachMs(speedMs, limits.startM(step) - frontM, targetMs)));
            }
        }
        return nextMs;
    }

    /** The measured speed at which the true one is sure to be within a limit. */
    static double belowMs(Signalling design, double limitMs) {
        return limitMs * (1 - design.speedError()) - CONTROL_MARGIN_MS;
    }

    static double plannedBrakeMs2(TrainType train, Signalling design) {
        return train.serviceBrakeMs2() * (1 - design.odometryError());
    }

    /** The speed, one cycle from now, that lies on the service curve to a target. */
    private double approachMs(double speedMs, double distanceM, double targetMs) {
        TrainType train = protection.train();
        Slopes slopes = odometry.route().slopes();
        double frontM = odometry.estimateM();
        double climbM = slopes.heightOfTrainM(frontM + distanceM, train.lengthM())
                - slopes.heightOfTrainM(frontM, train.lengthM());
        double availableMs2 = PLANNED_BRAKE_SHARE * train.fullBrakeMs2() + GRAVITY_MS2 * climbM / distanceM;
        double brakeMs2 = Math.max(0, Math.min(brakeShare * plannedBrakeMs2(train, design), availableMs2));

        // next² = target² + 2 brake (distance - (speed + next) cycle / 2)
        double half = brakeMs2 * CYCLE_S / 2;
        double square = half * half + targetMs * targetMs + brakeMs2 * (2 * distanceM - speedMs * CYCLE_S);
        return Math.sqrt(Math.max(0, square)) - half;
    }
}
