package org.railfabric.railway.onboard;

import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.atlas.Profile;

/** ATP: judges the train's movement against the static profile and its authority. Speeds are as measured. */
public final class Protection {
    private TrainType train;
    private final Signalling design;
    private final Odometry odometry;
    private double ceilingMs = Double.POSITIVE_INFINITY;
    private double releaseMs = Guidance.NO_RELEASE;
    private @Nullable Profile lowered;

    public Protection(TrainType train, Signalling design, Odometry odometry) {
        this.train = train;
        this.design = design;
        this.odometry = odometry;
    }

    /** The ceiling of the train's mode. */
    void limitTo(double newCeilingMs) {
        ceilingMs = newCeilingMs;
    }

    /** Up to this speed the train may close up to its end of authority, whatever the braking curve says. */
    void release(double speedMs) {
        releaseMs = speedMs;
    }

    /** The train has gained or lost a unit. */
    void reform(TrainType consist) {
        train = consist;
    }

    TrainType train() {
        return train;
    }

    /** Null while the route's own limits hold. */
    @Nullable
    Profile loweredLimitsMs() {
        return lowered;
    }

    /** With null, the route's own limits hold again. */
    void lowerLimitsTo(@Nullable Profile limitsMs) {
        lowered = limitsMs;
    }

    Profile limitsMs() {
        return lowered == null ? odometry.route().speedLimitsMs() : lowered;
    }

    /**
     * Checks this cycle's movement.
     *
     * @param dangerM the end of the protection distance
     * @return why the train must be stopped, or null if it need not
     */
    public @Nullable BrakeCause supervise(double speedMs, double dangerM, boolean doorsReleased) {
        if (odometry.isLost()) {
            return BrakeCause.LOST_POSITION;
        }
        if (speedMs < 0 && worstRollbackM(-speedMs) > design.rollbackM()) {
            return BrakeCause.ROLLBACK;
        }
        if (speedMs != 0 && doorsReleased) {
            return BrakeCause.DOORS;
        }
        if (speedMs <= 0) {
            return null;
        }
        double frontM = odometry.safeFrontM();
        if (speedMs > releaseMs && speedMs > interventionMs(frontM, dangerM, 0)) {
            return BrakeCause.END_OF_AUTHORITY;
        }
        return speedMs > staticProfileMs(limitsMs(), frontM) + design.overspeedToleranceMs()
                ? BrakeCause.OVERSPEED
                : null;
    }

    /** How far back the train could end up if it were tripped now. The safe rear relies on a bound for this. */
    private double worstRollbackM(double backwardsMs) {
        double gradient = odometry.route().slopes().gradientUnder(odometry.estimateM(), train.lengthM());
        return odometry.rolledBackM() * (1 + design.odometryError())
                + EmergencyCurve.rollingStopM(train, Math.max(0, gradient), backwardsMs / (1 - design.speedError()));
    }

    /** The speed that a driver should keep under with the safe front at {@code frontM}. The tolerance lies above it. */
    public double permittedMs(double frontM, double dangerM) {
        return Math.min(
                staticProfileMs(limitsMs(), frontM),
                Math.max(releaseMs, interventionMs(frontM, dangerM, 0) - design.overspeedToleranceMs()));
    }

    /** The speed at which {@link #supervise} trips the train, where it now is. */
    double trippingMs(double dangerM) {
        return permittedMs(odometry.safeFrontM(), dangerM) + design.overspeedToleranceMs();
    }

    /** A limit holds until the rear has left it. */
    double limitUnderTrainMs(Profile limits, double frontM) {
        return Math.min(
                Math.min(ceilingMs, train.maxSpeedMs()), limits.lowest(odometry.safeRearM(), Math.nextUp(frontM)));
    }

    /** The lowest limit under the train, and the curves to those ahead. */
    double staticProfileMs(Profile limits, double frontM) {
        double toleranceMs = design.overspeedToleranceMs();
        double permittedMs = limitUnderTrainMs(limits, frontM);
        double horizonM = frontM + design.reachM(train, odometry.route());
        for (int step = limits.stepAt(frontM) + 1; step < limits.steps() && limits.startM(step) < horizonM; step++) {
            double limitMs = limits.value(step);
            if (limitMs < permittedMs) {
                double curveMs = interventionMs(frontM, limits.startM(step), limitMs + toleranceMs) - toleranceMs;
                permittedMs = Math.min(permittedMs, Math.max(limitMs, curveMs));
            }
        }
        return permittedMs;
    }

    private double interventionMs(double frontM, double targetM, double targetSpeedMs) {
        return EmergencyCurve.speedMs(train, odometry.route(), frontM, targetM, targetSpeedMs)
                * (1 - design.speedError());
    }
}
